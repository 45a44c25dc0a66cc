import { interpret, parseQuery } from "legalgen";
import { formatStep } from "legalgen/runtime";
import { describe, expect, it } from "vitest";
import { sectionOf } from "../../support/manual.js";
import { shippedDescription } from "../../support/shipped.js";

const x86 = shippedDescription("x86");
const arm = shippedDescription("arm");

function answer(description, selection, query) {
  const target = description.select(selection);
  return formatStep(target.pointers, interpret(target, parseQuery(target, query)));
}

describe("x86 gives a sound step where LLVM's cannot be carried out", () => {
  const rows = sectionOf("reference/targets.md", "x86").matchAll(
    /\| `(G_[^`]+)` +\| `[^`]+` +\| `([^`]+)` +\|$/gm,
  );
  const documented = [...rows].map(([, query, step]) => [query, step]);

  it("is documented", () => expect(documented.length).toBeGreaterThan(0));

  it.each(documented)("%s -> %s", (query, step) => {
    expect(answer(x86, { subtarget: "x86-64" }, query)).toBe(step);
  });
});

// The subtargets turn features on together, so their recorded cases cannot tell which one a rule follows.
describe("each feature on its own gives LLVM's answers", () => {
  it.each([
    ["popcnt", "G_CTPOP s32 s32", "Legal"],
    ["popcnt", "G_CTLZ s32 s32", "Unsupported"],
    ["lzcnt", "G_CTLZ s32 s32", "Legal"],
    ["lzcnt", "G_CTTZ s32 s32", "Unsupported"],
    ["bmi", "G_CTTZ s32 s32", "Legal"],
    ["sse41", "G_MUL v4s32", "Legal"],
    ["avx", "G_XOR v8s32", "Legal"],
    ["avx", "G_ADD v8s32", "FewerElements 0 v4s32"],
    ["avx512f", "G_ADD v16s32", "Legal"],
    ["avx512f", "G_ADD v64s8", "FewerElements 0 v32s8"],
    ["avx512f", "G_FPTOUI s64 s64", "Legal"],
    ["avx512bw", "G_ADD v64s8", "Legal"],
    ["avx512dq", "G_MUL v2s64", "MoreElements 0 v8s64"],
    ["avx512vl", "G_MUL v2s64", "FewerElements 0 s64"],
    ["avx512dq,avx512vl", "G_MUL v2s64", "Legal"],
  ])("x86 with %s: %s -> %s", (features, query, step) => {
    expect(answer(x86, { features: features.split(",") }, query)).toBe(step);
  });

  it.each([
    ["hwdiv", "G_SREM s32", "Lower"],
    ["eabi", "G_SREM s32", "Custom"],
    ["eabi", "G_UREM s32", "Custom"],
    ["hwdiv", "G_FADD s64", "Libcall"],
    ["hwdiv", "G_FCMP s1 s32", "Custom"],
    ["hwdiv", "G_LOAD s64 p0 mem(s64,64)", "NarrowScalar 0 s32"],
    ["vfp2", "G_FADD s64", "Legal"],
    ["vfp4", "G_FMA s32", "Legal"],
    ["vfp4", "G_SDIV s32", "Libcall"],
    ["vfp4", "G_ADD s64", "Unsupported"],
    ["neon", "G_ADD s64", "Legal"],
  ])("Arm with %s: %s -> %s", (feature, query, step) => {
    expect(answer(arm, { features: [feature] }, query)).toBe(step);
  });
});
