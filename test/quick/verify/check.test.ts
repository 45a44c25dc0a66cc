import { check } from "legalgen";
import { describe, expect, test } from "vitest";
import { describeEntries } from "../../support/descriptions.js";
import { findingsBesideDeadEnds } from "./findings.js";

const findingsOf = (entry, more?, options?) =>
  findingsBesideDeadEnds(describeEntries([entry].flat(), more), options);
const step = (condition, action, to, index = 0) => ({ if: condition, action, to: { [`type${index}`]: to } });
const allow = (code, where?) => [{ code, reason: "a test", where }];

describe("invalid-step", () => {
  test.each([
    ["does not widen", "s32", step("type0.isScalar && type0.size < 64", "WidenScalar", "s32")],
    ["does not narrow", "s9", step("type0.isScalar && type0.size > 8", "NarrowScalar", "s16")],
    ["changes the lanes", "v2s1", step("type0.elementSize < 8", "WidenScalar", "s8")],
    ["resizes a pointer", "p0", { maxScalarOrElt: [0, "s32"] }],
    ["makes a pointer of a scalar", "s32", step("type0 == s32", "WidenScalar", "p0")],
    [
      "gives no fewer lanes",
      "v2s32",
      step("type0.element == s32 && type0.isFixedVector", "FewerElements", "v4s32"),
    ],
    ["gives no more lanes", "v8s8", step("type0 == v8s8", "MoreElements", "v4s8")],
    ["changes the element", "v8s8", step("type0 == v8s8", "FewerElements", "v4s16")],
    ["changes between fixed and scalable", "nxv8s8", step("type0 == nxv8s8", "FewerElements", "v4s8")],
    [
      "changes the size",
      "nxv2s32",
      step("type0.isVector && type0.size == 64 && type0.lanes == 2", "Bitcast", "s64"),
    ],
    ["changes nothing", "s64", step("type0.isScalar && type0.size == 64", "Bitcast", "s64")],
    ["asks for a type that cannot exist", "s8388601", { widenScalarToNextMultipleOf: [0, 24] }],
    ["asks for a type that cannot exist", "v32769s1", { moreElementsToNextPow2: 0 }],
    [
      "asks for a type that cannot exist",
      "s1",
      step("type0.isScalar", "NarrowScalar", "scalar(type0.size / 2)"),
    ],
  ])("a step that %s, at %s", (reason, type, rule) => {
    const description = describeEntries([{ opcodes: "G_PHI", rules: [rule] }]);
    expect(findingsBesideDeadEnds(description)).toEqual([`invalid-step: G_PHI ${type}`]);
    expect(check(description).findings.find(({ code }) => code === "invalid-step").message).toContain(reason);
  });

  test("only queries that are well formed count", () => {
    const rules = [
      { legalIf: "type0.elementSize > type1.elementSize && type0 == s64" },
      step("type0 == s64", "NarrowScalar", "s32", 1),
    ];
    const toSource = [
      { lowerIf: "type0.size == type1.size" },
      step("type0.isScalar && type1.isScalar", "NarrowScalar", "type1"),
    ];
    expect(findingsOf({ opcodes: "G_ZEXT", rules: toSource })).toEqual([]);
    expect(findingsOf({ opcodes: "G_CTLZ", rules: toSource })).toEqual(["invalid-step: G_CTLZ s1 s2"]);
    expect(findingsOf({ opcodes: "G_ZEXT", rules })).toEqual([]);
    expect(findingsOf({ opcodes: "G_ADD", rules: [{ maxScalarOrElt: [0, "s32"] }] })).toEqual([]);
  });

  test("but a rule that is wrong for all its queries is wrong, well formed or not", () => {
    const rules = [step("type0.isPointer", "WidenScalar", "s128")];
    expect(findingsOf({ opcodes: "G_ADD", rules })).toEqual(["invalid-step: G_ADD p0"]);
  });

  test("a pointer counts only in the sizes that the description names", () => {
    const rules = [{ minScalarOrElt: [0, "s32"] }];
    expect(findingsOf({ opcodes: "G_PHI", rules })).toEqual([]);
    expect(findingsOf({ opcodes: "G_PHI", rules }, { pointers: { 0: 64, 3: 16 } })).toEqual([
      "invalid-step: G_PHI p3",
    ]);
    const spelled = { opcodes: "G_FREEZE", rules: [{ legalFor: ["p5:8"] }] };
    expect(findingsOf([{ opcodes: "G_PHI", rules }, spelled])).toEqual(["invalid-step: G_PHI p5:8"]);
  });
});

