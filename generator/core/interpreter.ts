// The reference interpreter, which defines what the core rules mean. It is written to be obviously right rather than
// fast, and the tables are tested against it.
import {
  Action,
  addressSpaceOf,
  alignmentOf,
  elementSizeOf,
  keepKind,
  kindOf,
  lanesOf,
  type Memory,
  makeStep,
  NO_TYPE,
  orderingOf,
  type Step,
  shapeOf,
  sizeOf,
  type Type,
} from "legalgen/runtime";
import { type Expr, evaluate, type Field, IMMEDIATE_0, MEMORY } from "./expr.js";
import type { Rule, Target } from "./model.js";
import type { Query } from "./query.js";
import { evaluateType } from "./type-expr.js";

/** Reads a field of a type, memory operand or immediate. For a missing operand, every field except `align` is 0. */
export function readField(operand: number, name: Field): number {
  switch (name) {
    case "shape":
      return shapeOf(operand as Type);
    case "kind":
      return kindOf(operand as Type);
    case "bits":
      return elementSizeOf(operand as Type);
    case "lanes":
      return lanesOf(operand as Type);
    case "size":
      return sizeOf(operand as Type);
    case "addressSpace":
      return addressSpaceOf(operand as Type);
    case "align":
      return alignmentOf(operand as Memory);
    case "ordering":
      return orderingOf(operand as Memory);
    case "value":
      return operand;
  }
}

/** Returns a function that evaluates expressions for this query. */
export function evaluatorFor({ types, memory, immediates }: Query): (expr: Expr) => number {
  const read = (operand: number, name: Field) =>
    readField(
      (operand < MEMORY
        ? types[operand]
        : operand === MEMORY
          ? memory
          : immediates?.[operand - IMMEDIATE_0]) ?? 0,
      name,
    );
  return (expr) => evaluate(expr, read);
}

export function decidingRule(rules: readonly Rule[], query: Query): Rule {
  const value = evaluatorFor(query);
  return rules.find((rule) => value(rule.condition))!;
}

export function stepOf({ action, typeIndex, newType }: Rule, query: Query): Step {
  if (!newType) return makeStep(action, typeIndex, NO_TYPE);
  const type = evaluateType(newType, evaluatorFor(query));
  if (!type) return makeStep(Action.Unsupported, 0, NO_TYPE);
  return keepKind(makeStep(action, typeIndex, type), query.types[typeIndex] ?? NO_TYPE);
}

export function interpret(target: Target, query: Query): Step {
  const opcode = target.opcodes[query.opcode];
  return opcode ? stepOf(decidingRule(opcode.rules, query), query) : makeStep(Action.NotFound, 0, NO_TYPE);
}
