// Reads lists of types and tuples, in which a name or a `{when, then, else}` may stand for several items.

import type { Type } from "legalgen/runtime";
import { constantTypeOf, type TypeExpr } from "../../core/type-expr.js";
import { fail, type Reporter } from "../../support/diagnostic.js";
import { grouped, MAX_SET_SIZE } from "../../support/limits.js";
import type { Position } from "../../support/position.js";
import type { Budget } from "../expression/budget.js";
import { type Argument, tuplesOf, typesOf } from "../expression/value.js";
import { get, itemsOf, type Node } from "../yaml/tree.js";
import type { Locals } from "./definitions.js";
import type { FeatureSet } from "./features.js";

/**
 * The part of Scope that these functions use. Scope calls them to read named sets, so importing it would be circular.
 */
interface Reader {
  readonly features: FeatureSet;
  readonly reporter: Reporter;
  readonly budget: Budget;
  read(node: Node, locals?: Locals): Argument;
  dryRun(read: () => unknown): void;
}

function requireSetSize(size: number, position: Position): void {
  if (size > MAX_SET_SIZE)
    fail(
      position,
      "limit",
      `this set has more than ${grouped(MAX_SET_SIZE)} members`,
      "write a condition instead of listing the members",
    );
}

/** The Cartesian product of the lists. */
export function product<T>(scope: Reader, lists: readonly (readonly T[])[], position: Position): T[][] {
  if (lists.some((list) => list.length === 0)) return [];
  const size = lists.reduce((size, list) => size * list.length, 1);
  requireSetSize(size, position);
  scope.budget.spend(size * lists.length ** 2, position);
  return lists.reduce<T[][]>(
    (tuples, list) => tuples.flatMap((tuple) => list.map((item) => [...tuple, item])),
    [[]],
  );
}

/** Returns the branch that the features choose. The other branch is read too, so that its errors are reported. */
function branchOf(scope: Reader, choice: Node, read: (node: Node) => unknown): Node | undefined {
  const [taken, left] = scope.features.admits(choice) ? ["then", "else"] : ["else", "then"];
  const other = get(choice, left);
  if (other) scope.dryRun(() => read(other));
  return get(choice, taken);
}

/** Reads each item of a list. A `{when, then, else}` is replaced by all the items of its chosen branch. */
export function readItems<T>(scope: Reader, list: Node | undefined, read: (item: Node) => readonly T[]): T[] {
  const results: T[] = [];
  const readAll = (node: Node | undefined) => readItems(scope, node, read);
  for (const item of itemsOf(list)) {
    const found = scope.reporter.attempt(() =>
      scope.budget.nested(item.position, () =>
        item.kind === "map" ? readAll(branchOf(scope, item, readAll)) : read(item),
      ),
    );
    scope.budget.spend(1, item.position);
    for (const result of found ?? []) results.push(result);
    requireSetSize(results.length, item.position);
  }
  return results;
}

/** Reads a list of single types. Nested lists are flattened. */
export const readTypes = (scope: Reader, node: Node | undefined, locals?: Locals): TypeExpr[] =>
  readItems(scope, node, (item) =>
    item.kind === "list" ? readTypes(scope, item, locals) : typesOf(scope.read(item, locals)),
  );

/**
 * Reads a list of tuples. A nested list is a tuple, and a set inside a tuple gives one tuple for each of its members.
 */
export const readTuples = (scope: Reader, node: Node, locals?: Locals): (readonly TypeExpr[])[] =>
  readItems(scope, node, (item) =>
    item.kind === "list"
      ? product(
          scope,
          item.items.map((part) => readTypes(scope, part, locals)),
          item.position,
        )
      : tuplesOf(scope.read(item, locals)),
  );

/** Reads a node as a type if it is a single type, and otherwise as a set. */
export function readTypeSet(scope: Reader, node: Node, locals?: Locals): Argument {
  if (node.kind === "scalar") return scope.read(node, locals);
  const read = (branch: Node) =>
    scope.budget.nested(branch.position, () => readTypeSet(scope, branch, locals));
  const branch = node.kind === "map" ? branchOf(scope, node, read) : undefined;
  if (branch) return read(branch);
  return {
    value: { sort: "set", tuples: node.kind === "list" ? readTuples(scope, node, locals) : [] },
    position: node.position,
  };
}

/** Reads types that must not depend on the query, each with its position. */
export const readConstantTypes = (
  scope: Reader,
  node: Node | undefined,
): { type: Type; position: Position }[] =>
  readItems(scope, node, (item) =>
    readTypes(scope, item).map((type) => ({
      type:
        constantTypeOf(type) ||
        fail(item.position, "type", "expected a type that exists and does not depend on the query"),
      position: item.position,
    })),
  );
