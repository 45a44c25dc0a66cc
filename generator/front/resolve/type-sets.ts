// Lists of types and tuples, in which names and `{when, then, else}` may stand for several.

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

/** What these readers need of a Scope, which itself reads its named sets through them. */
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
      "state it as a condition",
    );
}

/** Every way to take one from each list. */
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

/** The branch that the features choose. The other is read too, so that its mistakes are reported. */
function branchOf(scope: Reader, choice: Node, read: (node: Node) => unknown): Node | undefined {
  const [taken, left] = scope.features.admits(choice) ? ["then", "else"] : ["else", "then"];
  const other = get(choice, left);
  if (other) scope.dryRun(() => read(other));
  return get(choice, taken);
}

/** Reads each item of a list. A choice stands for all the items of its branch. */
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

/** Single types. A list within the list adds its members. */
export const readTypes = (scope: Reader, node: Node | undefined, locals?: Locals): TypeExpr[] =>
  readItems(scope, node, (item) =>
    item.kind === "list" ? readTypes(scope, item, locals) : typesOf(scope.read(item, locals)),
  );

/** A list within the list is a tuple, and a set in a tuple stands for each of its members in turn. */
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

/** A type if the node is one type, else a set. */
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

/** Types that do not depend on the query, each with the place that names it. */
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
