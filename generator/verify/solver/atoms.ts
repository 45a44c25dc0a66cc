// Brings "this term is in this set" into a normal form, at best a set of values of one variable.
import { nextPow2Of } from "../../core/expr.js";
import { atom, type Formula, mapAtoms, substituteTerm } from "./formulas.js";
import { rangeFromParts } from "./ranges.js";
import {
  divisorOf,
  factorsOf,
  gcd,
  isNatural,
  minus,
  monomial,
  offsetOf,
  partsOf,
  remainder,
  sum,
  type Term,
} from "./terms.js";
import {
  beforeScaling,
  between,
  fromRuns,
  intersect,
  isSubset,
  leastOf,
  mapRuns,
  middleOf,
  only,
  overlaps,
  POWERS_OF_TWO,
  remaindersOf,
  runsOf,
  union,
  type Values,
} from "./values.js";

const NEGATIVE = between(-Infinity, -1);
const SIGNS = [NEGATIVE, only(0), between(1, Infinity)];
const MOST_PIECES_TRIED = 2000;

/** Without a positive factor of all its parts, if only the sum's sign is asked for. */
function cancelled(term: Term, values: Values): Formula | undefined {
  const parts = partsOf(term);
  const common = factorsOf(term.args[0]!).find(
    (factor) => leastOf(factor.range) > 0 && parts.every(([, part]) => factorsOf(part).includes(factor)),
  );
  if (!common) return undefined;
  const signs = SIGNS.filter((sign) => overlaps(intersect(sign, term.range), values));
  if (!signs.every((sign) => isSubset(intersect(sign, term.range), values))) return undefined;
  const rest = (part: Term) => monomial(factorsOf(part).toSpliced(factorsOf(part).indexOf(common), 1));
  return isIn(sum(parts.map(([coefficient, part]) => [coefficient, rest(part)])), union(signs));
}

function sumIsIn(term: Term, values: Values): Formula | undefined {
  const scale = term.coefficients.reduce(gcd, 0) * Math.sign(term.coefficients[0]!);
  if (scale === 1 && term.value === 0) return cancelled(term, values);
  const primitive = sum(partsOf(term).map(([coefficient, part]) => [coefficient / scale, part]));
  return isIn(primitive, beforeScaling(values, scale, term.value));
}

/** The same test on the operation's argument, where that is a set again. */
function argumentIsIn(term: Term, values: Values): Formula | undefined {
  const argument = term.args[0]!;
  if (term.op === "nextPow2") {
    const powers = intersect(intersect(values, term.range), POWERS_OF_TWO);
    return isIn(
      argument,
      mapRuns(powers, (least, most) => [least === 1 ? -Infinity : least / 2 + 1, most]),
    );
  }
  const divisor = term.op === "product" ? undefined : divisorOf(term);
  if (!divisor) return undefined;
  const possible = intersect(values, term.range);
  if (term.op === "divide") {
    return isIn(
      argument,
      mapRuns(possible, (least, most) => [least * divisor, (most + 1) * divisor - 1]),
    );
  }
  const offset = offsetOf(argument);
  const bare = sum(partsOf(argument));
  if (offset <= 0 || !isNatural(bare)) return undefined;
  const shifted = remaindersOf(beforeScaling(possible, 1, (offset % divisor) - divisor), divisor);
  return isIn(remainder(bare, term.args[1]!), shifted);
}

const onlyVariableOf = (term: Term): Term =>
  term.op === "variable" ? term : onlyVariableOf(term.args.find((arg) => arg.variables)!);

/** For a term of one variable, the values of that variable that pass, if they lie in few runs. */
function solve(term: Term, values: Values): Formula | undefined {
  const unknown = onlyVariableOf(term);
  const open = runsOf(unknown.range);
  const passing: [number, number][] = [];
  for (let tried = 0; open.length > 0; tried++) {
    if (tried > MOST_PIECES_TRIED) return undefined;
    const [least, most] = open.pop()!;
    const rangeOf = (part: Term): Values =>
      part === unknown ? [least, most] : part.variables ? rangeFromParts(part, rangeOf) : part.range;
    const range = rangeOf(term);
    if (isSubset(range, values)) passing.push([least, most]);
    else if (overlaps(range, values)) {
      const power = nextPow2Of(least);
      const cut = power < most ? power : middleOf(least, most);
      open.push([least, cut], [cut + 1, most]);
    }
  }
  return atom(unknown, fromRuns(passing));
}

const solutions = new WeakMap<Term, Map<string, Formula | undefined>>();

function solved(term: Term, values: Values): Formula | undefined {
  const isPeriodic = term.op === "remainder" && divisorOf(term);
  if (isPeriodic || term.variables & (term.variables - 1)) return undefined;
  const known = solutions.get(term) ?? new Map<string, Formula | undefined>();
  solutions.set(term, known);
  const key = values.join();
  if (!known.has(key)) known.set(key, solve(term, values));
  return known.get(key);
}

export function isIn(term: Term, values: Values): Formula {
  const plain = atom(term, values);
  if (plain.op !== "in" || term.op === "variable") return plain;
  return (term.op === "sum" ? sumIsIn : argumentIsIn)(term, values) ?? solved(term, values) ?? plain;
}

export const isBelow = (a: Term, b: Term): Formula => isIn(minus(a, b), NEGATIVE);
export const isEqual = (a: Term, b: Term): Formula => isIn(minus(a, b), only(0));

/** The formula with `terms[n]` for variable n. It is right wherever each term is in its variable's range. */
export function substitute(formula: Formula, terms: readonly Term[]): Formula {
  const changed = terms.reduce(
    (mask, term, index) => (term.op === "variable" && term.value === index ? mask : mask | (1 << index)),
    0,
  );
  return mapAtoms(formula, changed, ({ term, values }) => isIn(substituteTerm(term, terms), values));
}
