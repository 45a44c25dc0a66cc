// Which queries and features the proofs cover.

import { check, diff, diffAllFeatures, explain, parseQuery } from "legalgen";
import { describe, expect, test } from "vitest";
import { describeEntries } from "../../support/descriptions.js";
import { shippedTarget } from "../../support/shipped.js";
import { chainInTables, findingsBesideDeadEnds, replayedFindings } from "./findings.js";

const findingsOf = (entry, more?) => findingsBesideDeadEnds(describeEntries([entry].flat(), more));
const step = (condition, action, to) => ({ if: condition, action, to: { type0: to } });
const loopIf = (condition) => [
  step(`type0 == s32 && (${condition})`, "WidenScalar", "s64"),
  step("type0 == s64", "NarrowScalar", "s32"),
  "lower",
];
const own = (declaration) => ({
  builtinOpcodes: false,
  opcodes: [{ names: "op", defs: "type0", uses: "type1", ...declaration }],
});

describe("pointers", () => {
  test.each([
    ["type1.addressSpace > 4", "p5:1"],
    ["type1.addressSpace in [0, 7] && type1 != p0", "p7:1"],
    ["type1.addressSpace % 3 == 2", "p2:1"],
    ["type1.size == 32", "p0:32"],
  ])("a loop under %s shows with %s", (condition, pointer) => {
    expect(findingsOf({ opcodes: "G_PTRTOINT", rules: loopIf(condition) })).toEqual([
      `cycle: G_PTRTOINT s32 ${pointer}`,
    ]);
  });

  test.each([
    ["type1.addressSpace == 5", "p5:1"],
    ["5 - type1.addressSpace == 0", "p5:1"],
    ["type1.addressSpace != 0", "p1:1"],
    ["type1.addressSpace > 1 && type1.addressSpace < 4", "p2:1"],
  ])("a promise covers the address spaces that %s singles out", (condition, pointer) => {
    const entry = {
      opcodes: "G_PTRTOINT",
      mustHandle: "type0 == s8",
      rules: [{ unsupportedIf: condition }, "lower"],
    };
    expect(findingsOf(entry)).toEqual([`unhandled: G_PTRTOINT s8 ${pointer}`]);
  });

  test("but not those that the rules merely leave out", () => {
    expect(findingsOf({ opcodes: "G_FRAME_INDEX", mustHandle: "true", rules: [{ legalFor: "p0" }] })).toEqual(
      [],
    );
  });

  test("a rule that only other pointers reach is judged on them", () => {
    const rules = [step("type0.isScalar && type1.size == 32", "WidenScalar", "s16"), "lower"];
    expect(findingsOf({ opcodes: "G_PTRTOINT", rules })).toContain("invalid-step: G_PTRTOINT s16 p0:32");
  });
});

describe("kinds", () => {
  test("a loop is found where only integers and floats are well formed", () => {
    expect(findingsOf({ opcodes: "G_BITCAST", rules: loopIf("type1.isScalar") })).toEqual([
      "cycle: G_BITCAST s32 i32",
    ]);
  });

  test.each([
    [own({ wellFormed: "type1.isFloat" }), "op s1 f16"],
    [{ ...own({}), assume: "t.isInteger" }, "op i1 i1"],
  ])("%j makes a promise cover them", (more, witness) => {
    const entry = { opcodes: "op", mustHandle: "true", rules: [{ lowerIf: "type0.size > 1" }] };
    expect(findingsOf(entry, more)).toEqual([`unhandled: ${witness}`]);
  });
});

