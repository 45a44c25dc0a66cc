// Works out which operands each part of a decision graph reads.
import { IMMEDIATE_0 } from "../core/expr.js";
import type { DecisionGraph, Link } from "./target-tables.js";

const union = (items: readonly number[], maskOf: (item: number) => number) =>
  items.reduce((mask, item) => mask | maskOf(item), 0);

/** Returns a function that gives a mask of the operands that are read at or below a link. */
export function operandsReadIn({ values, nodes, leaves }: DecisionGraph): (link: Link) => number {
  const [ofValues, ofNodes]: [number[], number[]] = [[], []];
  const ofValue = (value: number) => ofValues[value]!;
  for (const value of values)
    ofValues.push(
      value.op === "constant" ? 0 : value.op === "field" ? 1 << value.operand : union(value.args, ofValue),
    );
  const ofLeaves = leaves.map(({ recipe }) => union(Object.values(recipe ?? {}), ofValue));
  const ofLink = (link: Link) => (link < 0 ? ofLeaves[~link]! : ofNodes[link]!);
  for (const { value, links } of nodes) ofNodes.push(ofValue(value) | union(links, ofLink));
  return ofLink;
}

/** For each opcode, whether its answer can depend on an immediate. */
export function readsImmediates(graph: DecisionGraph): boolean[] {
  const operandsRead = operandsReadIn(graph);
  return graph.roots.map((root) => operandsRead(root) >> IMMEDIATE_0 !== 0);
}
