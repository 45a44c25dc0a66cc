import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { emit, interpret, loadDescription, parseQuery } from "legalgen";
import { formatStep } from "legalgen/runtime";
import { describe, expect, it } from "vitest";

const gfx900 = loadDescription("descriptions/amdgpu.yaml").select({ subtarget: "gfx900" });

describe("AMDGPU keeps the faults of LLVM's rules", () => {
  const rows = readFileSync("docs/reference/targets/amdgpu.md", "utf8").matchAll(
    /\| `(G_[^`]+)` +\| `([^`]+)` +\|/g,
  );
  const documented = [...rows].map(([, query, step]) => [query, step]);

  it("and documents them", () => expect(documented.length).toBeGreaterThan(0));

  it.each(documented)("%s -> %s", (query, step) =>
    expect(formatStep(gfx900.pointers, interpret(gfx900, parseQuery(gfx900, query)))).toBe(step),
  );
});

it("an AMDGPU module is under 80 KB gzipped", () => {
  expect(gzipSync(emit(gfx900, { format: "js" })[0].text).length).toBeLessThan(80_000);
});