describe("later steps", () => {
  test("a bad step is found at a query that is only reached by another", () => {
    const rules = [
      step("type0 == s16 && type1 == s8", "NarrowScalar", "s8"),
      step("type0 == s8", "WidenScalar", "type1.size == 8 ? s4 : s32"),
      "lower",
    ];
    expect(findingsOf({ opcodes: "G_ZEXT", rules })).toEqual(["invalid-step: G_ZEXT s16 s8"]);
  });

  test("and at a type that `assume` leaves out", () => {
    const rules = [{ minScalar: [0, "s128"] }, step("type0 == s128", "NarrowScalar", "s256")];
    expect(findingsOf({ opcodes: "G_ADD", rules }, { assume: "t.size <= 64" })).toEqual([
      "invalid-step: G_ADD s1",
    ]);
  });

  test("a cycle is found after a chain has left its rules and come back", () => {
    const rules = [
      step("type0 in [s1, s8]", "WidenScalar", "scalar(type0.size * 2)"),
      { minScalarIf: ["type0 == s2", 1, "s2"] },
      step("type0 == s2", "WidenScalar", "s8"),
      step("type0 == s16", "NarrowScalar", "s8"),
    ];
    const more = own({ wellFormed: "type0 == s1 && type1 == s1" });
    expect(findingsOf({ opcodes: "op", rules }, more)).toEqual(["cycle: op s1 s1"]);
  });

  test("a chain ends where other opcodes take the instruction's place", () => {
    const target = shippedTarget("aarch64", "armv8a");
    const { steps, end } = explain(target, parseQuery(target, "G_CONCAT_VECTORS v8s8 v4s8"));
    expect([steps.map(({ answer }) => answer), end]).toEqual([["Bitcast 0 v2s32"], "done"]);
  });

  test("in the tables too", () => {
    const rules = [step("type1 == v4s8", "Bitcast", "v2s32")];
    const target = describeEntries([{ opcodes: "G_CONCAT_VECTORS", rules }]).select();
    expect(chainInTables(target, "G_CONCAT_VECTORS v8s8 v4s8").end).toBe("done");
  });
});

describe("assume", () => {
  const entry = {
    opcodes: "G_LOAD",
    mustHandle: "true",
    rules: [{ lowerIf: "mem.size >= 8 && !type0.isVector" }],
  };
  test("holds for every type, the accessed one too", () => {
    expect(findingsOf(entry, { assume: "!t.isVector" })).toEqual(["unhandled: G_LOAD s1 p0 mem(s1,8)"]);
    expect(findingsOf(entry, { assume: "!t.isVector && t.size >= 8" })).toEqual([]);
  });

  test("is in the summary, with the opcodes that it leaves no query", () => {
    const { assumptions } = check(describeEntries([entry], { assume: "t.isScalar" }));
    expect(assumptions).toMatch(/meet "assume"; that leaves no queries of G_LOAD; pointers are p0 or /);
  });

  test("speaks of t alone", () => {
    expect(() => describeEntries([entry], { assume: "type0.size < 8" })).toThrow(/call the type t/);
  });
});

