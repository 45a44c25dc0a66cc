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
    { message: expect.stringMatching(/^G_SDIV, G_UDIV: /), witness: "G_SDIV s65" },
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
