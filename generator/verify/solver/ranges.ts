// Interval arithmetic: what a term can be, given what its arguments can be.
import { applyOperator, nextPow2Of } from "../../core/expr.js";
import { spend } from "./budget.js";
import type { Shape, Term } from "./terms.js";
import {
  between,
  intersect,
  isSingle,
  isSubset,
  leastOf,
  mapRuns,
  mostOf,
  only,
  POWERS_OF_TWO,
  remaindersOf,
  type Values,
} from "./values.js";

const magnitudeOf = (values: Values) => Math.max(-leastOf(values), mostOf(values));

/** For an operation that is monotonic in each argument. */
function overCorners(a: Values, b: Values, apply: (x: number, y: number) => number): Values {
  const corners = [leastOf(a), mostOf(a)].flatMap((x) => [apply(x, leastOf(b)), apply(x, mostOf(b))]);
  return between(Math.min(...corners) + 0, Math.max(...corners) + 0);
}

export function multiplyRanges(a: Values, b: Values): Values {
  const hull = overCorners(a, b, (x, y) => x * y);
  const arePowers = isSubset(a, POWERS_OF_TWO) && isSubset(b, POWERS_OF_TWO);
  return arePowers && mostOf(hull) <= mostOf(POWERS_OF_TWO) ? intersect(hull, POWERS_OF_TWO) : hull;
}

function rangeOfSum({ args, coefficients, value }: Shape, rangeOf: (arg: Term) => Values): Values {
  let [least, most] = [value, value];
  args.forEach((arg, index) => {
    const range = rangeOf(arg);
    const [x, y] = [coefficients[index]! * leastOf(range), coefficients[index]! * mostOf(range)];
    least += Math.min(x, y);
    most += Math.max(x, y);
  });
  return between(least, most);
}

function rangeOfDivision(op: "divide" | "remainder", a: Values, b: Values): Values {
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

/** Of a term that is no constant or variable. It is exact if each argument has a single value. */
export function rangeFromParts(term: Shape, rangeOf: (arg: Term) => Values): Values {
  spend(2);
  if (term.op === "sum") return rangeOfSum(term, rangeOf);
  const ranges = term.args.map(rangeOf);
  if (ranges.some((range) => range.length === 0)) return [];
  if (term.op === "product") return ranges.reduce(multiplyRanges);
  if (term.op === "divide" || term.op === "remainder")
    return rangeOfDivision(term.op, ranges[0]!, ranges[1]!);
  return intersect(
    mapRuns(ranges[0]!, (least, most) => [nextPow2Of(least), nextPow2Of(most)]),
    POWERS_OF_TWO,
  );
}
