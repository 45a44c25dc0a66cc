// What `check --deep` calls proved, against the step trees of small queries.

import fc from "fast-check";
import { parseQuery } from "legalgen";
import { expect, test } from "vitest";
import { evaluatorFor } from "../../../generator/core/interpreter.js";
import { isFailure, stepTree } from "../../../generator/core/step-tree.js";
import { DEEP_CODES } from "../../../generator/verify/deep/explorer.js";
import { describeEntries } from "../../support/descriptions.js";
import { propertySettings } from "../../support/seeds.js";
import { smallQueries } from "./brute-force.js";
import { ruleOf } from "./random-rules.js";

test("no small query of random rules has a tree that goes against a proof", () => {
  const { rule, condition } = ruleOf(1, false, false);
  const entry = fc.record({ mustHandle: condition, rules: fc.array(rule, { minLength: 1, maxLength: 3 }) });
  const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];
  const codeOf = ({ cut, result }) =>
    cut ? "emitted-cycle" : result ? "impossible-step" : "emitted-unhandled";
  let proofs = 0;
  const property = fc.property(entry, entry, (first, second) => {
    const description = describeEntries([
      { ...first, opcodes: "G_SREM", rules: [...first.rules, "lower"] },
      { ...second, opcodes: ["G_MUL", "G_SDIV"], rules: [...second.rules, "alwaysLegal"] },
      legal("G_SUB", "G_ADD", "G_UMULH", "G_UADDO", "G_IMPLICIT_DEF"),
    ]);
    const [target] = description.targets;
    const { opcode } = parseQuery(target, "G_SREM s1");
    const { signature, entry } = target.opcodes[opcode];
    const { statusOf } = deep(description);
    const proved = DEEP_CODES.filter((code) => statusOf(code, "G_SREM") === "proved");
    proofs += proved.length;
    for (const query of proved.length > 0 ? smallQueries(target, opcode, false) : []) {
      const holds = evaluatorFor(query);
      const tree = stepTree(target, query);
      if (!holds(signature.wellFormed) || !tree.result) continue;
      const claimed = proved.filter(
        (code) => code !== "emitted-unhandled" || holds(entry.mustHandle.condition),
      );
      const goesAgainst = (node) =>
        node.result?.verdict === "unknown"
          ? claimed.length > 0
          : isFailure(node) && claimed.includes(codeOf(node));
      expect(nodesOf(tree).some(goesAgainst)).toBe(false);
    }
  });
  fc.assert(property, propertySettings(5, 6));
  expect(proofs).toBeGreaterThan(0);
});