describe("features", () => {
  const many = Array.from({ length: 40 }, (_, at) => `f${at}x`);
  const looping = (when) => ({
    opcodes: "G_ADD",
    rules: loopIf("true").map((rule, at) => (at ? rule : { ...rule, when })),
  });

  test("a finding names the few that it needs, among many", () => {
    const others = ["G_SUB", "G_MUL"].map((opcodes, at) => ({
      opcodes,
      rules: [{ legalFor: "s8", when: `${many[at]} && ${many[at + 2]}` }],
    }));
    const description = describeEntries([looping("f9x && !f10x && f11x"), ...others], { features: many });
    const { findings, claims } = check(description);
    expect(findings).toMatchObject([
      { code: "cycle", features: ["f9x", "f11x"], message: expect.stringContaining("G_ADD with f9x, f11x:") },
    ]);
    expect(claims.filter(({ status }) => status === "searched")).toEqual([]);
    expect(check(description, { features: ["f9x"] }).findings).toEqual([]);
  });

  test.each([
    ["a condition", { opcodes: "G_ADD", rules: loopIf("both") }, { conditions: { both: "a && b" } }],
    [
      "a set of types",
      { opcodes: "G_ADD", rules: loopIf("type0 in some") },
      { types: { some: ["s8", { when: "a && b", then: "s32" }] } },
    ],
    [
      "a rule list",
      { opcodes: "G_ADD", rules: [{ use: "list" }] },
      { ruleLists: { list: looping("a && b").rules } },
    ],
    ["an entry", { opcodes: "g_add", when: "a && b", rules: loopIf("true") }, {}],
    [
      "a pointer's size",
      { opcodes: "G_ADD", rules: loopIf("p0.size == 8") },
      { pointers: { 0: { when: "a && b", then: 8, else: 64 } } },
    ],
  ])("are followed through %s", (_, entry, more) => {
    expect(check(describeEntries([entry], { features: ["a", "b"], ...more })).findings).toMatchObject([
      { code: "cycle", features: ["a", "b"] },
    ]);
  });

  test("a choice that does not load hides no other, and is named", () => {
    const clashing = ["a", "b"].map((when) => ({ opcodes: "G_SUB", when, rules: ["lower"] }));
    const { findings, assumptions } = check(
      describeEntries([...clashing, looping("b && c")], { features: ["a", "b", "c"] }),
    );
    expect(findings).toMatchObject([{ code: "cycle", features: ["b", "c"] }]);
    expect(assumptions).toContain("a+b");
  });

  test("too many combinations are only searched", () => {
    const { findings, claims } = check(
      describeEntries([looping(`${many.slice(1).join(" && ")} && !f0x`)], { features: many }),
    );
    expect(findings).toEqual([]);
    expect(new Set(claims.map(({ status }) => status))).toEqual(new Set(["searched"]));
  });

  test("diff names them", () => {
    const sides = [[], [{ legalFor: "s32", when: "a && !b" }]].map((rules) =>
      describeEntries([{ opcodes: "G_ADD", rules: [...rules, "lower"] }], { features: ["a", "b"] }),
    );
    expect(diffAllFeatures(...sides).differences).toMatchObject([{ example: "G_ADD s32", features: ["a"] }]);
    expect(diffAllFeatures(sides[1], sides[1]).isSame).toBe(true);
  });
});

describe("diff of declarations", () => {
  const registers = (names, types) => ({
    registers: [{ names, size: 32 }],
    registerClasses: { GPR: { members: "R0..R1", types } },
  });
  test.each([
    [own({}), own({ uses: ["type1", "type1"] }), ["op takes other operands"]],
    [
      own({ uses: ["type0", "type1"] }),
      own({ uses: ["type0", "type1"], tied: { use0: "def0" } }),
      ["op takes other operands"],
    ],
    [own({}), own({ sameLanes: [0, 1] }), ["op has other sameLanes"]],
    [own({ sameLanes: [1, 0] }), own({ sameLanes: [0, 1] }), []],
    [registers("R0..R1", ["s32"]), registers("R0..R2", ["s32"]), ["register R2 is new"]],
    [registers("R0..R1", ["s32"]), registers("R0..R1", ["s16"]), ["class GPR differs in its types"]],
  ])("%j against %j", (before, after, declarations) => {
    const result = diff(...[before, after].map((more) => describeEntries([], more).select()));
    expect(result).toMatchObject({ declarations, isSame: declarations.length === 0 });
  });
});

describe("warnings for a newcomer", () => {
  const widen = { minScalar: [0, "s16"] };
  test.each([
    [[{ legalFor: "s32" }, widen], ["dead-end: G_ADD s1"]],
    [[{ legalFor: "s32" }, widen, { minScalar: [0, "s32"] }], []],
    [[{ legalFor: "s32" }, { widenScalarToNextPow2: 0 }], []],
    [[{ legalFor: "s32" }, { ...widen, allow: [{ code: "dead-end", reason: "a test" }] }], []],
    [[{ legalFor: "s16", when: "a" }, widen], []],
  ])("dead-end: %j gives %j", (rules, findings) => {
    expect(replayedFindings(describeEntries([{ opcodes: "G_ADD", rules }], { features: ["a"] }))).toEqual(
      findings,
    );
  });

  test.each([
    [[{ legalFor: "s8" }], ["unreachable-rule"]],
    [[{ legalFor: "s8" }, "fallback"], []],
    [[{ legalFor: "s8", when: "a" }], []],
  ])("a size table after %j gives %j", (rules, findings) => {
    expect(findingsOf({ opcodes: "G_ADD", rules, type0: { legal: ["s32"] } }, { features: ["a"] })).toEqual(
      findings,
    );
  });
});
