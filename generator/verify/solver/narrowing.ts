// Backward constraint propagation: from the range of a sum, product or remainder, derives narrower ranges for its
// arguments.

import {
  beforeScaling,
  between,
  type IntegerSet,
  isSingle,
  isSubset,
  leastOf,
  mostOf,
  only,
  POWERS_OF_TWO,
  union,
} from "../../support/integer-sets.js";
import { isIn } from "./atoms.js";
import type { Formula } from "./formulas.js";
import { multiplyRanges } from "./ranges.js";
import type { Term } from "./solver.js";
import { divisorOf, isNatural } from "./terms.js";

type RangeOf = (term: Term) => IntegerSet;
type TermBound = readonly [Term, IntegerSet];

const MOST_PERIODS = 16;

function boundsInSum({ args, coefficients }: Term, values: IntegerSet, rangeOf: RangeOf): TermBound[] {
  const ranges = args.map(rangeOf);
  const isDifference = args.length === 2 && coefficients[0] === 1 && coefficients[1] === -1;
  if (isDifference && isSingle(values)) {
    return [
      [args[0]!, beforeScaling(ranges[1]!, 1, -leastOf(values))],
      [args[1]!, beforeScaling(ranges[0]!, 1, leastOf(values))],
    ];
  }
  const scaled = ranges.map((range, index) => multiplyRanges(range, only(coefficients[index]!)));
  const [least, most] = [leastOf, mostOf].map((end) =>
    scaled.reduce((total, range) => total + end(range), 0),
  );
  return args.map((arg, index) => {
    const own = scaled[index]!;
    const left = between(leastOf(values) - (most! - mostOf(own)), mostOf(values) - (least! - leastOf(own)));
    return [arg, beforeScaling(left, coefficients[index]!, 0)];
  });
}

function boundsInProduct({ args }: Term, values: IntegerSet, rangeOf: RangeOf): TermBound[] {
  const ranges = args.map(rangeOf);
  if (ranges.some((range) => leastOf(range) < 1)) return [];
  const isPower = isSubset(values, POWERS_OF_TWO);
  return args.flatMap((arg, index): TermBound[] => {
    const others = ranges.toSpliced(index, 1).reduce(multiplyRanges);
    const least = Math.ceil(leastOf(values) / mostOf(others));
    const own = between(least, Math.floor(mostOf(values) / leastOf(others)));
    return (isPower ? [own, POWERS_OF_TWO] : [own]).map((bound) => [arg, bound]);
  });
}

function boundsInRemainder(term: Term, values: IntegerSet, rangeOf: RangeOf): TermBound[] {
  const [dividend, divisor] = term.args as [Term, Term];
  const range = rangeOf(dividend);
  const modulus = divisorOf(term);
  if (!modulus) {
    const dividesPower = mostOf(values) === 0 && isSubset(range, POWERS_OF_TWO) && leastOf(divisor.range) > 0;
    return dividesPower ? [[divisor, POWERS_OF_TWO]] : [];
  }
  const first = Math.floor(leastOf(range) / modulus);
  const length = Math.floor(mostOf(range) / modulus) - first + 1;
  if (!isNatural(dividend) || length > MOST_PERIODS) return [];
  const periods = Array.from({ length }, (_, period) =>
    beforeScaling(values, 1, -(first + period) * modulus),
  );
  return [[dividend, union(periods)]];
}

const BOUNDS: Partial<Record<Term["op"], typeof boundsInSum>> = {
  sum: boundsInSum,
  product: boundsInProduct,
  remainder: boundsInRemainder,
};

/**
 * The bounds on the arguments that are news to `rangeOf`. `values` must be within the term's range, and a sum must
 * have no constant part.
 */
export function consequencesOf(term: Term, values: IntegerSet, rangeOf: RangeOf): Formula[] {
  return (BOUNDS[term.op]?.(term, values, rangeOf) ?? [])
    .filter(([arg, bound]) => !isSubset(rangeOf(arg), bound))
    .map(([arg, bound]) => isIn(arg, bound));
}
