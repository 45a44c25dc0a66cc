// The values of the expression language. A value's "sort" is its type in that language; "type" always means a machine
// type.
import type { Expr } from "../../core/expr.js";
import type { TypeExpr } from "../../core/type-expr.js";
import { fail } from "../../support/diagnostic.js";
import type { Position } from "../../support/position.js";

/** The sorts of value that are represented by a single integer expression. An opcode is represented by its number. */
export type PlainSort = "number" | "condition" | "ordering" | "opcode";

export type ExpressionValue =
  | { readonly sort: PlainSort; readonly expr: Expr }
  | { readonly sort: "list"; readonly of: PlainSort; readonly items: readonly Expr[] }
  /** `typeIndex` is set for `type0`, `type1` and `type2` themselves. */
  | { readonly sort: "type"; readonly type: TypeExpr; readonly typeIndex?: number }
  /** In a set of single types, each tuple has one element. */
  | { readonly sort: "set"; readonly tuples: readonly (readonly TypeExpr[])[] }
  | { readonly sort: "memory" };

/** A value, with the position to report if it is of the wrong sort. */
export interface Argument {
  readonly value: ExpressionValue;
  readonly position: Position;
  /**
   * For an argument of a rule list, the operands that its text refers to. A rule that uses the argument refers to them
   * too.
   */
  readonly mentions?: number;
}

const SORT_NAMES: Record<ExpressionValue["sort"], string> = {
  number: "a number",
  condition: "a condition",
  ordering: "an ordering",
  opcode: "an opcode",
  list: "a list",
  type: "a type",
  set: "a set of types",
  memory: "the memory operand",
};

const FIXES: Record<string, string> = {
  "type number": 'take its "size", "elementSize" or "lanes"',
  "number type": "write a type such as s32, or scalar(BITS)",
  "number condition": "compare it with something",
  "type condition": 'compare it, as in "type0 == s32"',
  "set type": 'test a set with "in"',
  "list number": 'test a list with "in"',
  "condition number": 'compare one pair at a time, as in "8 <= n && n <= 32"',
  "memory type": 'write "mem.type"',
};

export function wrongSort({ value, position }: Argument, wanted: ExpressionValue["sort"]): never {
  const message = `expected ${SORT_NAMES[wanted]}, but this is ${SORT_NAMES[value.sort]}`;
  return fail(position, "expression", message, FIXES[`${value.sort} ${wanted}`]);
}

export const number = (expr: Expr): ExpressionValue => ({ sort: "number", expr });
export const condition = (expr: Expr): ExpressionValue => ({ sort: "condition", expr });
export const ordering = (expr: Expr): ExpressionValue => ({ sort: "ordering", expr });
export const typeValue = (type: TypeExpr): ExpressionValue => ({ sort: "type", type });

export const exprOf = (argument: Argument, sort: PlainSort): Expr =>
  argument.value.sort === sort ? argument.value.expr : wrongSort(argument, sort);

export const typeOf = (argument: Argument): TypeExpr =>
  argument.value.sort === "type" ? argument.value.type : wrongSort(argument, "type");

/** The tuples of a set. A single type counts as a set of one. */
export function tuplesOf(argument: Argument): readonly (readonly TypeExpr[])[] {
  const { value } = argument;
  return value.sort === "set"
    ? value.tuples
    : value.sort === "type"
      ? [[value.type]]
      : wrongSort(argument, "set");
}

export const typesOf = (argument: Argument): TypeExpr[] =>
  tuplesOf(argument).map((tuple) =>
    tuple.length === 1
      ? tuple[0]!
      : fail(argument.position, "expression", "expected single types, but this set holds tuples"),
  );
