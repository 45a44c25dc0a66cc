import { readdirSync, readFileSync } from "node:fs";
import { check, checkFile, parseDescription } from "legalgen";
import { expect, test } from "vitest";
import { DEEP_CODES } from "../../../generator/verify/deep/explorer.js";
import { describeEntries } from "../../support/descriptions.js";

const FOLDER = "test/data/cases/deep";
const isDeep = ({ code }) => DEEP_CODES.includes(code);

function deep(description, options = {}) {
  const { findings, claims } = check(description, { ...options, deep: true });
  return {
    findings: findings.filter(isDeep),
    paths: findings.filter(isDeep).map(({ code, chain }) => [code, ...chain.steps.map(({ query }) => query)]),
    claims: claims.filter(isDeep),
    statusOf: (code, opcode) =>
      claims.find((claim) => claim.code === code && claim.opcode === opcode)?.status,
  };
}

test.each(readdirSync(FOLDER))("%s gives what its first line says", (name) => {
  const path = `${FOLDER}/${name}`;
  const [, no, code] = /^# expect: (no )?(\S+)/.exec(readFileSync(path, "utf8"));
  const codesOf = (options) => checkFile(path, options).findings.map((finding) => finding.code);
  expect(codesOf({ deep: true })).toEqual(no ? [] : [code]);
});

const legal = (...opcodes) => ({ opcodes, rules: ["alwaysLegal"] });
const remainder = { opcodes: "G_SREM", mustHandle: "type0.isScalar", rules: ["lower"] };

test("a claim is proved if every tree ends well", () => {
  const { statusOf } = deep(describeEntries([remainder, legal("G_SDIV", "G_MUL", "G_SUB")]));
  expect(DEEP_CODES.map((code) => statusOf(code, "G_SREM"))).toEqual(["proved", "proved", "proved"]);
});

test("one size in millions is found two opcodes away", () => {
  const division = {
    opcodes: "G_SDIV",
    rules: [{ custom: null, emits: "G_UDIV(scalar(type0.size / 2 + 1))" }],
  };
  const picky = { opcodes: "G_UDIV", rules: [{ legalIf: "type0.size != 1234568" }] };
  expect(deep(describeEntries([remainder, division, picky, legal("G_MUL", "G_SUB")])).paths).toEqual([
    ["emitted-unhandled", "G_SREM s2469134", "G_SDIV s2469134", "G_UDIV s1234568"],
  ]);
});

test("a claim that meets an unknown step is not proved, however few queries meet it", () => {
  const division = { opcodes: "G_SDIV", rules: [{ customFor: ["s1234567"] }, "alwaysLegal"] };
  const { statusOf, findings } = deep(describeEntries([remainder, division, legal("G_MUL", "G_SUB")]));
  expect(DEEP_CODES.map((code) => statusOf(code, "G_SREM"))).toEqual(["searched", "searched", "searched"]);
  expect(findings).toEqual([]);
});

test("a refusal is a finding only under the first query's mustHandle", () => {
  expect(deep(describeEntries([{ opcodes: "G_SREM", rules: ["lower"] }])).findings).toEqual([]);
});

test("artifacts raise no finding, as first queries or as emitted ones", () => {
  const extending = { ...remainder, rules: [{ lower: null, emits: "G_ZEXT(type0, s1)" }] };
  expect(deep(describeEntries([extending, { opcodes: "G_TRUNC", rules: ["lower"] }])).findings).toEqual([]);
});

test("what plain check reports is not reported again", () => {
  const entry = { opcodes: "G_MUL", mustHandle: "type0 == s8", rules: [{ minScalar: [0, "s32"] }] };
  expect(deep(describeEntries([entry])).findings).toEqual([]);
});

