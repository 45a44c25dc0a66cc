import { check, compile, formatQuery, operandsOf, parseDescription, parseQuery } from "legalgen";
import { describe, expect, it } from "vitest";
import { answer, errorsOf, withRules } from "../../support/descriptions.js";

const LARGEST = Number.MAX_SAFE_INTEGER;
const entry = (opcodes, rules, more = {}) =>
  JSON.stringify({ target: "t", pointers: { 0: 64 }, ...more, legalize: [{ opcodes, rules }] });

/** The answer, after holding the tables to the interpreter. */
function answered(text, line) {
  const target = parseDescription(text).select();
  const { getAction, formatStep } = compile(target);
  const query = parseQuery(target, line);
  expect(formatStep(getAction(query.opcode, ...operandsOf(query)))).toBe(answer(text, line));
  return answer(text, line);
}

describe("immediates", () => {
  it.each([
    [`imm0 == ${LARGEST}`, LARGEST, LARGEST - 1],
    [`imm0 < -${LARGEST - 1}`, -LARGEST, 1 - LARGEST],
    ["imm0 == 4294967297", 2 ** 32 + 1, 1],
    ["imm0 % 2 == 1", LARGEST, LARGEST - 1],
    ["imm0 / 2 == -2", -3, -2],
    ["imm0 >> 52 == 1", LARGEST, 2 ** 52 - 1],
    ["1 << imm0 == type0.size", 5, 6],
    ["isPow2(imm0)", 2 ** 52, 2 ** 52 + 1],
    [`floorPow2(imm0) == ${2 ** 52}`, LARGEST, 2 ** 52 - 1],
    ["floorPow2(imm0) == 0", -4, 1],
    ["imm0 in [-1, 8, 16]", -1, 1],
    ["imm0 < type0.size", -LARGEST, LARGEST],
  ])("%s holds for %d, and not for %d", (condition, yes, no) => {
    const text = entry("G_SEXT_INREG", [{ legalIf: condition }, "lower"]);
    expect([yes, no].map((value) => answered(text, `G_SEXT_INREG s32 imm(${value})`))).toEqual([
      "Legal",
      "Lower",
    ]);
  });

  it("stand after a memory operand that is left out", () => {
    const opcodes = [
      { names: "op", defs: "type0", uses: ["imm", "type1", "type2", "imm"], memory: "optional" },
    ];
    const text = entry("op", [{ legalIf: "imm0 < imm1" }, "lower"], { opcodes });
    expect(answered(text, "op s8 s8 s8 imm(1) imm(0x10)")).toBe("Legal");
    expect(answered(text, "op s8 s8 s8 mem(s8,8) imm(2) imm(-2)")).toBe("Lower");
    const target = parseDescription(text).select();
    expect(formatQuery(target, parseQuery(target, "op s8 s8 s8 imm( 1 ) imm(-0x10)"))).toBe(
      "op s8 s8 s8 imm(1) imm(-16)",
    );
  });

  it.each([
    ["G_SEXT_INREG s32", "takes 1 immediate, not 0"],
    ["G_SEXT_INREG s32 imm(1) imm(2)", "takes 1 immediate, not 2"],
    ["G_SEXT_INREG s32 imm(1.5)", "is not a valid immediate"],
    [`G_SEXT_INREG s32 imm(${2 ** 53})`, "is too large"],
    ["G_ADD s32 imm(1)", "takes 0 immediates, not 1"],
  ])("the query %s is refused", (line, message) =>
    expect(() => answer(entry("G_SEXT_INREG", [{ legalIf: "imm0 == 8" }]), line)).toThrow(message),
  );

  it("may be left out where no rule reads them", () =>
    expect(answered(entry("G_SEXT_INREG", ["lower"]), "G_SEXT_INREG s32")).toBe("Lower"));
});

