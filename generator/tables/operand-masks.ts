// Summarizes what lies below each link of a decision graph, as masks.
import { IMMEDIATE_0 } from "../core/expr.js";
import type { DecisionGraph, Link, TableLeaf } from "./target-tables.js";

const union = (items: readonly number[], maskOf: (item: number) => number) =>
  items.reduce((mask, item) => mask | maskOf(item), 0);

/** Returns a function that gives the union of the masks of the leaves, and of the nodes' values, at and below a link. */
export function masksBelow(
  { nodes, leaves }: DecisionGraph,
  ofLeaf: (leaf: TableLeaf) => number,
  ofValue = (_: number) => 0,
): (link: Link) => number {
  const [ofLeaves, ofNodes] = [leaves.map(ofLeaf), [] as number[]];
  const ofLink = (link: Link) => (link < 0 ? ofLeaves[~link]! : ofNodes[link]!);
  for (const { value, links } of nodes) ofNodes.push(ofValue(value) | union(links, ofLink));
  return ofLink;
}

/** Returns a function that gives a mask of the operands that are read at or below a link. */
export function operandsReadIn(graph: DecisionGraph): (link: Link) => number {
  const ofValues: number[] = [];
  const ofValue = (value: number) => ofValues[value]!;
  for (const value of graph.values)
    ofValues.push(
      value.op === "constant" ? 0 : value.op === "field" ? 1 << value.operand : union(value.args, ofValue),
    );
  return masksBelow(graph, ({ recipe }) => union(Object.values(recipe ?? {}), ofValue), ofValue);
}

/** By opcode: whether its answer can depend on an immediate. */
export function readsImmediates(graph: DecisionGraph): boolean[] {
  const operandsRead = operandsReadIn(graph);
  return graph.roots.map((root) => operandsRead(root) >> IMMEDIATE_0 !== 0);
}
