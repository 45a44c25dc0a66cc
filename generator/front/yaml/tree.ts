// The parsed data of a YAML file, in which every node keeps its source position.
import { fail } from "../../support/diagnostic.js";
import type { Position } from "../../support/position.js";

export interface ScalarNode {
  readonly kind: "scalar";
  readonly value: string | number | boolean | null;
  readonly position: Position;
}

export interface ListNode {
  readonly kind: "list";
  readonly items: readonly Node[];
  readonly position: Position;
}

export interface Pair {
  readonly key: ScalarNode;
  readonly value: Node;
}

export interface MapNode {
  readonly kind: "map";
  readonly pairs: ReadonlyMap<string, Pair>;
  readonly position: Position;
}

export type Node = ScalarNode | ListNode | MapNode;

export const isEmpty = (node: Node | undefined): boolean =>
  !node || (node.kind === "scalar" && node.value === null);

export const get = (node: Node | undefined, key: string): Node | undefined =>
  node?.kind === "map" ? node.pairs.get(key)?.value : undefined;

/** The items of a list. A single value counts as a list of one, and an empty or missing value as an empty list. */
export const itemsOf = (node: Node | undefined): readonly Node[] =>
  !node || isEmpty(node) ? [] : node.kind === "list" ? node.items : [node];

export const pairsOf = (node: Node | undefined): Pair[] =>
  node?.kind === "map" ? [...node.pairs.values()] : [];

export function textOf(node: Node): string {
  if (node.kind !== "scalar") fail(node.position, "schema", `expected a single value, not a ${node.kind}`);
  if (node.value === null) fail(node.position, "schema", "a value is missing here");
  return String(node.value);
}

export function toData(node: Node): unknown {
  if (node.kind === "scalar") return node.value;
  if (node.kind === "list") return node.items.map(toData);
  return Object.fromEntries([...node.pairs].map(([key, { value }]) => [key, toData(value)]));
}
