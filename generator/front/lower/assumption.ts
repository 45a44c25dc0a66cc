// Reads `assume`: the types that a description's front end makes.
import type { Expr } from "../../core/expr.js";
import { operandType } from "../../core/type-expr.js";
import { fail } from "../../support/diagnostic.js";
import { typeValue } from "../expression/value.js";
import type { Scope } from "../resolve/scope.js";
import type { Document } from "../schema/documents.js";
import { get } from "../yaml/tree.js";

/** A condition on operand 0, which stands for `t`. It is that of the last file that has one. */
export function readAssumption(scope: Scope, documents: readonly Document[]): Expr | undefined {
  const node = documents.map(({ root }) => get(root, "assume")).findLast(Boolean);
  if (!node) return undefined;
  const locals = new Map([["t", { value: typeValue(operandType(0)), position: node.position }]]);
  const [condition, mentions] = scope.tracking(() => scope.readCondition(node, locals));
  if (mentions)
    fail(
      node.position,
      "expression",
      '"assume" is about any one type, not about operands',
      'call it t, as in "t.size <= 65536"',
    );
  return condition;
}