test("a rule has one finding for all its opcodes, and an allowance covers the queries that it names", () => {
  const narrowed = (allow) =>
    describeEntries([
      { opcodes: ["G_SDIV", "G_UDIV"], rules: [{ legalFor: ["s32"] }, { maxScalar: [0, "s32"], allow }] },
    ]);
  const allow = { code: "impossible-step", reason: "expanded earlier" };
  expect(deep(narrowed({ ...allow, where: "type0.size <= 64" })).findings).toMatchObject([
    { message: expect.stringMatching(/^G_SDIV, G_UDIV: /), witness: "G_SDIV s128" },
  ]);
  expect(deep(narrowed(allow)).statusOf("impossible-step", "G_SDIV")).toBe("proved");
});

test("a finding names the features that its emitted instructions need", () => {
  const description = parseDescription(`target: t
features: [small]
legalize:
  - { opcodes: G_SREM, mustHandle: type0 == s32, rules: [lower] }
  - { opcodes: [G_SDIV, G_SUB], rules: [alwaysLegal] }
  - { opcodes: G_MUL, when: "!small", rules: [alwaysLegal] }`);
  expect(deep(description).findings).toMatchObject([{ code: "emitted-unhandled", features: ["small"] }]);
});

test("a proof covers every combination of a few features", () => {
  const description = parseDescription(`target: t
features: [a, b]
legalize:
  - { opcodes: G_SREM, mustHandle: type0 == s32, rules: [lower] }
  - { opcodes: G_SDIV, rules: [{ customIf: a, emits: G_UDIV(type0) }, alwaysLegal] }
  - { opcodes: [G_MUL, G_SUB], rules: [alwaysLegal] }
  - { opcodes: G_UDIV, rules: [legalIf: "!b"] }`);
  const { findings, statusOf } = deep(description);
  expect(findings).toMatchObject([{ code: "emitted-unhandled", features: ["a", "b"] }]);
  expect(statusOf("emitted-cycle", "G_SREM")).toBe("proved");
});

/** A description with the opcodes `op` and `part`, which have an immediate and may have a memory operand. */
const withOwnOpcodes = (text) =>
  parseDescription(`target: t
builtinOpcodes: false
opcodes: [{ names: [op, part], defs: type0, uses: imm, memory: optional }]
${text}`);
const statusesOf = ({ claims }) => [...new Set(claims.map(({ status }) => status))];

test("a step that emits a constant immediate is proved", () => {
  const result = deep(
    withOwnOpcodes(`legalize: [{ opcodes: op, rules: [legalIf: type0 == s8 && imm0 == 1, lowerFor: [s8]] }]
steps: [{ opcodes: op, Lower: "same(s8, imm(1))" }]`),
  );
  expect(statusesOf(result)).toEqual(["proved"]);
});

test.each([
  ["imm0 + 1", "imm0 < 5000", "op s8 imm(4999)"],
  ["0 - imm0", "imm0 > 0 - 5000", "op s8 imm(5000)"],
  ["imm0 * 1099511627776", "imm0 < 5497558138880", "op s8 imm(5)"],
])(
  "an emitted immediate of %s is followed, although no rule of the emitter reads one",
  (value, range, witness) => {
    const { findings } = deep(
      withOwnOpcodes(`legalize:
  - { opcodes: op, mustHandle: type0 == s8 && imm0 >= 0 && imm0 <= 5000, rules: [lower] }
  - { opcodes: part, rules: [legalIf: ${range}] }
steps: [{ opcodes: op, Lower: "part(s8, imm(${value}))" }]`),
    );
    expect(findings.map((finding) => finding.witness)).toEqual([witness]);
  },
);

test.each(["imm0 == 77", "mem.size == 24"])("facts that alone read %s are checked for it", (condition) => {
  const { findings } = deep(
    withOwnOpcodes(`legalize: [{ opcodes: op, rules: [lower] }]
steps: [{ opcodes: op, Lower: { if: ${condition}, impossible: no encoding } }]`),
  );
  expect(findings).toMatchObject([{ code: "impossible-step" }]);
});

test("a step without facts follows the chain, and the proof says that this is a guess", () => {
  const description = withOwnOpcodes(
    "legalize: [{ opcodes: op, mustHandle: type0.isScalar, rules: [legalFor: s32, clampScalar: [0, s32, s32]] }]",
  );
  const { claims, assumptions } = check(description, { deep: true });
  expect(claims.filter(isDeep)).toMatchObject(Array(3).fill({ status: "proved", guessedSteps: ["op"] }));
  expect(assumptions).toMatch(/which is a guess for op$/);
  expect(check(description).assumptions).toMatch(/which is a guess/);
});