describe("opcode", () => {
  const opcodes = [{ names: ["i32.add", "i32.sub", "min"], defs: "type0" }];

  it.each([
    "opcode == i32.add",
    "i32.sub != opcode && opcode != min",
    "opcode in [G_MUL, i32.add]",
    "isSum",
    "opcode in sums",
    "isOne(i32.add)",
  ])("tells the opcodes of one entry apart: %s", (condition) => {
    const conditions = { isSum: "opcode == i32.add", sums: "[i32.add, G_ADD]", "isOne(op)": "opcode == op" };
    const text = entry(
      ["i32.sub", "i32.add", "min"],
      [{ legalIf: `type0 == s32 && ${condition}` }, "lower"],
      { opcodes, conditions },
    );
    expect(["i32.add", "i32.sub", "min"].map((name) => answered(text, `${name} s32`))).toEqual([
      "Legal",
      "Lower",
      "Lower",
    ]);
    expect(check(parseDescription(text)).findings).toEqual([]);
  });

  it("gives way to a description's own names, which may be older", () => {
    const conditions = { opcode: 8, imm0: 16, "floorPow2(n)": "n + 1" };
    const text = entry("G_ADD", [{ legalIf: "type0.size == floorPow2(opcode + imm0)" }], { conditions });
    expect(answered(text, "G_ADD s25")).toBe("Legal");
  });
});

it.each([
  [{ widenScalarIf: ["type1.size < 8", 1, "s8"] }, "s32 s1", "WidenScalar 1 s8"],
  [{ widenScalarFor: [["s1", "s2"], 0, "s8"] }, "s2 s1", "WidenScalar 0 s8"],
  [{ narrowScalarIf: ["true", 0, "scalar(type0.size / 2)"] }, "s64 s1", "NarrowScalar 0 s32"],
  [{ narrowScalarFor: [[["s64", "s16"]], 0, "s32"] }, "s64 s16", "NarrowScalar 0 s32"],
  [{ narrowScalarFor: [[["s64", "s16"]], 0, "s32"] }, "s64 s8", "Unsupported"],
  [{ narrowScalar: [1, "s8"] }, "v2s8 s16", "NarrowScalar 1 s8"],
  [{ narrowScalar: [0, 1, "s8"] }, "v2s8 s16", "Unsupported"],
  [{ fewerElementsIf: ["type0.isVector", 0, "type0.element"] }, "v2s8 s1", "FewerElements 0 s8"],
  [{ moreElementsIf: ["type0.lanes == 3", 0, "v4s8"] }, "v3s8 s1", "MoreElements 0 v4s8"],
  [{ bitcastIf: ["type0.isVector", 0, "scalar(type0.size)"] }, "v2s8 s1", "Bitcast 0 s16"],
  [{ lowerIf: ["true", 1, "s8"] }, "s8 s1", "Lower 1 s8"],
  [{ lowerFor: ["s8", 1, "s16"] }, "s8 s1", "Lower 1 s16"],
  [{ lowerFor: ["s8", "s16", "s32"] }, "s16 s1", "Lower"],
  [{ lower: [0, "s16"] }, "s8 s1", "Lower 0 s16"],
  [{ legalIf: "type0 == (type1.size == 16 ? s32 : f64)" }, "f32 f16", "Legal"],
  [{ legalIf: "(type1.size == 16 ? s32 : f64) == type0" }, "i32 f16", "Legal"],
  [{ legalIf: "type0 in [type1.size == 16 ? s32 : f64]" }, "i64 f32", "Unsupported"],
  [{ legalIf: "type0 == (type1.size == 16 ? s64 : type1)" }, "p0 s16", "Unsupported"],
  [{ legalIf: "type0 == (type1.size == 16 ? s64 : type1)" }, "i32 s32", "Unsupported"],
  [{ legalIf: "type0 == anyKind(type1)" }, "f32 i32", "Legal"],
])("%j on %s gives %s", (rule, types, expected) =>
  expect(answered(entry("G_SHL", [rule]), `G_SHL ${types}`)).toBe(expected),
);