describe("cycle", () => {
  test.each([
    [
      "G_ADD v3s32",
      [{ clampMaxNumElements: [0, "s32", 3] }, step("type0 == v3s32", "MoreElements", "v4s32")],
    ],
    ["G_XOR s64", [step("type0 == s64", "Bitcast", "v2s32"), step("type0 == v2s32", "Bitcast", "s64")]],
    ["G_AND s8", [{ clampMaxNumElements: [0, "s8", 1] }, step("type0 == s8", "MoreElements", "v8s8")]],
    [
      "G_SHL s1 s1",
      [{ minScalarIf: ["type0.size < 64", 1, "s64"] }, { maxScalarIf: ["type0.size < 64", 1, "s32"] }],
    ],
    [
      "G_MUL s7000001",
      [
        step("type0 == s7000001", "WidenScalar", "s7000002"),
        step("type0 == s7000002", "NarrowScalar", "s7000001"),
      ],
    ],
    [
      "G_ICMP v2s1 v2s8",
      [step("type1 == v2s8", "MoreElements", "v4s8", 1), step("type0 == v4s1", "FewerElements", "v2s1")],
    ],
  ])("from %s", (witness, rules) => {
    expect(findingsOf({ opcodes: witness.split(" ")[0], rules })).toEqual([`cycle: ${witness}`]);
  });

  test("of a hundred steps", () => {
    const rules = [
      step("type0.isScalar && type0.size < 100", "WidenScalar", "scalar(type0.size + 1)"),
      step("type0 == s100", "NarrowScalar", "s1"),
    ];
    expect(findingsOf({ opcodes: "G_ADD", rules })).toEqual(["cycle: G_ADD s1"]);
  });

  test.each(["type0.size + 8", "type0.size * 2"])("a type that grows to %s for ever", (size) => {
    const rules = [step("type0.isScalar", "WidenScalar", `scalar(${size})`)];
    expect(findingsOf({ opcodes: "G_ADD", rules })).toContain("cycle: G_ADD s1");
  });

  test("a long way down is proved to end", () => {
    const rules = [
      { legalFor: ["s64"] },
      { minScalar: [0, "s64"] },
      step("type0.isScalar", "NarrowScalar", "scalar(type0.size - 1)"),
    ];
    const { findings, claims } = check(
      describeEntries([{ opcodes: "G_ADD", mustHandle: "type0.isScalar", rules }]),
    );
    expect(findings).toEqual([]);
    expect(new Set(claims.map(({ status }) => status))).toEqual(new Set(["proved"]));
  });

  test("a narrowed load narrows its access, and so does not grow back", () => {
    const rules = [
      { clampScalar: [0, "s32", "s32"] },
      step("type0 == s32 && mem.size == 64", "WidenScalar", "s64"),
      { legalIf: "type0 == s32 && type1 == p0" },
    ];
    expect(findingsOf({ opcodes: "G_LOAD", mustHandle: "type0.isScalar", rules })).toEqual([]);
  });
});