test("a claim that is only searched names the step that is unknown", () => {
  const { claims } = deep(
    withOwnOpcodes(`legalize: [{ opcodes: [op, part], rules: [lower] }]
steps: [{ opcodes: op, Lower: part(type0) }]`),
  );
  const unknown = 'Lower step is unknown: no "emits" or "steps" describes it';
  expect(Object.fromEntries(claims.map(({ opcode, reason }) => [opcode, reason]))).toEqual({
    op: `part is emitted, and its ${unknown}`,
    part: `a ${unknown}`,
  });
});

test("a step that shrinks its type is proved by induction, and one that keeps the size is a cycle", () => {
  const lowering = (size) =>
    deep(
      withOwnOpcodes(`legalize: [{ opcodes: op, rules: [lowerIf: type0.isScalar && type0.size > 1, alwaysLegal] }]
steps: [{ opcodes: op, Lower: "same(scalar(${size}))" }]`),
    );
  expect(statusesOf(lowering("type0.size - 1"))).toEqual(["proved"]);
  expect(lowering("type0.size == 70001 ? 70001 : 1").paths).toEqual([["emitted-cycle", "op s70001"]]);
});

test("lowering a cast between vectors whose lane counts do not divide is impossible", () => {
  const rules = [{ legalIf: "type0.isScalar || type1.isScalar" }, { lowerIf: "type0.size == 96" }];
  const description = describeEntries([{ opcodes: "G_BITCAST", rules }], { assume: "!t.isScalableVector" });
  expect(deep(description).findings).toMatchObject([
    { message: expect.stringMatching(/neither lane count/) },
  ]);
});

test("a cycle that plain check reports is not reported again for an opcode that leads into it", () => {
  const looping = {
    opcodes: "G_MUL",
    rules: [{ legalFor: ["s1"] }, { widenScalarToNextPow2: 0 }, { maxScalar: [0, "s24"] }, "alwaysLegal"],
  };
  const description = describeEntries([remainder, looping, legal("G_SDIV", "G_SUB")], {
    builtinSteps: false,
    steps: [{ opcodes: "G_SREM", Lower: "G_MUL(type0)" }],
  });
  expect(check(description, { deep: true }).findings.map(({ code }) => code)).toEqual(["cycle"]);
});

test("a refusal is one finding, however many of the refused opcode's own rules lead to it", () => {
  const product = {
    opcodes: "G_MUL",
    rules: [{ minScalar: [0, "s8"] }, { widenScalarToNextPow2: 0 }, { legalIf: "type0.size > 16" }],
  };
  const { findings } = deep(describeEntries([remainder, product, legal("G_SDIV", "G_SUB")]));
  expect(findings).toMatchObject([{ message: expect.stringMatching(/^G_SREM: /) }]);
});

test.each([
  ["G_CTLZ", 1, "G_CTLZ s256 s256"],
  ["G_UMULO", 0, "G_UMULO s128 s1"],
  ["G_ATOMICRMW_ADD", 0, "G_ATOMICRMW_ADD s128 p0 mem(s128,128,monotonic)"],
])("the witness for %s is a query that a program can have", (opcodes, index, witness) => {
  const rules = [{ widenScalarToNextPow2: index }, { maxScalar: [index, "s64"] }, "alwaysLegal"];
  const description = describeEntries([{ opcodes, rules }], { pointers: { 0: 64 } });
  expect(deep(description).findings.map((finding) => finding.witness)).toEqual([witness]);
});

test("a step that LLVM's facts do not describe is unknown for one of LLVM's opcodes, and not guessed", () => {
  const entry = { opcodes: "G_EXTRACT_SUBVECTOR", rules: [{ widenScalarOrEltToNextPow2: 0 }, "alwaysLegal"] };
  expect(statusesOf(deep(describeEntries([entry])))).toEqual(["searched"]);
});
