// Finds the deciding rule for every size of one operand, or for every value of an immediate.
//
// There are millions of sizes, and sampling would miss a rule for a single one. So the other operands are substituted
// into the conditions, and the range is split recursively until interval analysis leaves only one possible rule in each
// part.
import { Action, internElement, kindOf, type Type } from "legalgen/runtime";
import { MAX_SCALAR_BITS } from "../../runtime/format.js";
import { narrow } from "../core/bounds.js";
import {
  all,
  constant,
  constantOf,
  type Expr,
  field,
  IMMEDIATE_0,
  IMMEDIATE_1,
  LARGEST,
  MEMORY,
  max,
  nextPow2,
  not,
  substitute,
} from "../core/expr.js";
import { evaluatorFor } from "../core/interpreter.js";
import type { OpcodeRules, Rule } from "../core/model.js";
import type { Query } from "../core/query.js";
import { newTypeExists } from "../core/steps.js";
import { BYTE } from "../core/well-formed.js";
import { grouped } from "../support/limits.js";
import { joined, rankOf } from "../support/piecewise.js";
import { lookOf } from "./actions.js";
import { changesAccess, isNatural, typeAt, withOperand } from "./operands.js";

/** A rule, and the action that it answers with. */
export interface Ruling {
  /** The rule's action, or Unsupported where the rule's new type cannot exist. */
  readonly action: Action;
  readonly rule: Rule;
}

export interface StripRun {
  readonly least: number;
  readonly most: number;
  /**
   * Usually one ruling, which holds for the whole run. `undefined` means that no well-formed query has these sizes.
   * There are several if arithmetic such as `size % 8` makes them alternate too often to list.
   */
  readonly rulings: readonly (Ruling | undefined)[];
}

interface StripClause {
  readonly condition: Expr;
  readonly ruling: Ruling | undefined;
}

/** How many times a range between two breakpoints is halved before its rulings are taken to alternate. */
const MOST_HALVINGS = 64;
const ALL_OPERANDS = (2 << IMMEDIATE_1) - 1;

/** The two kinds of axis: the field that represents the varying number, and that number's range. */
const SIZES = { operand: 0, field: "bits", least: 1, most: MAX_SCALAR_BITS } as const;
const VALUES = { operand: IMMEDIATE_0, field: "value", least: -LARGEST, most: LARGEST } as const;
type StripAxis = typeof SIZES | typeof VALUES;

const axisOf = (operand: number): StripAxis => (operand > MEMORY ? VALUES : SIZES);

/** Replaces the size of an operand, which must be an `sN` or an `iN`. */
export const withSize = (query: Query, operand: number, bits: number): Query =>
  withOperand(query, operand, internElement(kindOf(typeAt(query, operand)), bits, -1) as Type);

/** Rewrites the opcode's rules as conditions on the axis alone, by substituting the query's other operands. */
function clausesOf({ signature, rules }: OpcodeRules, query: Query, operand: number): StripClause[] {
  const value = evaluatorFor(query);
  const movesAccess = changesAccess(query, operand);
  const axis = axisOf(operand);
  const variable = field(axis.operand, axis.field);
  const ofAxis = (expr: Expr) =>
    substitute(expr, ALL_OPERANDS, (read) => {
      const varies = read.operand === MEMORY ? movesAccess : read.operand === operand;
      if (varies && (read.field === "bits" || read.field === "size" || read.field === "value"))
        return variable;
      if (varies && read.field === "align" && isNatural(query.memory!))
        return max(constant(BYTE), nextPow2(variable));
      return constant(value(read));
    });
  return [
    { condition: ofAxis(not(signature.wellFormed)), ruling: undefined },
    ...rules.flatMap((rule) => {
      const condition = ofAxis(rule.condition);
      if (constantOf(condition) === 0) return [];
      const impossible = all([condition, ofAxis(not(newTypeExists(rule)))]);
      return [
        { condition: impossible, ruling: { action: Action.Unsupported, rule } },
        { condition, ruling: { action: rule.action, rule } },
      ];
    }),
  ];
}