describe("unhandled", () => {
  test.each([
    [
      "G_SHL s1 s9",
      "type0.isScalar",
      {
        rules: [
          {
            legalFor: [
              ["s32", "s8"],
              ["s32", "s32"],
            ],
          },
          { clampScalar: [0, "s32", "s32"] },
          { clampScalar: [1, "s8", "s32"] },
        ],
      },
    ],
    ["G_ADD v2s32", "type0.element == s32", { rules: [{ legalFor: ["s32", "v4s32"] }] }],
    [
      "G_SDIV s65",
      "type0.isScalar",
      { type0: { legal: ["s64"], strategy: "widenToLargerTypesUnsupportedOtherwise" } },
    ],
    ["G_SHL s32 s1", "type0 == s32", { type0: { legal: ["s32"] } }],
    [
      "G_LOAD s32 p0 mem(s32,8)",
      "type0 == s32 && mem.size == 32",
      { rules: [{ legalForTypesWithMemDesc: [["s32", "p0", "s32", 32]] }] },
    ],
    ["G_ADD p0", "type0.isPointer", { rules: [{ legalFor: ["s64"] }] }],
    [
      "G_ADD i33",
      "type0.isInteger && type0.isScalar",
      { rules: [{ legalFor: ["i32"] }, { minScalar: [0, "s32"] }] },
    ],
    [
      "G_FADD bf16",
      "type0.isFloat && type0.isScalar && type0.size < 64",
      { rules: [{ legalFor: ["f32"] }, { minScalar: [0, "s32"] }] },
    ],
  ])("%s under %s", (witness, mustHandle, entry) => {
    expect(findingsOf({ opcodes: witness.split(" ")[0], mustHandle, ...entry })).toEqual([
      `unhandled: ${witness}`,
    ]);
  });

  test("a query may lack an optional memory operand", () => {
    const entry = { opcodes: "G_PREFETCH", mustHandle: "true", rules: [{ lowerIf: "mem.size > 0" }] };
    expect(findingsOf(entry)).toEqual(["unhandled: G_PREFETCH p0"]);
  });

  test("operands change lanes together", () => {
    const rules = [{ legalFor: [["v4s32", "v4s32"]] }, { clampNumElements: [1, "v4s32", "v4s32"] }];
    const mustHandle = "type0.isFixedVector && type0.element == s32 && type1.element == s32";
    expect(findingsOf({ opcodes: "G_ICMP", mustHandle, rules })).toEqual([]);
  });

  test("a description of sN alone is not asked about integers and floats", () => {
    const entry = {
      opcodes: "G_PHI",
      mustHandle: "type0.isScalar",
      rules: [{ legalIf: "type0 == type0.element && type0.size > 0" }],
    };
    const copy = {
      opcodes: "G_SELECT",
      mustHandle: "type0 == s32 && type1 == s32",
      rules: [{ legalIf: "type0 == type1" }],
    };
    expect(findingsOf([entry, copy])).toEqual([]);
    expect(findingsOf([{ opcodes: "G_ADD", rules: [{ legalFor: ["i32"] }] }, copy])).toEqual([
      "unhandled: G_SELECT s32 i32",
    ]);
  });

  test("names the subtarget, and can be asked about one alone", () => {
    const entry = {
      opcodes: "G_MUL",
      mustHandle: "type0 == s32",
      rules: [{ legalFor: ["s32"], when: "mul" }],
    };
    const more = { features: ["mul"], subtargets: { big: ["mul"], small: [] } };
    expect(check(describeEntries([entry], more)).findings).toMatchObject([
      { subtarget: "small", message: expect.stringContaining("t.small") },
    ]);
    expect(findingsOf(entry, more, { subtarget: "big" })).toEqual([]);
    expect(findingsOf(entry, more, { features: [] })).toEqual(["unhandled: G_MUL s32"]);
  });
});

describe("unconstrained-type-index", () => {
  test.each([
    [[{ legalFor: ["s32"] }], 1],
    [[{ legalIf: "type1 == s32" }, "lower"], 1],
    [[{ legalFor: ["s32"] }, { clampScalar: [1, "s32", "s32"] }], 0],
    [["alwaysLegal"], 0],
    [[{ lowerFor: ["s32"] }], 0],
  ])("%j gets %i", (rules, count) => {
    expect(findingsOf({ opcodes: "G_SHL", rules })).toEqual(Array(count).fill("unconstrained-type-index"));
  });
});

