// What `check --deep` calls proved, against the step trees of small queries.

import fc from "fast-check";
import { check, parseQuery } from "legalgen";
import { expect, test } from "vitest";
import { evaluatorFor } from "../../../generator/core/interpreter.js";
import { isFailure, stepTree } from "../../../generator/core/step-tree.js";
import { DEEP_CODES } from "../../../generator/verify/deep/explorer.js";
import { describeEntries } from "../../support/descriptions.js";
import { propertySettings } from "../../support/seeds.js";
import { smallQueries } from "./brute-force.js";
import { ruleOf } from "./random-rules.js";

const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];
const codeOf = ({ cut, result }) =>
  cut ? "emitted-cycle" : result ? "impossible-step" : "emitted-unhandled";

/** The codes that cannot be proved for G_SREM, because the tree of a small query has such a fault or an unknown step. */
function codesRefutedByTrees(target) {
  const { opcode } = parseQuery(target, "G_SREM s1");
  const { signature, entry } = target.opcodes[opcode];
  const refuted = new Set();
  for (const query of smallQueries(target, opcode, false)) {
    const holds = evaluatorFor(query);
    const tree = stepTree(target, query);
    if (!holds(signature.wellFormed) || !tree.result) continue;
    for (const node of nodesOf(tree)) {
      const codes = node.result?.verdict === "unknown" ? DEEP_CODES : isFailure(node) ? [codeOf(node)] : [];
      for (const code of codes)
        if (code !== "emitted-unhandled" || holds(entry.mustHandle.condition)) refuted.add(code);
    }
  }
  return refuted;
}

test("no small query of random rules has a tree that goes against a proof", () => {
  const { rule, condition } = ruleOf(1, false, false);
  const entry = fc.record({ mustHandle: condition, rules: fc.array(rule, { minLength: 1, maxLength: 3 }) });
  const lastRule = fc.constantFrom("alwaysLegal", "alwaysLegal", "unsupported", "lower");
  const outcomes = new Set();
  const property = fc.property(entry, entry, lastRule, (first, second, last) => {
    const description = describeEntries([
      { ...first, opcodes: "G_SREM", rules: [...first.rules, "lower"] },
      { ...second, opcodes: ["G_MUL", "G_SDIV"], rules: [...second.rules, last] },
      { opcodes: ["G_SUB", "G_ADD", "G_UMULH", "G_UADDO", "G_IMPLICIT_DEF"], rules: ["alwaysLegal"] },
    ]);
    const proved = check(description, { deep: true })
      .claims.filter(
        ({ code, opcode, status }) => DEEP_CODES.includes(code) && opcode === "G_SREM" && status === "proved",
      )
      .map(({ code }) => code);
    const refuted = codesRefutedByTrees(description.targets[0]);
    expect(proved.filter((code) => refuted.has(code))).toEqual([]);
    for (const code of proved) outcomes.add(`${code} proved`);
    for (const code of refuted) outcomes.add(`${code} refuted`);
  });
  fc.assert(property, propertySettings(5, 60));
  // The cases are of use only if, for each code, some are proved and others would expose a false proof.
  expect(outcomes).toEqual(new Set(DEEP_CODES.flatMap((code) => [`${code} proved`, `${code} refuted`])));
});

test("no tree goes against a proof when opcodes emit each other, with computed sizes and immediates", () => {
  const pick = fc.constantFrom;
  const names = ["a", "b", "c"];
  const size = pick(
    "type0.size",
    "type0.size / 2",
    "type0.size - 1",
    "type0.size + 1",
    "nextPow2(type0.size)",
    "8",
    "imm0",
  );
  const immediate = pick("imm0", "imm0 - 1", "imm0 / 2", "0 - imm0", "type0.size", "1");
  const condition = pick(
    "type0.size <= 8",
    "type0.size > 1",
    "type0.size == 5",
    "isPow2(type0.size)",
    "imm0 > 0",
    "imm0 == 3",
    "imm0 < type0.size",
  );
  const emission = fc
    .tuple(pick(...names), size, immediate)
    .map(([name, bits, value]) => `${name}(scalar(max(1, ${bits})), imm(${value}))`);
  const item = fc.oneof(
    { arbitrary: fc.record({ if: condition, emits: emission }), weight: 6 },
    fc.record({
      if: fc.tuple(condition, condition).map((both) => both.join(" && ")),
      impossible: pick("no way"),
    }),
  );
  const rule = fc.oneof(
    fc.record({ legalIf: condition }),
    fc.record({ lowerIf: condition, emits: fc.array(item, { minLength: 1, maxLength: 2 }) }),
    pick({ maxScalar: [0, "s8"] }, { minScalar: [0, "s4"] }),
  );
  const entry = fc.record({
    mustHandle: condition,
    rules: fc.array(rule, { minLength: 1, maxLength: 3 }),
    last: pick("alwaysLegal", "alwaysLegal", "unsupported"),
  });
  const outcomes = new Set();
  const property = fc.property(fc.tuple(entry, entry, entry), (entries) => {
    const description = describeEntries(
      entries.map(({ mustHandle, rules, last }, at) => ({
        opcodes: names[at],
        mustHandle,
        rules: [...rules, last],
      })),
      {
        builtinOpcodes: false,
        assume: "t.isScalar && t.size <= 64",
        opcodes: [{ names, defs: "type0", uses: "imm" }],
      },
    );
    const [target] = description.targets;
    for (const { code, opcode, status } of check(description, { deep: true }).claims) {
      if (!DEEP_CODES.includes(code)) continue;
      outcomes.add(`${code} ${status}`);
      if (status !== "proved") continue;
      const texts = [1, 2, 3, 5, 6, 8, 10, 11, 40, 64].flatMap((bits) =>
        [-3, 0, 1, 3, 4, 7, 90].map((value) => `${opcode} s${bits} imm(${value})`),
      );
      const goesAgainst = (text) => {
        const query = parseQuery(target, text);
        const tree = stepTree(target, query);
        if (
          code === "emitted-unhandled" &&
          !evaluatorFor(query)(target.opcodes[query.opcode].entry.mustHandle.condition)
        )
          return false;
        const isFault = (node) => node.cut === "limit" || (isFailure(node) && codeOf(node) === code);
        return !!tree.result && nodesOf(tree).some(isFault);
      };
      expect(texts.filter(goesAgainst), code).toEqual([]);
    }
  });
  fc.assert(property, propertySettings(5, 80));
  for (const code of DEEP_CODES)
    expect([...outcomes]).toEqual(expect.arrayContaining([`${code} proved`, `${code} refuted`]));
});