describe("a later LLVM's opcodes", () => {
  const opcodesOf = (text) => compile(parseDescription(text).select()).Opcode;

  it("may go by their new names", () => {
    const text = entry("G_CTLZ_ZERO_POISON", ["lower"]);
    expect(answered(text, "G_CTLZ_ZERO_UNDEF s8 s8")).toBe("Lower");
    expect(answered(entry("G_CTTZ_ZERO_UNDEF", ["lower"]), "G_CTTZ_ZERO_POISON s8 s8")).toBe("Lower");
    expect(opcodesOf(text).G_CTLZ_ZERO_POISON).toBe(opcodesOf(text).G_CTLZ_ZERO_UNDEF);
  });

  it("need no declaration, and move no other opcode", () => {
    const opcodes = [{ names: "own", defs: "type0" }];
    const text = entry("G_CTLS", [{ minScalar: [1, "s32"] }], { opcodes });
    expect(answered(text, "G_CTLS s32 s8")).toBe("WidenScalar 1 s32");
    const { G_CTLS, ...others } = opcodesOf(text);
    expect(others).toEqual(opcodesOf(entry("G_ADD", ["lower"], { opcodes })));
  });

  it("give way to a declaration of the same name", () =>
    expect(
      answered(entry("G_CTLS", ["lower"], { opcodes: [{ names: "G_CTLS", defs: "type0" }] }), "G_CTLS s8"),
    ).toBe("Lower"));
});

it.each([
  ["legal", '"alwaysLegal"'],
  ["legal: [s32]", '"legalFor: [TYPES]"'],
  ["legalIf: isScalar(0)", '"type0.isScalar"'],
  ["legalIf: type0.size & 7 == 0", '"n % 8"'],
  ["legalIf: type0.bits == 8", '"size", or "elementSize"'],
  ["legalIf: type0.isVector()", 'remove the "()"'],
  ["{ action: WidenScalar, to: s32 }", "{ type0: s32 }"],
  ["legalIf: 8 <= type0.size <= 32", '"8 <= n && n <= 32"'],
  ["legalIf: imm0 == 8", "it has no immediates"],
  ["legalIf: imm2 == 8", "imm0 and imm1"],
  ["legalIf: type3 == s8", "type indices are 0, 1 and 2"],
])("%s gets a hint with the form that was meant", (rule, hint) =>
  expect(errorsOf(withRules(rule)).map((error) => error.hint)).toEqual([expect.stringContaining(hint)]),
);

it("says what an opcode's name may be", () =>
  expect(errorsOf('target: t\nopcodes: [{ names: "i32 add" }]')[0].hint).toContain(
    "letters, digits and _, with dots",
  ));

describe("odd-argument", () => {
  const oddIn = (rule, more = {}) =>
    check(parseDescription(entry("G_LOAD", [{ ...rule, ...more }, "lower"])))
      .findings.filter(({ code }) => code === "odd-argument")
      .map(({ severity, message }) => `${severity}: ${message}`);

  it.each([
    [{ clampScalar: [0, "s64", "s32"] }, "bounds of clampScalar are reversed"],
    [{ clampScalarOrElt: [0, "s16", "s8"] }, "reversed"],
    [{ clampNumElements: [0, "v4s32", "v2s32"] }, "reversed"],
    [{ legalForTypesWithMemDesc: [["s32", "p0", 4, 8]] }, "size 4 looks like bytes"],
    [{ legalForTypesWithMemDesc: [["s128", "p0", 16, 8]] }, "size 16 looks like bytes"],
    [{ legalForTypesWithMemDesc: [["s32", "p0", 32, 4]] }, "alignment 4 looks like bytes"],
    [{ legalForTypesWithMemDesc: [["s32", "p0", 32, 24]] }, "no access has the alignment 24"],
    [{ legalForTypesWithMemDesc: [["s32", "p0", "s64", 8]] }, "larger than the value"],
    [{ legalIf: "mem.align >= 4" }, "looks like bytes"],
    [{ legalIf: "mem.align in [8, 48]" }, "no access has the alignment 48"],
    [{ legalIf: "2 == mem.size" }, "looks like bytes"],
  ])("is found in %j", (rule, message) => {
    expect(oddIn(rule)).toEqual([expect.stringMatching(new RegExp(`^warning: .*${message}`))]);
    expect(oddIn(rule, { allow: { code: "odd-argument", reason: "meant" } })).toEqual([]);
  });

  it.each([
    { clampScalar: [0, "s32", "s32"] },
    {
      legalForTypesWithMemDesc: [
        ["s64", "p0", 8, 1],
        ["s8", "p0", "s1", 8],
      ],
    },
    { legalIf: "mem.align > 24 && mem.size >= 8" },
  ])("is not found in %j", (rule) => expect(oddIn(rule)).toEqual([]));
});

