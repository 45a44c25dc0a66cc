// Takes a query whose operands depend on another, and gives its fields and its answer as expressions over that other.
import type { Action } from "legalgen/runtime";
import { all, any, type Expr, FALSE, type Field, IMMEDIATE_0, MEMORY, not, substitute } from "./expr.js";
import type { OpcodeRules, Rule } from "./model.js";
import type { QueryExpr } from "./step-model.js";
import { sizeOfType } from "./type-expr.js";

/** Whether the opcode's queries must have their immediates. */
export const readsImmediates = ({ rules }: OpcodeRules): boolean =>
  rules.some(({ origin }) => origin.mentions >> IMMEDIATE_0);

/** Undefined if the query lacks the operand. */
export function fieldOfQuery(
  { types, memory, immediates }: QueryExpr,
  operand: number,
  name: Field,
): Expr | undefined {
  if (name === "value") return immediates[operand - IMMEDIATE_0];
  if (name === "align" || name === "ordering") return memory?.[name];
  const type = operand === MEMORY ? memory?.type : types[operand];
  return type && (name === "size" ? sizeOfType(type) : type[name]);
}

/** The condition under which the rules answer the query with one of the actions. */
export function isAnswered(rules: readonly Rule[], query: QueryExpr, actions: readonly Action[]): Expr {
  const matches = ({ condition }: Rule) =>
    substitute(condition, -1, (read) => fieldOfQuery(query, read.operand, read.field) ?? FALSE);
  return rules.reduceRight(
    (later, rule) =>
      actions.includes(rule.action) ? any([matches(rule), later]) : all([not(matches(rule)), later]),
    FALSE,
  );
}
