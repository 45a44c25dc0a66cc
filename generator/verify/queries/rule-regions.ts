// Which rules answer the queries of a region.

import type { Rule } from "../../core/model.js";
import { TYPE_PARTS } from "../../core/type-expr.js";
import { substitute } from "../solver/atoms.js";
import { type Formula, NEVER, negate, or } from "../solver/formulas.js";
import type { Region } from "../solver/region.js";
import type { Term } from "../solver/solver.js";
import type { Space } from "./space.js";

/** A query that some steps have made of another, as a term for each variable. Undefined if no step has been taken yet. */
export type SymbolicQuery = readonly Term[] | undefined;

/** The condition on a first query under which the formula holds for what the steps have made of it. */
export const at = (current: SymbolicQuery, formula: Formula): Formula =>
  current ? substitute(formula, current) : formula;

/** The rules of one size table exclude each other. */
const shareTable = (a: Rule, b: Rule) =>
  a.origin.kind === "table" && b.origin.kind === "table" && a.origin.mentions === b.origin.mentions;

/** Each wanted rule with the part of the region that it answers. A part may turn out to be empty. */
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

/** The same for two rules that give the same answer to any query. */
export const answerKey = ({ action, typeIndex, newType }: Rule): string =>
  `${action} ${typeIndex} ${newType ? TYPE_PARTS.map((part) => newType[part].id) : ""}`;

/** The same for two lists with the same conditions and answers. */
export const meaningKey = (rules: readonly Rule[]): string =>
  rules.map((rule) => `${rule.condition.id} ${answerKey(rule)}`).join(";");