describe("unreachable-rule", () => {
  const features = { features: ["a", "b"], subtargets: { one: ["a"], two: [] } };
  test.each([
    [[{ legalIf: "type0.size % 8 == 0" }, { lowerIf: "type0.size % 16 == 0" }], 1],
    [[{ legalIf: "type0.size % 16 == 0" }, { lowerIf: "type0.size % 8 == 0" }], 0],
    [[{ legalIf: "isPow2(type0.size)" }, { lowerIf: "isPow2(type0.lanes) && isPow2(type0.elementSize)" }], 1],
    [[{ lowerIf: "type0.isScalar && type0.isVector" }], 1],
    [["lower", "fallback"], 1],
    [[{ legalFor: ["s32"] }, { lowerFor: ["f32"] }], 1],
    [[{ legalFor: ["i32", "f32"] }, { lowerFor: ["s32"] }], 0],
    [[{ legalFor: ["p0"] }, { lowerIf: "type0.isPointer" }], 0],
    [[{ minScalar: [0, "s32"] }, { clampScalar: [0, "s32", "s64"] }], 0],
    [[{ legalFor: ["s32"], when: "a" }, { libcallFor: ["s32"] }], 0],
    [[{ legalFor: ["s32"], when: "b" }], 1],
  ])("%j gets %i", (rules, count) => {
    expect(findingsOf({ opcodes: "G_PHI", rules }, features)).toEqual(Array(count).fill("unreachable-rule"));
  });

  test("names all the rules that hide it", () => {
    const rules = [
      { legalFor: ["s32"] },
      { lowerFor: ["s8"] },
      { libcallFor: ["s64"] },
      { customFor: ["s32", "s64"] },
    ];
    const [{ message, related }] = check(describeEntries([{ opcodes: "G_ADD", rules }])).findings;
    expect(message).toMatch(/hidden by legalFor on line \d+, libcallFor on line \d+$/);
    expect(related).toHaveLength(2);
  });

  test("relations between operands are followed through", () => {
    const rules = [
      { lowerIf: "type0.size <= type1.size" },
      { lowerIf: "type1.size <= type2.size" },
      { lowerIf: "type0.size < type2.size" },
    ];
    expect(findingsOf({ opcodes: "G_INSERT_VECTOR_ELT", rules })).toEqual(["unreachable-rule"]);
  });

  test("a shared rule needs one use that reaches it, and without subtargets any feature counts", () => {
    const ruleLists = { rest: [{ lowerFor: ["s32"] }] };
    const entries = [
      { opcodes: "G_ADD", rules: [{ legalFor: ["s32"] }, { use: "rest" }] },
      { opcodes: "G_SUB", rules: [{ legalFor: ["s32"], when: "!a" }, { use: "rest" }] },
    ];
    expect(findingsOf(entries, { ruleLists, features: ["a"] })).toEqual([]);
  });
});

describe("allow", () => {
  const rule = { maxScalarOrElt: [0, "s32"] };
  test("on the rule, the entry or the file", () => {
    expect(findingsOf({ opcodes: "G_PHI", rules: [{ ...rule, allow: allow("invalid-step") }] })).toEqual([]);
    expect(findingsOf({ opcodes: "G_PHI", rules: [rule], allow: allow("invalid-step") })).toEqual([]);
    expect(findingsOf({ opcodes: "G_PHI", rules: [rule] }, { allow: allow("invalid-step") })).toEqual([]);
    expect(findingsOf({ opcodes: "G_PHI", rules: [rule], allow: allow("cycle") })).toHaveLength(1);
  });

  test("with where, the other queries still count", () => {
    const entry = { opcodes: "G_PHI", rules: [rule], allow: allow("invalid-step", "type0.isPointer") };
    expect(findingsOf(entry)).toEqual(["invalid-step: G_PHI v2p0"]);
    const promise = { opcodes: "G_ADD", mustHandle: "type0.isScalar", rules: [{ legalFor: ["s8"] }] };
    expect(findingsOf({ ...promise, allow: allow("unhandled", "type0.size < 8") })).toEqual([
      "unhandled: G_ADD s9",
    ]);
  });

  test("any step of a cycle, the rule that refuses, and each warning", () => {
    const loop = [{ widenScalarToNextPow2: 0 }, { maxScalar: [0, "s24"], allow: allow("cycle") }];
    expect(findingsOf({ opcodes: "G_ADD", rules: loop })).toEqual([]);
    const refusing = [{ unsupportedFor: ["s7"], allow: allow("unhandled") }, "lower"];
    expect(findingsOf({ opcodes: "G_ADD", mustHandle: "type0.isScalar", rules: refusing })).toEqual([]);
    const warned = [
      { legalFor: ["s8"], allow: allow("unconstrained-type-index") },
      { lowerFor: ["s8"], allow: allow("unreachable-rule") },
    ];
    expect(findingsOf({ opcodes: "G_SHL", rules: warned })).toEqual([]);
  });
});

describe("where arithmetic is out of reach", () => {
  const entry = (condition) => ({
    opcodes: "G_SHL",
    mustHandle: "type0.isScalar",
    rules: [{ unsupportedIf: condition }, "lower"],
  });
  const cube = (type) => `${type}.size * ${type}.size * ${type}.size`;

  test("a search that finds nothing is no proof", () => {
    const { findings, claims } = check(
      describeEntries([entry(`type0.size < 200000 && ${cube("type0")} == 2 * ${cube("type1")} + 1000003`)]),
    );
    expect(findings).toEqual([]);
    expect(claims.find(({ code }) => code === "unhandled").status).toBe("searched");
  });

  test("a search still finds what is common", () => {
    expect(findingsOf(entry(`${cube("type0")} > ${cube("type1")} + 100`))).toEqual([
      "unhandled: G_SHL s5 s1",
    ]);
  });
});
