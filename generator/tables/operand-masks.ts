import { IMMEDIATE_0 } from "../core/expr.js";
import type { DecisionGraph, Link } from "./target-tables.js";

/** Bit n is set where operand n is read. */
export interface OperandMasks {
  ofValue(value: number): number;
  /** By the node or leaf, or by anything below it. */
  ofLink(link: Link): number;
}

export function operandMasks({ values, nodes, leaves }: DecisionGraph): OperandMasks {
  const [ofValues, ofNodes]: [number[], number[]] = [[], []];
  const ofValue = (value: number) => ofValues[value]!;
  const union = (items: readonly number[], maskOf: (item: number) => number) =>
    items.reduce((mask, item) => mask | maskOf(item), 0);
  for (const value of values)
    ofValues.push(
      value.op === "constant" ? 0 : value.op === "field" ? 1 << value.operand : union(value.args, ofValue),
    );
  const ofLeaves = leaves.map(({ recipe }) => union(Object.values(recipe ?? {}), ofValue));
  const ofLink = (link: Link) => (link < 0 ? ofLeaves[~link]! : ofNodes[link]!);
  for (const { value, links } of nodes) ofNodes.push(ofValue(value) | union(links, ofLink));
  return { ofValue, ofLink };
}

/** By opcode: whether its answer can depend on an immediate. */
export function readsImmediates(graph: DecisionGraph): boolean[] {
  const { ofLink } = operandMasks(graph);
  return graph.roots.map((root) => ofLink(root) >> IMMEDIATE_0 !== 0);
}
