// Symbolic queries. The operands of an emitted instruction are expressions over the original query, so its fields and
// its answer are expressions over the original query too.
import type { Action } from "legalgen/runtime";
import { all, any, type Expr, FALSE, type Field, IMMEDIATE_0, MEMORY, not, substitute } from "./expr.js";
import type { OpcodeRules, Rule } from "./model.js";
import type { QueryExpr } from "./step-model.js";
import { sizeOfType } from "./type-expr.js";

/** Whether any rule of the opcode reads an immediate, so that its queries must include their immediates. */
export const readsImmediates = ({ rules }: OpcodeRules): boolean =>
  rules.some(({ origin }) => origin.mentions >> IMMEDIATE_0);

/** The expression for one field of a symbolic query, or undefined if the query has no such operand. */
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

/** The condition under which the rules answer the symbolic query with one of the given actions. */
export function isAnswered(rules: readonly Rule[], query: QueryExpr, actions: readonly Action[]): Expr {
  const matches = ({ condition }: Rule) =>
    substitute(condition, -1, (read) => fieldOfQuery(query, read.operand, read.field) ?? FALSE);
  return rules.reduceRight(
    (later, rule) =>
      actions.includes(rule.action) ? any([matches(rule), later]) : all([not(matches(rule)), later]),
    FALSE,
  );
}
