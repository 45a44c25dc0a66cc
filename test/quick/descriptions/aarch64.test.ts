import { interpret, parseQuery } from "legalgen";
import { formatStep } from "legalgen/runtime";
import { describe, expect, it } from "vitest";
import { sectionOf } from "../../support/manual.js";
import { shippedDescription } from "../../support/shipped.js";

const aarch64 = shippedDescription("aarch64");

function answersWith(features) {
  const target = aarch64.select({ features });
  return (query) => formatStep(target.pointers, interpret(target, parseQuery(target, query)));
}

describe("AArch64 gives a sound step where LLVM has none", () => {
  const answer = answersWith([]);
  const rows = sectionOf("reference/targets.md", "AArch64").matchAll(
    /\| `(G_[^`]+)` +\|[^|\n]+\| `([^`]+)` +\|$/gm,
  );
  const documented = [...rows].map(([, query, step]) => [query, step]);

  it("is documented", () => expect(documented.length).toBeGreaterThan(0));

  it.each(documented)("%s -> %s", (query, step) => expect(answer(query)).toBe(step));
});

// The subtargets turn features on together or not at all, so their recorded cases cannot tell them apart.
describe.each([
  ["fullfp16", ["G_FADD s16 -> Legal", "G_SMIN s32 -> Lower"]],
  ["cssc", ["G_SMIN s16 -> WidenScalar 0 s32", "G_CTTZ s64 s64 -> Legal", "G_FADD s16 -> WidenScalar 0 s32"]],
  [
    "outlineAtomics",
    [
      "G_ATOMICRMW_ADD s8 p0 mem(s8,8,seq_cst) -> Libcall",
      "G_ATOMICRMW_MAX s32 p0 mem(s32,32,seq_cst) -> Legal",
      "G_ATOMIC_CMPXCHG s128 p0 mem(s128,128,seq_cst) -> Libcall",
    ],
  ],
  [
    "outlineAtomics,lse",
    [
      "G_ATOMICRMW_ADD s8 p0 mem(s8,8,seq_cst) -> WidenScalar 0 s32",
      "G_ATOMIC_CMPXCHG s128 p0 mem(s128,128,seq_cst) -> Custom",
    ],
  ],
  [
    "mops",
    [
      "G_MEMCPY_INLINE p0 p0 s64 mem(s8,8) -> Legal",
      "G_MEMSET p0 s8 s64 mem(s8,8) -> Custom",
      "G_BZERO p0 s64 mem(s8,8) -> Unsupported",
    ],
  ],
  [
    "sve",
    [
      "G_ADD nxv4s32 -> Legal",
      "G_FADD s16 -> Legal",
      "G_SPLAT_VECTOR nxv2s64 s64 -> Legal",
      "G_EXTRACT_VECTOR_ELT s16 nxv16s8 s64 -> Legal",
      "G_INSERT_VECTOR_ELT nxv16s8 s32 s64 -> Legal",
    ],
  ],
])("AArch64 with %s gives LLVM's answers", (features, cases) => {
  const answer = answersWith(features.split(","));

  it.each(cases)("%s", (line) => {
    const [query, step] = line.split(" -> ");
    expect(answer(query)).toBe(step);
  });
});
