import { interpret, parseQuery } from "legalgen";
import { formatStep } from "legalgen/runtime";
import { describe, expect, it } from "vitest";
import { sectionOf } from "../../support/manual.js";
import { shippedTarget } from "../../support/shipped.js";

const gfx900 = shippedTarget("amdgpu", "gfx900");

describe("AMDGPU keeps the faults of LLVM's rules", () => {
  const rows = sectionOf("reference/targets.md", "AMDGPU").matchAll(/\| `(G_[^`]+)` +\| `([^`]+)` +\|/g);
  const documented = [...rows].map(([, query, step]) => [query, step]);

  it("and documents them", () => expect(documented.length).toBeGreaterThan(0));

  it.each(documented)("%s -> %s", (query, step) =>
    expect(formatStep(gfx900.pointers, interpret(gfx900, parseQuery(gfx900, query)))).toBe(step),
  );
});
