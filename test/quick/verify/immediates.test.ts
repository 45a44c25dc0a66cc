import { check, diff, explain, parseQuery } from "legalgen";
import { expect, test } from "vitest";
import { describeEntries } from "../../support/descriptions.js";
import { findingsBesideDeadEnds } from "./findings.js";

const opcodes = [{ names: "op", defs: "type0", uses: ["imm", "imm"] }];
const describeRules = (rules, mustHandle = "type0.isScalar") =>
  describeEntries([{ opcodes: "op", mustHandle, rules }], { opcodes });
const refusing = (condition) => describeRules([{ unsupportedIf: condition }, "lower"]);

test.each([
  ["imm0 > 7", "imm(8) imm(0)"],
  ["imm1 < -7", "imm(0) imm(-8)"],
  ["imm0 == 9007199254740991", "imm(9007199254740991) imm(0)"],
  ["imm0 < -9007199254740990", "imm(-9007199254740991) imm(0)"],
  ["imm0 + 1 == imm0", "imm(9007199254740991) imm(0)"],
  ["imm0 > 1099511627776 && imm0 % 1000 == 7", "imm(1099511628007) imm(0)"],
  ["nextPow2(imm0) > 9007199254740991", "imm(4503599627370497) imm(0)"],
  ["1 << imm0 > 9007199254740991", "imm(53) imm(0)"],
  ["imm0 + imm1 > type0.size && imm0 < imm1", "imm(0) imm(2)"],
])("the smallest query with %s has %s", (condition, immediates) => {
  expect(findingsBesideDeadEnds(refusing(condition))).toEqual([`unhandled: op s1 ${immediates}`]);
});

test.each([
  "imm0 % 8 == 0 && imm0 % 4 != 0",
  "imm0 < imm1 && imm1 < imm0",
  "imm0 >= 0 && imm0 + 1 <= type0.size && imm0 >= type0.size",
  "imm0 * 8 == 12",
  "isPow2(imm0) && imm0 < 1",
])("no immediate meets %s, and that is proved", (condition) => {
  const { findings, claims } = check(refusing(condition));
  expect(findings.map(({ code }) => code)).toEqual(["unreachable-rule"]);
  expect(claims.find(({ code }) => code === "unhandled").status).toBe("proved");
});

const loop = [
  { if: "type0 == s8 && imm0 == 100", action: "WidenScalar", to: { type0: "scalar(imm0)" } },
  { maxScalar: [0, "s8"] },
  "lower",
];

test("a chain keeps its immediates", () => {
  expect(findingsBesideDeadEnds(describeRules(loop))).toEqual(["cycle: op s8 imm(100) imm(0)"]);
  const target = describeRules(loop).select();
  const { steps, end } = explain(target, parseQuery(target, "op s8 imm(100) imm(-3)"));
  expect([steps[1].query, end]).toEqual(["op s100 imm(100) imm(-3)", "cycle"]);
});

test("a witness leaves out immediates that nothing reads", () => {
  expect(findingsBesideDeadEnds(describeRules([{ legalFor: "s1" }]))).toEqual(["unhandled: op s2"]);
});

test("diff bounds the immediates, and sees through a rewritten test", () => {
  const compare = (a, b) => diff(refusing(a).select(), refusing(b).select());
  expect(compare("imm0 < 8", "!(imm0 > 7)").isSame).toBe(true);
  expect(compare("imm0 < -2", "imm0 < 8").differences).toMatchObject([
    { example: "op s1 imm(0) imm(0)", region: "imm0 (-2..7)" },
  ]);
});
