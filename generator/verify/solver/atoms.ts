// An atom says that a term is in a set of integers. The same condition can be written in many ways, and the solver
// only combines atoms that have the same term.
//
// So `isIn` normalizes: it divides out common factors and inverts the term's outermost operation where it can. In the
// best case the atom ends up testing a single variable.

import { LARGEST } from "../../core/expr.js";
import {
  beforeScaling,
  between,
  bisect,
  type IntegerSet,
  intersect,
  isSubset,
  leastOf,
  mapRuns,
  mostOf,
  only,
  overlaps,
  POWERS_OF_TWO,
  remaindersOf,
  union,
} from "../../support/integer-sets.js";
import { atom, type Formula, mapAtoms, substituteTerm } from "./formulas.js";
import { rangeFromArguments } from "./ranges.js";
import type { Term } from "./solver.js";
import {
  divisorOf,
  factorsOf,
  gcd,
  isNatural,
  mapSummands,
  offsetOf,
  operate,
  remainder,
  withoutFactor,
} from "./terms.js";

const NEGATIVE = between(-Infinity, -1);
const SIGNS = [NEGATIVE, only(0), between(1, Infinity)];
const MOST_PIECES_TRIED = 2000;

/** If the test depends only on the term's sign, returns the set of all values with a passing sign. */
function signsAsked({ range }: Term, values: IntegerSet): IntegerSet | undefined {
  const signs = SIGNS.filter((sign) => overlaps(intersect(sign, range), values));
  return signs.every((sign) => isSubset(intersect(sign, range), values)) ? union(signs) : undefined;
}

/** If a test asks only for the sign of a sum, a positive factor of all its summands can be dropped. */
function cancelled(term: Term, values: IntegerSet): Formula | undefined {
  const common = factorsOf(term.args[0]!).find(
    (factor) => leastOf(factor.range) > 0 && term.args.every((part) => factorsOf(part).includes(factor)),
  );
  const signs = common && signsAsked(term, values);
  if (!signs) return undefined;
  const rest = mapSummands(term, ([scale, part]) => [scale, withoutFactor(part, common)]);
  return isIn(rest, signs);
}

function sumIsIn(term: Term, values: IntegerSet): Formula | undefined {
  const scale = term.coefficients.reduce(gcd, 0) * Math.sign(term.coefficients[0]!);
  if (scale === 1 && term.value === 0) return cancelled(term, values);
  const primitive = mapSummands(term, ([coefficient, part]) => [coefficient / scale, part]);
  return isIn(primitive, beforeScaling(values, scale, term.value));
}

/** Rewrites a test of a `nextPow2`, quotient or remainder as a test of its argument, if that is again a set. */
function argumentIsIn(term: Term, values: IntegerSet): Formula | undefined {
  const argument = term.args[0]!;
  if (term.op === "rough") return undefined;
  if (term.op === "nextPow2") {
    const powers = intersect(intersect(values, term.range), POWERS_OF_TWO);
    const below = mapRuns(powers, (least, most) => [least === 1 ? -Infinity : least / 2 + 1, most]);
    return isIn(argument, below);
  }
  const divisor = divisorOf(term);
  if (!divisor) return undefined;
  const possible = intersect(values, term.range);
  if (term.op === "divide") {
    const dividends = mapRuns(possible, (least, most) => [least * divisor, (most + 1) * divisor - 1]);
    return isIn(argument, dividends);
  }
  const offset = offsetOf(argument);
  const bare = mapSummands(argument, (summand) => summand);
  if (offset <= 0 || !isNatural(bare)) return undefined;
  const shifted = remaindersOf(beforeScaling(possible, 1, (offset % divisor) - divisor), divisor);
  return isIn(remainder(bare, term.args[1]!), shifted);
}

/** Intervals narrow a quotient with a variable divisor only slowly, since dividend and divisor grow together. */
const dividesByVariable = ({ op, args }: Term): boolean =>
  (op === "divide" && args.every((arg) => arg.variables)) || args.some(dividesByVariable);

/**
 * Rewrites a test of a one-variable term as a test of the variable, by bisection. Undefined if that takes too many
 * pieces.
 */
function solved(term: Term, values: IntegerSet): Formula | undefined {
  const isPeriodic = term.op === "remainder" && divisorOf(term);
  if (isPeriodic || !term.variables || term.variables & (term.variables - 1)) return undefined;
  const { variables, solutions } = term.solver;
  const unknown = variables[Math.log2(term.variables)]!;
  const passes = (least: number, most: number) => {
    const run = between(least, most);
    const rangeOf = (part: Term): IntegerSet =>
      part === unknown ? run : part.variables ? rangeFromArguments(part, rangeOf) : part.range;
    const range = rangeOf(term);
    return isSubset(range, values) || (overlaps(range, values) ? undefined : false);
  };
  const key = `${term.id} ${values}`;
  const tries = dividesByVariable(term) ? MOST_PIECES_TRIED / 20 : MOST_PIECES_TRIED;
  if (!solutions.has(key)) solutions.set(key, bisect(unknown.range, passes, tries));
  const passing = solutions.get(key);
  return passing && atom(unknown, passing);
}

/** If a test asks only for the sign of a product, a positive factor can be dropped. */
function productIsIn(term: Term, values: IntegerSet): Formula | undefined {
  const positive = term.args.find((factor) => leastOf(factor.range) > 0);
  const signs = positive && signsAsked(term, values);
  return signs && isIn(withoutFactor(term, positive), signs);
}

export function isIn(term: Term, values: IntegerSet): Formula {
  const plain = atom(term, values);
  if (plain.op !== "in" || term.op === "variable") return plain;
  return (
    (term.op === "sum" ? sumIsIn : term.op === "product" ? productIsIn : argumentIsIn)(term, values) ??
    solved(term, values) ??
    plain
  );
}

/**
 * Compares two terms by testing whether `a - b` is in `differences`. `op` is the same comparison, for use if the
 * subtraction may saturate.
 */
function compare(op: "less" | "equal", a: Term, b: Term, differences: IntegerSet): Formula {
  // A comparison with a constant needs no subtraction, which might leave the safe integers.
  if (b.op === "constant") return isIn(a, beforeScaling(differences, 1, -b.value));
  if (a.op === "constant") return isIn(b, beforeScaling(differences, -1, a.value));
  const difference = operate("subtract", a, b);
  return difference.op === "rough" ? isIn(operate(op, a, b), only(1)) : isIn(difference, differences);
}

export const isBelow = (a: Term, b: Term): Formula => compare("less", a, b, NEGATIVE);
export const isEqual = (a: Term, b: Term): Formula => compare("equal", a, b, only(0));
export const isPowerOfTwo = (a: Term): Formula =>
  mostOf(a.range) > LARGEST ? isIn(operate("isPow2", a, a), only(1)) : isIn(a, POWERS_OF_TWO);

/** Replaces each variable n by `terms[n]`. The result is valid only where each term is within its variable's range. */
export function substitute(formula: Formula, terms: readonly Term[]): Formula {
  const changed = terms.reduce(
    (mask, term, index) => (term.op === "variable" && term.value === index ? mask : mask | (1 << index)),
    0,
  );
  return mapAtoms(formula, changed, ({ term, values }) => isIn(substituteTerm(term, terms), values));
}
