import { diff } from "legalgen";
import { expect, test } from "vitest";
import { describeEntries } from "../../support/descriptions.js";

const targetOf = (entry, more?) => describeEntries([{ opcodes: "G_PHI", ...entry }], more).select();
const diffOf = (before, after) => diff(targetOf({ rules: before }), targetOf({ rules: after }));
const changesOf = ({ differences }) =>
  differences.map(({ region, example, before, after }) => [region, example, before.answer, after.answer]);

test.each([
  [
    [{ legalFor: ["s32"] }, { lowerFor: ["s8"] }],
    [{ lowerFor: ["s8"] }, { legalFor: ["s32"] }],
  ],
  [[{ clampScalar: [0, "s8", "s64"] }], [{ maxScalar: [0, "s64"] }, { minScalar: [0, "s8"] }, "unsupported"]],
  [[{ legalIf: "type0.size % 6 == 0" }], [{ legalIf: "type0.size % 2 == 0 && type0.size % 3 == 0" }]],
  [
    [{ widenScalarToNextPow2: 0 }],
    [
      {
        if: "type0.isScalar && nextPow2(type0.size) > type0.size",
        action: "WidenScalar",
        to: { type0: "scalar(nextPow2(type0.size))" },
      },
    ],
  ],
])("%j means the same as %j", (before, after) => {
  expect(diffOf(before, after)).toEqual({ declarations: [], differences: [], searched: [], isSame: true });
});

test("a size table means the same as its interval map", () => {
  const table = { legal: ["s32"], strategy: "widenToLargerTypesAndNarrowToLargest" };
  const intervals = { "[1,32[": "Widen", 32: "Legal", "[33,inf[": "Narrow" };
  expect(diff(targetOf({ type0: table }), targetOf({ type0: { intervals } })).isSame).toBe(true);
});

test("reordering rules that overlap is a difference", () => {
  const [clamp, widen] = [{ maxScalar: [0, "s64"] }, { widenScalarToNextPow2: 0 }];
  expect(changesOf(diffOf([clamp, widen], [widen, clamp]))).toEqual([
    [
      "type0 (sN, bits 65..8388607 (no powers of two))",
      "G_PHI s65",
      "NarrowScalar 0 s64",
      "WidenScalar 0 s128",
    ],
  ]);
});

test("one size in millions, one kind, and one pointer size that no description names", () => {
  expect(changesOf(diffOf(["lower"], [{ libcallFor: ["s7654321"] }, "lower"]))).toEqual([
    ["type0 (sN, bits 7654321)", "G_PHI s7654321", "Lower", "Libcall"],
  ]);
  expect(diffOf([{ legalFor: ["s32"] }], [{ legalFor: ["i32", "f32"] }]).differences).toMatchObject([
    { example: "G_PHI s32" },
  ]);
  expect(diffOf([{ legalFor: ["p0"] }], [{ legalIf: "type0.isPointer" }]).differences).toMatchObject([
    { example: "G_PHI p0:1" },
  ]);
});

test.each([
  ["G_PHI v40001s3", "type0 == v40001s3"],
  ["G_PHI nxv7bf16", "type0 == nxv7bf16"],
  ["G_PHI v1009s1013", "type0.size == 1022117 && type0.lanes == 1009"],
  ["G_SHL s4099 s8198", "type0 == s4099 && type1.size == 2 * type0.size"],
  [
    "G_LOAD s8 p0 mem(s8,4096,acquire)",
    "type0 == s8 && type1 == p0 && mem.align == 4096 && mem.type == s8 && mem.ordering == acquire",
  ],
])("a difference at %s", (example, condition) => {
  const opcodes = example.split(" ")[0];
  const [before, after] = [[], [{ customIf: condition }]].map((first) =>
    targetOf({ opcodes, rules: [...first, "lower"] }),
  );
  expect(diff(before, after)).toMatchObject({ differences: [{ example }], searched: [], isSame: false });
});

test("a difference at one size of an interval map", () => {
  const [before, after] = [{ "[33,64[": "Widen" }, { "[33,62]": "Widen", 63: "Narrow" }].map((middle) =>
    targetOf({ type0: { intervals: { 32: "Legal", ...middle, 64: "Legal" } } }),
  );
  expect(diff(before, after).differences).toMatchObject([{ example: "G_PHI s63" }]);
});

test("a query without its optional memory operand counts", () => {
  const [before, after] = [["lower"], [{ lowerIf: "mem.size > 0" }]].map((rules) =>
    targetOf({ opcodes: "G_PREFETCH", rules }),
  );
  expect(diff(before, after).differences).toMatchObject([{ example: "G_PREFETCH p0" }]);
});

test("pointer sizes and opcodes are compared too", () => {
  const own = { pointers: { 0: 32 }, opcodes: [{ names: "MY_OP", uses: ["type0"] }] };
  const result = diff(targetOf({ rules: ["lower"] }), targetOf({ rules: ["lower"] }, own));
  expect(result).toMatchObject({
    declarations: ["p0 had 64 bits and has 32 bits", "MY_OP is new"],
    isSame: false,
  });
});

test("what was only searched is not called the same", () => {
  const cube = (field) => `type0.${field} * type0.${field} * type0.${field}`;
  const outOfReach = `type0.elementSize < 100000 && ${cube("elementSize")} == 2 * ${cube("lanes")} + 1000003`;
  const result = diffOf(["lower"], [{ libcallIf: outOfReach }, "lower"]);
  expect(result).toMatchObject({ differences: [], searched: ["G_PHI"], isSame: false });
});