/** The preferred points for splitting: on both sides of every power of two, and of every constant in the conditions. */
function breakpointsOf(clauses: readonly StripClause[], { least, most }: StripAxis): number[] {
  const numbers = new Set([least, most, 0]);
  for (let power = 1; power <= most; power *= 2) numbers.add(power).add(-power);
  const parts = new Set(clauses.map(({ condition }) => condition));
  for (const part of parts) {
    if (part.op === "constant") numbers.add(part.value);
    else if (part.op !== "field") for (const arg of part.args) parts.add(arg);
  }
  const points = new Set([...numbers].flatMap((number) => [number, number + 1]));
  return [...points].filter((point) => point >= least && point <= most + 1).sort((a, b) => a - b);
}

/** The clauses that may decide some size in the range, simplified for that range. */
function openIn(
  clauses: readonly StripClause[],
  axis: StripAxis,
  least: number,
  most: number,
): StripClause[] {
  const open: StripClause[] = [];
  for (const clause of clauses) {
    const [condition, [low, high]] = narrow(clause.condition, {
      operand: axis.operand,
      fields: { [axis.field]: [least, most] },
    });
    if (high !== 0 || low !== 0) open.push({ ...clause, condition });
    if (low > 0) break;
  }
  return open;
}

/**
 * Formats a range as `8`, `9–15` or `≥ 33`. A range that starts below zero uses "to", because a dash would look like a
 * minus sign.
 */
export function rangeText({ least, most }: Pick<StripRun, "least" | "most">): string {
  if (least === most) return grouped(least);
  if (least === -LARGEST) return most === LARGEST ? "any" : `≤ ${grouped(most)}`;
  return most === LARGEST
    ? `≥ ${grouped(least)}`
    : `${grouped(least)}${least < 0 ? " to " : "–"}${grouped(most)}`;
}

export const actionsOf = ({ rulings }: StripRun): (Action | undefined)[] => [
  ...new Set(rulings.map((ruling) => ruling?.action)),
];

export const actionsText = (run: StripRun): string =>
  actionsOf(run)
    .map((action) => (action === undefined ? "no instruction" : lookOf(action).name))
    .join(" or ");

/** Joins neighbouring runs that have the same key. */
export function joinRuns(runs: readonly StripRun[], keyOf: (run: StripRun) => string): StripRun[] {
  const { starts } = joined([...runs.keys()], runs.map(keyOf));
  return starts.map((first, at) => ({ ...runs[first]!, most: runs.at((starts[at + 1] ?? 0) - 1)!.most }));
}

/** Returns runs that cover every size or value once, in order. The operand must be an `sN`, an `iN` or an immediate. */
export function stripOf(opcode: OpcodeRules, query: Query, operand: number): StripRun[] {
  const clauses = clausesOf(opcode, query, operand);
  const axis = axisOf(operand);
  const points = breakpointsOf(clauses, axis);
  let halvings = 0;

  /** Splits the range at a breakpoint if it contains one, and otherwise in half. */
  function runsIn(outer: readonly StripClause[], least: number, most: number): StripRun[] {
    const open = openIn(outer, axis, least, most);
    const unsplit = [{ least, most, rulings: open.map(({ ruling }) => ruling) }];
    const [first, last] = [rankOf(points, least), rankOf(points, most)];
    const isHalving = first === last;
    if (least === points[first - 1] && most + 1 === points[first]) halvings = 0;
    if (open.length === 1 || (isHalving && ++halvings > MOST_HALVINGS)) return unsplit;
    const split = isHalving ? least + Math.floor((most - least) / 2) + 1 : points[(first + last - 1) >> 1]!;
    const runs = [...runsIn(open, least, split - 1), ...runsIn(open, split, most)];
    return isHalving && halvings > MOST_HALVINGS ? unsplit : runs;
  }

  const numbers = new Map(clauses.map(({ ruling }, index) => [ruling, index]));
  const runs = runsIn(clauses, axis.least, axis.most);
  return joinRuns(runs, ({ rulings }) => `${rulings.map((each) => numbers.get(each))}`);
}
