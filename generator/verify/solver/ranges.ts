// Interval arithmetic: computes the range of a term from the ranges of its arguments.

import { applyOperator, nextPow2Of } from "../../core/expr.js";
import {
  between,
  type IntegerSet,
  intersect,
  isSingle,
  isSubset,
  leastOf,
  mapRuns,
  mostOf,
  only,
  POWERS_OF_TWO,
  remaindersOf,
} from "../../support/integer-sets.js";
import { ROUGH_OPERATORS, roughRange } from "./rough.js";
import type { Term, TermNode } from "./solver.js";

const magnitudeOf = (values: IntegerSet) => Math.max(-leastOf(values), mostOf(values));

/** The range of an operation that is monotonic in each argument, and so has its extremes at the corners. */
function overCorners(a: IntegerSet, b: IntegerSet, apply: (x: number, y: number) => number): IntegerSet {
  const first = apply(leastOf(a), leastOf(b));
  const second = apply(leastOf(a), mostOf(b));
  const third = apply(mostOf(a), leastOf(b));
  const fourth = apply(mostOf(a), mostOf(b));
  return between(Math.min(first, second, third, fourth) + 0, Math.max(first, second, third, fourth) + 0);
}

export function multiplyRanges(a: IntegerSet, b: IntegerSet): IntegerSet {
  const hull = overCorners(a, b, (x, y) => x * y);
  const arePowers = isSubset(a, POWERS_OF_TWO) && isSubset(b, POWERS_OF_TWO);
  return arePowers && mostOf(hull) <= mostOf(POWERS_OF_TWO) ? intersect(hull, POWERS_OF_TWO) : hull;
}

function rangeOfSum({ args, coefficients, value }: TermNode, rangeOf: (arg: Term) => IntegerSet): IntegerSet {
  let [least, most] = [value, value];
  args.forEach((arg, index) => {
    const range = rangeOf(arg);
    const [x, y] = [coefficients[index]! * leastOf(range), coefficients[index]! * mostOf(range)];
    least += Math.min(x, y);
    most += Math.max(x, y);
  });
  return between(least, most);
}

function rangeOfDivision(op: "divide" | "remainder", a: IntegerSet, b: IntegerSet): IntegerSet {
  if (isSingle(a) && isSingle(b)) return only(applyOperator(op, leastOf(a), leastOf(b), 0) + 0);
  if (op === "divide") {
    if (leastOf(b) > 0) return overCorners(a, b, (x, y) => Math.floor(x / y));
    return between(leastOf(a) >= 0 && leastOf(b) >= 0 ? 0 : -magnitudeOf(a), magnitudeOf(a));
  }
  const largest = Math.max(0, Math.min(magnitudeOf(a), magnitudeOf(b) - 1));
  if (leastOf(a) < 0) return between(0 - largest, largest);
  if (leastOf(b) > mostOf(a)) return a;
  return isSingle(b) && leastOf(b) > 0 ? remaindersOf(a, leastOf(b)) : between(0, largest);
}

/** The range of an operation. It is exact if each argument has a single value. */
export function rangeFromArguments(term: TermNode, rangeOf: (arg: Term) => IntegerSet): IntegerSet {
  term.solver.spend(2);
  if (term.op === "sum") return rangeOfSum(term, rangeOf);
  const ranges = term.args.map(rangeOf);
  if (ranges.some((range) => range.length === 0)) return [];
  if (term.op === "rough") return roughRange(ROUGH_OPERATORS[term.value]!, ranges[0]!, ranges[1]!);
  if (term.op === "product") return ranges.reduce(multiplyRanges);
  if (term.op === "divide" || term.op === "remainder")
    return rangeOfDivision(term.op, ranges[0]!, ranges[1]!);
  return intersect(
    mapRuns(ranges[0]!, (least, most) => [nextPow2Of(least), nextPow2Of(most)]),
    POWERS_OF_TWO,
  );
}
