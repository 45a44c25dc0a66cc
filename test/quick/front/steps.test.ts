import { explainEmits, explainTree, parseDescription, parseQuery } from "legalgen";
import { describe, expect, test } from "vitest";
import { legalgen } from "../../support/cli.js";
import { errorsOf } from "../../support/descriptions.js";
import { folderWith } from "../../support/files.js";

const HEAD = "target: t\npointers: { 0: 64 }\n";

function emits(text, query, selection?) {
  const target = parseDescription(HEAD + text).select(selection);
  const { outcome, reason } = explainEmits(target, parseQuery(target, query));
  return reason ? `${outcome}: ${reason}` : outcome;
}

const OWN_IR = `
builtinOpcodes: false
opcodes:
  - { names: [carry, mul], defs: type0 }
  - { names: load, defs: type0, memory: true }
  - names: [add, sub]
    defs: type0
    steps:
      NarrowScalar 0:
        - { if: type0.size % newType.size > 0, impossible: the parts are unequal }
        - { if: type0.size > 256, unknown: nobody has tried }
        - halves(same)
      Lower: { ask: mul(type0), is: [Legal, Custom], emits: mul(type0), else: "load(type0, mem(s8, 16))" }
      otherwise: { impossible: there is no code for it }
conditions:
  hasManyParts: type0.size > 2 * newType.size
stepLists:
  halves(op): [op(newType), { if: hasManyParts, emits: carry(newType) }]
legalize:
  - opcodes: [add, sub]
    rules: [{ lowerFor: [s8, s16] }, { clampScalar: [0, s32, s32] }, alwaysLegal]
  - { opcodes: mul, rules: [{ legalFor: [s8] }] }
`;

test.each([
  ["add s64", "add s32"],
  ["sub s128", "carry s32; sub s32"],
  ["add s33", "impossible: the parts are unequal"],
  ["add s512", "unknown: nobody has tried"],
  ["add s8", "mul s8"],
  ["add s16", "load s16 mem(s8,16)"],
  ["add s7", "impossible: there is no code for it"],
  ["add s32", "nothing"],
  ["mul s7", "impossible"],
])("a declaration's facts give %s => %s", (query, outcome) => {
  expect(emits(OWN_IR, query)).toBe(outcome);
});

describe("a step is looked up", () => {
  const lowered = "legalize: [{ opcodes: G_SREM, rules: [lower] }]\n";
  const family = "steps: [{ opcodes: G_SREM, Lower: G_UREM(type0) }]\n";
  test("in LLVM's facts", () => expect(emits(lowered, "G_SREM s8")).toBe("G_MUL s8; G_SDIV s8; G_SUB s8"));
  test("not there, if they are left out", () =>
    expect(emits(`${lowered}builtinSteps: false`, "G_SREM s8")).toMatch(/^unknown/));
  test("before them, in the description's families", () =>
    expect(emits(lowered + family, "G_SREM s8")).toBe("G_UREM s8"));
  test("first of all in the rule, which sees the parameters of its list", () => {
    const text = `${family}
ruleLists:
  byMask(t): [{ lowerIf: t.isScalar, emits: G_AND(t) }]
legalize: [{ opcodes: G_SREM, rules: [{ use: byMask(type0) }] }]`;
    expect(emits(text, "G_SREM s8")).toBe("G_AND s8");
  });
});

test("LLVM's facts keep their own names, but for those of the back end", () => {
  const text = `
types: { stackAddress: "p5:32" }
conditions: { slotOffset: s7 }
legalize: [{ opcodes: G_EXTRACT_VECTOR_ELT, rules: [lower] }]`;
  expect(emits(text, "G_EXTRACT_VECTOR_ELT s8 v4s8 s64")).toContain("G_PTR_ADD p5:32 s32");
});

test("LLVM's facts keep to the notation of the query", () => {
  const text = "legalize: [{ opcodes: G_ADD, rules: [{ maxScalar: [0, s32] }] }]";
  expect(emits(text, "G_ADD i64")).toBe("G_UADDE i32 i1; G_UADDO i32 i1");
});

test("an emitted query has its immediates if its rules read them", () => {
  const target = parseDescription(`${HEAD}legalize:
  - { opcodes: G_SMULO, rules: [{ minScalar: [0, s16] }] }
  - { opcodes: G_SEXT_INREG, rules: [{ minScalar: [0, s32] }, { legalIf: imm0 == 8 }] }`).select();
  const extension = explainTree(target, parseQuery(target, "G_SMULO s8 s1")).emits.at(-1);
  expect(extension).toMatchObject({
    query: "G_SEXT_INREG s16 imm(8)",
    emits: [{ query: "G_SEXT_INREG s32 imm(8)", answer: "Legal" }],
  });
});

test.each([
  ["Lower: G_MULL(type0)", /neither an opcode/, /G_MUL/],
  ["Lower: G_ICMP(type0)", /takes 2 types, not 1/],
  ["Lower: G_MUL(type1)", /G_ADD has no type index 1/],
  ["Lower: G_MUL(newType)", /unknown name "newType"/],
  ["Lower: G_LOAD(type0, p0)", /needs a memory operand/],
  ["Lower: G_MUL(type0, mem(s8, 8))", /has no memory operand/],
  ["Lower: G_LOAD(type0, p0, mem(s8))", /needs a type and an alignment/],
  ["Lower: G_MUL(type0, imm(1))", /takes 0 immediates/],
  ["Lower: { if: type0.isScalar }", /exactly one of/],
  ["Lower: { ask: G_MUL(type0), emits: [] }", /go together/],
  ["Lower: 1 + 1", /expected an instruction/],
  ["Lower: again", /defined in terms of itself/],
  ["WidenScalar 3: []", /WidenScalar 3/],
  ["wellFormed: type1.isScalar", /G_ADD has no type index 1/],
])("loading reports the mistake in %s", (facts, message, hint = /|/) => {
  const errors = errorsOf(`${HEAD}stepLists: { again: again }\nsteps:\n  - opcodes: G_ADD\n    ${facts}\n`);
  expect(errors.map((error) => error.message)).toEqual([expect.stringMatching(message)]);
  expect(errors[0].hint ?? "").toMatch(hint);
});

describe("legalgen explain", () => {
  const folder = () => folderWith({ "t.yaml": HEAD + OWN_IR });

  test("--emits takes lines with a step, with an outcome too, or with neither", async () => {
    const input = "add s64\n# a remark\nadd s64 -> NarrowScalar 0 s16 => whatever\nadd s64 -> Libcall\n";
    expect(
      (await legalgen(folder(), ["explain", "t.yaml", "--emits"], { input })).stdout.split("\n"),
    ).toEqual([
      "add s64 -> NarrowScalar 0 s32 => add s32",
      "add s64 -> NarrowScalar 0 s16 => add s16; carry s16",
      "add s64 -> Libcall => impossible",
      "",
    ]);
  });

  test("--deep prints the tree, and fails if the legalizer would", async () => {
    const { stdout, status } = await legalgen(folder(), ["explain", "t.yaml", "--deep", "add s128"]);
    expect(stdout.replace(/ +#.*/g, "")).toBe(
      "add s128 -> NarrowScalar 0 s32\n  add s32 -> Legal\n  carry s32 -> NotFound\n",
    );
    expect(status).toBe(1);
  });
});
