// Takes documents, and gives for each opcode the places that say what its steps do.
import { Action } from "legalgen/runtime";
import type { Rule } from "../../core/model.js";
import type { Position } from "../../support/position.js";
import type { Scope } from "../resolve/scope.js";
import { readItems } from "../resolve/type-sets.js";
import type { Document } from "../schema/documents.js";
import { get, itemsOf, type Node, textOf } from "../yaml/tree.js";

const ACTION_NAMES = new Map<Action, string>(Object.entries(Action).map(([name, action]) => [action, name]));

/** The keys that can speak of a step, the most particular first. */
export function keysOfStep({ action, typeIndex }: Pick<Rule, "action" | "typeIndex">): string[] {
  const name = ACTION_NAMES.get(action)!;
  return [`${name} ${typeIndex}`, name, "otherwise"];
}

/** The maps from steps to facts, by opcode. An opcode may be in several families; the last written comes first. */
export function readFamilies(
  scope: Scope,
  documents: readonly Document[],
  findOpcode: (name: string, position: Position) => number,
): Map<number, Node[]> {
  const families = new Map<number, Node[]>();
  function add(names: Node | undefined, facts: Node | undefined): void {
    if (!facts) return;
    for (const opcode of readItems(scope, names, (item) => [findOpcode(textOf(item), item.position)]))
      families.set(opcode, [facts, ...(families.get(opcode) ?? [])]);
  }
  for (const { root } of documents) {
    for (const node of itemsOf(get(root, "opcodes"))) add(get(node, "names"), get(node, "steps"));
    for (const node of itemsOf(get(root, "steps"))) add(get(node, "opcodes"), node);
  }
  return families;
}

/** What the first of the keys that any family has stands for. */
export const lookUp = (families: readonly Node[] = [], keys: readonly string[]): Node | undefined =>
  keys.flatMap((key) => families.flatMap((family) => get(family, key) ?? []))[0];