describe("arithmetic on constants", () => {
  const errorsIn = (condition) =>
    errorsOf(withRules(`legalIf: "${condition}"`)).map(({ message }) => message);

  it.each([
    ["(1 << 53) == (2 << 52)", "<<"],
    ["3 << 5000 > 0", "<<"],
    [`${LARGEST} + 1 > 0`, "+"],
    [`-${LARGEST} - 1 < 0`, "-"],
    ["4294967296 * 4294967296 > 0", "*"],
    [`nextPow2(${LARGEST}) > 0`, "nextPow2"],
    [`alignTo(${LARGEST}, 2) > 0`, "alignTo"],
    ["(true ? 1 << 60 : 0) > 0", "<<"],
  ])("is refused in %s, which passes the limit", (condition, operation) => {
    expect(errorsIn(condition)).toEqual([
      `"${operation}" gives a number that is past the limit on whole numbers`,
    ]);
  });

  it.each([
    "(1 << 52) == (2 << 51)",
    `(1 << 52) - 1 + (1 << 52) == ${LARGEST}`,
    "0 << 5000 == 0",
    "(60 < 53 ? 1 << 60 : 0) == 0",
    "true || false || 1 << 60 > 0",
  ])("is exact in %s", (condition) => {
    expect(answer(withRules(`legalIf: "${condition}"`), "G_ADD s8")).toBe("Legal");
  });
});

it.each([
  ["u8", 'write "i8" for an integer, or "s8" for any scalar'],
  ["v4u16", '"v4i16"'],
  ["uint32_t", '"i32"'],
  ["f32x4", 'did you mean "v4f32"?'],
  ["double", 'did you mean "f64"?'],
  ["q8", "write a type such as s32"],
])("the hint for the type %s is about types, not about a feature", (type, hint) => {
  const errors = errorsOf(`features: [mul]\n${withRules(`legalFor: [${type}]`)}`);
  expect(errors).toMatchObject([{ hint: expect.stringContaining(hint) }]);
});

it.each([
  ['legalIf: "type0 == v4s1 && mem.size == 4"', 0],
  ['legalIf: "type0 in [v2s1, v4s1, v8s1] && mem.size in [2, 4, 8]"', 0],
  ['legalIf: "type0.elementSize == 1 && mem.size <= 4"', 0],
  ["legalForTypesWithMemDesc: [[v4s1, p0, 4, 8]]", 0],
  ["legalForTypesWithMemDesc: [[v4s1, p0, 4, 8], [s32, p0, 4, 8]]", 1],
  ['legalIf: "type0 in [s1, s32] && mem.size == 4"', 1],
  ['legalIf: "isPow2(type0.size) && mem.size == 4"', 1],
  ['legalIf: "type0 == v4s1 && mem.align == 4"', 1],
])("%s has %d numbers that look like bytes", (rule, count) => {
  const text = `pointers: { 0: 64 }\n${withRules(rule).replace("G_ADD", "G_LOAD")}`;
  const { findings } = check(parseDescription(text));
  expect(findings.filter(({ message }) => message.includes("looks like bytes"))).toHaveLength(count);
});
