// Reads `allow` and `assume`, the keys that change what `check` reports but never change an answer.
import { type Expr, TRUE } from "../../core/expr.js";
import type { Allowance } from "../../core/model.js";
import { operandType } from "../../core/type-expr.js";
import { fail } from "../../support/diagnostic.js";
import { typeValue } from "../expression/value.js";
import type { Locals } from "../resolve/definitions.js";
import type { Scope } from "../resolve/scope.js";
import type { Document } from "../schema/documents.js";
import { get, itemsOf, type Node, textOf } from "../yaml/tree.js";

/** Reads the `allow` key of a rule, an entry or a file. */
export function readAllowances(scope: Scope, owner: Node, locals?: Locals): Allowance[] {
  return itemsOf(get(owner, "allow")).flatMap((node) => {
    const [code, reason, where] = ["code", "reason", "where"].map((key) => get(node, key));
    if (!code || !reason) return [];
    const read = () => ({
      code: textOf(code),
      reason: textOf(reason),
      where: where ? scope.readCondition(where, locals) : TRUE,
      position: node.position,
    });
    return scope.reporter.attempt(read) ?? [];
  });
}

/**
 * Reads `assume` as a condition on operand 0, which stands for `t`. If several files set `assume`, the last one wins.
 */
export function readAssumption(scope: Scope, documents: readonly Document[]): Expr | undefined {
  const node = documents.map(({ root }) => get(root, "assume")).findLast(Boolean);
  if (!node) return undefined;
  const locals = new Map([["t", { value: typeValue(operandType(0)), position: node.position }]]);
  const [condition, mentions] = scope.tracking(() => scope.readCondition(node, locals));
  if (mentions)
    fail(
      node.position,
      "expression",
      '"assume" describes a single type, so it cannot refer to operands',
      'call the type t, as in "t.size <= 65536"',
    );
  return condition;
}
