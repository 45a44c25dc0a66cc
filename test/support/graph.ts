// Builds one opcode's decision graph, and walks it for a query without any layout.

import { internType, keepKind, typeIndexOf } from "legalgen/runtime";
import { evaluatorFor } from "../../generator/core/interpreter.js";
import { evaluateType } from "../../generator/core/type-expr.js";
import { rankOf } from "../../generator/support/piecewise.js";
import { withType } from "../../generator/tables/graph/answers.js";
import { DETAILS } from "../../generator/tables/graph/detail.js";
import { GraphBuilder } from "../../generator/tables/graph/graph.js";
import { searchedValue } from "../../generator/tables/graph/keys.js";

export const unlimited = (detail) => ({ ...detail, mostNodes: Infinity });

export function graphOf(target, name, details = DETAILS) {
  const { rules } = target.opcodes.find(({ signature }) => signature.name === name);
  return new GraphBuilder(() => {}, details).build(rules);
}

export function walk(root, query) {
  const value = evaluatorFor(query);
  const keys = [];
  let node = root;
  while (node.key) {
    keys.push(node.key);
    node = node.children[rankOf(node.breakpoints, searchedValue(node.key, value(node.key.expr)))];
  }
  const { recipe } = node;
  const step = recipe
    ? withType(node.step, internType(value(recipe.count), evaluateType(recipe.element, value)))
    : node.step;
  return { keys, leaf: node, step: keepKind(step, query.types[typeIndexOf(step)]) };
}
