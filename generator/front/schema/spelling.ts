// Normalizes a document before validation. Rule, action and strategy names may be written in any letter case, but the
// schema knows only the usual spelling. Nested lists of rules, which YAML aliases produce, are flattened too.

import { inAnyCase } from "../../support/suggest.js";
import { ACTIONS, SIZE_TABLE_KEYS, STRATEGIES, TABLE_ACTIONS } from "../language/keywords.js";
import { NAMED_RULES } from "../language/named-rules.js";
import type { Node, Pair } from "../yaml/tree.js";

type NodeRewrite = (node: Node) => Node;
const unchanged: NodeRewrite = (node) => node;

const spelled =
  (names: ReadonlyMap<string, unknown>) =>
  <T extends Node>(node: T): T => {
    if (node.kind !== "scalar" || typeof node.value !== "string" || names.has(node.value)) return node;
    return { ...node, value: inAnyCase(node.value, names.keys()) ?? node.value };
  };

const eachItem =
  (rewrite: NodeRewrite): NodeRewrite =>
  (node) =>
    node.kind === "list" ? { ...node, items: node.items.map(rewrite) } : node;

const eachPair =
  (rewrite: (pair: Pair, key: string) => Pair): NodeRewrite =>
  (node) => {
    if (node.kind !== "map") return node;
    const pairs = new Map<string, Pair>();
    for (const [key, pair] of node.pairs) {
      const rewritten = rewrite(pair, key);
      const newKey = String(rewritten.key.value);
      // If a map has two spellings of one key, keep both, so that the schema reports the unusual one.
      if (newKey !== key && (node.pairs.has(newKey) || pairs.has(newKey))) pairs.set(key, pair);
      else pairs.set(newKey, rewritten);
    }
    return { ...node, pairs };
  };

const under = (rewrites: Record<string, NodeRewrite>): NodeRewrite =>
  eachPair((pair, key) => ({
    key: pair.key,
    value: (Object.hasOwn(rewrites, key) ? rewrites[key]! : unchanged)(pair.value),
  }));

const ruleName = spelled(NAMED_RULES);
const actionName = spelled(ACTIONS);
const ruleKeys = eachPair(({ key, value }, name) => ({
  key: ruleName(key),
  value: name === "action" ? actionName(value) : value,
}));
const flattened = (node: Node): readonly Node[] =>
  node.kind === "list" ? node.items.flatMap(flattened) : [node];
const rules: NodeRewrite = (node) =>
  node.kind === "list" ? { ...node, items: flattened(node).map((item) => ruleKeys(ruleName(item))) } : node;
const tableAction = spelled(TABLE_ACTIONS);
const strategyName = spelled(STRATEGIES);
const table = eachPair(({ key, value }, name) => ({
  key: tableAction(key),
  value: name === "strategy" || name === "elementStrategy" ? strategyName(value) : value,
}));

export const respell: NodeRewrite = under({
  legalize: eachItem(under({ rules, ...Object.fromEntries(SIZE_TABLE_KEYS.map((key) => [key, table])) })),
  ruleLists: eachPair(({ key, value }) => ({ key, value: rules(value) })),
});
