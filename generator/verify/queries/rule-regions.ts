// The first rule that matches a query answers it. This file divides a region of queries by that rule, and gives map
// keys for what rules answer.

import type { Rule } from "../../core/model.js";
import { TYPE_PARTS } from "../../core/type-expr.js";
import { substitute } from "../solver/atoms.js";
import { type Formula, NEVER, negate, or } from "../solver/formulas.js";
import type { Region } from "../solver/region.js";
import type { Term } from "../solver/solver.js";
import type { Space } from "./space.js";

/**
 * The query that some steps have led to, as a term over the start query for each variable. Undefined for the start
 * query itself.
 */
export type SymbolicQuery = readonly Term[] | undefined;

/** Turns a formula about the current query into the equivalent formula about the start query. */
export const at = (current: SymbolicQuery, formula: Formula): Formula =>
  current ? substitute(formula, current) : formula;

/** The rules of one size table are mutually exclusive, so one need not be subtracted from the next. */
const shareTable = (a: Rule, b: Rule) =>
  a.origin.kind === "table" && b.origin.kind === "table" && a.origin.mentions === b.origin.mentions;

/** Yields each wanted rule with the part of the region that it answers. A part may still be empty. */
export function* partsByRule(
  space: Space,
  rules: readonly Rule[],
  region: Region | undefined,
  isWanted: (rule: Rule) => boolean,
  current?: SymbolicQuery,
): Generator<[Rule, Region]> {
  let rest = region;
  let passed: Formula[] = [];
  let last: Rule | undefined;
  for (const rule of rules.slice(0, rules.findLastIndex(isWanted) + 1)) {
    if (!rest) return;
    const condition = rest.simplify(at(current, space.formula(rule.condition)));
    if (condition === NEVER) continue;
    if (!last || !shareTable(last, rule)) {
      rest = rest.where(negate(or(passed)));
      passed = [];
    }
    const part = isWanted(rule) && rest?.where(condition);
    if (part) yield [rule, part];
    passed.push(condition);
    last = rule;
  }
}

/** A map key. Two rules with the same key give the same answer to any query. */
export const answerKey = ({ action, typeIndex, newType }: Rule): string =>
  `${action} ${typeIndex} ${newType ? TYPE_PARTS.map((part) => newType[part].id) : ""}`;

/** A map key. Two rule lists with the same key have the same conditions and answers. */
export const meaningKey = (rules: readonly Rule[]): string =>
  rules.map((rule) => `${rule.condition.id} ${answerKey(rule)}`).join(";");
