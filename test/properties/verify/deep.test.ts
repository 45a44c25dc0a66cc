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
