// The solver recognizes a quantity by the identity of its term, so `2 * (x + 1)` and `2 * x + 2` must be one object.
//
// The constructors here therefore keep terms in a normal form, and hash-cons them. A term is a polynomial whose
// unknowns are variables, quotients, remainders and next powers of two.

import { applyOperator, LARGEST } from "../../core/expr.js";
import { isSingle, leastOf, mostOf, only } from "../../support/integer-sets.js";
import { rangeFromArguments } from "./ranges.js";
import { ROUGH_OPERATORS, type RoughOperator } from "./rough.js";
import { OutOfReach, type Point, type Solver, type Term, type TermNode } from "./solver.js";

export const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : Math.abs(a));

export function number(solver: Solver, value: number): Term {
  const node = { op: "constant", args: [], coefficients: [], value: exact(value) } as const;
  return solver.terms.get(value) ?? solver.add(value, node, 0, only(node.value));
}

/**
 * Gives up on a number outside the safe integers. Within them, floating point is exact and nothing saturates, so
 * algebra is valid.
 */
function exact(value: number): number {
  if (Math.abs(value) > LARGEST) throw new OutOfReach("a number in the rules is too large for the solver");
  return value + 0;
}

function compound(op: Term["op"], args: readonly Term[], coefficients: number[] = [], value = 0): Term {
  const { solver } = args[0]!;
  solver.spend(4);
  let key = op + value;
  let variables = 0;
  // These bound every partial sum, so that no intermediate result can leave the safe integers either.
  let [least, most] = [Math.min(0, value), Math.max(0, value)];
  args.forEach((arg, index) => {
    key += ` ${arg.id} ${coefficients[index] ?? ""}`;
    variables |= arg.variables;
    const [x, y] = [leastOf(arg.range), mostOf(arg.range)].map((end) => end * (coefficients[index] ?? 0));
    least += Math.min(0, x!, y!);
    most += Math.max(0, x!, y!);
  });
  const found = solver.terms.get(key);
  if (found) return found;
  const node = { solver, op, args, coefficients, value };
  const range = rangeFromArguments(node, (arg) => arg.range);
  if (op !== "rough") exact(Math.max(-least, most, -leastOf(range), mostOf(range)));
  if (!isSingle(range)) return solver.add(key, node, variables, range);
  return solver.terms.set(key, number(solver, leastOf(range))).get(key)!;
}

export type Summand = readonly [coefficient: number, term: Term];

/** The non-constant summands of a term. Together with `offsetOf` they add up to the term. */
export const summandsOf = (term: Term): Summand[] =>
  term.op === "sum"
    ? term.args.map((arg, index) => [term.coefficients[index]!, arg])
    : term.op === "constant"
      ? []
      : [[1, term]];

export const offsetOf = (term: Term): number =>
  term.op === "sum" || term.op === "constant" ? term.value : 0;
export const factorsOf = (term: Term): readonly Term[] => (term.op === "product" ? term.args : [term]);
export const isNatural = (term: Term): boolean => leastOf(term.range) >= 0;

/** The divisor of a quotient or remainder, if it is a positive constant. */
export function divisorOf({ args: [, divisor] }: TermNode): number | undefined {
  return divisor?.op === "constant" && divisor.value > 0 ? divisor.value : undefined;
}

/** The product of these factors, none of which may be a sum. */
function monomial(solver: Solver, factors: readonly Term[]): Term {
  const sorted = factors.toSorted((a, b) => a.id - b.id);
  return sorted.length > 1 ? compound("product", sorted) : (sorted[0] ?? number(solver, 1));
}

/** The product without one of its factors. */
export const withoutFactor = (product: Term, factor: Term): Term =>
  monomial(product.solver, factorsOf(product).toSpliced(factorsOf(product).indexOf(factor), 1));

/** Rewrites `y * (x / y)` as `x - x % y`, a form in which the solver can see that it is close to x. */
function withoutQuotient(coefficient: number, factors: readonly Term[]): Summand | undefined {
  for (const quotient of factors) {
    if (quotient.op !== "divide") continue;
    const [dividend, divisor] = quotient.args as [Term, Term];
    const [part, ...others] = summandsOf(divisor);
    const isMonomial = others.length === 0 && !(part && offsetOf(divisor));
    if (!isNatural(dividend) || leastOf(divisor.range) < 1 || !isMonomial) continue;
    const scale = part?.[0] ?? divisor.value;
    const rest = [...factors];
    const take = (factor: Term) => rest.includes(factor) && rest.splice(rest.indexOf(factor), 1);
    if (coefficient % scale === 0 && [quotient, ...(part ? factorsOf(part[1]) : [])].every(take))
      return [coefficient / scale, rest.reduce(times, minus(dividend, remainder(dividend, divisor)))];
  }
  return undefined;
}

export function sum(solver: Solver, parts: readonly Summand[], offset = 0): Term {
  const coefficients = new Map<Term, number>();
  let total = offset;
  const include = ([scale, term]: Summand) => {
    total += exact(scale * offsetOf(term));
    for (const [own, part] of summandsOf(term)) {
      const coefficient = exact(scale * own);
      const rewritten = withoutQuotient(coefficient, factorsOf(part));
      if (rewritten) include(rewritten);
      else coefficients.set(part, (coefficients.get(part) ?? 0) + coefficient);
    }
  };
  for (const part of parts) if (part[0]) include(part);
  const args = [...coefficients.keys()].filter((arg) => coefficients.get(arg)).sort((a, b) => a.id - b.id);
  if (args.length === 0) return number(solver, total);
  if (args.length === 1 && total === 0 && coefficients.get(args[0]!) === 1) return args[0]!;
  return compound(
    "sum",
    args,
    args.map((arg) => coefficients.get(arg)!),
    total,
  );
}

/** Applies `map` to each summand of the term, and replaces the constant part by `offset`. */
export const mapSummands = (term: Term, map: (summand: Summand) => Summand, offset = 0): Term =>
  sum(term.solver, summandsOf(term).map(map), offset);

const combination = (a: Term, scale: number, b: Term): Term =>
  sum(a.solver, [...summandsOf(a), [scale, b]], offsetOf(a));
export const plus = (a: Term, b: Term): Term => combination(a, 1, b);
export const minus = (a: Term, b: Term): Term => combination(a, -1, b);

const negated = (a: Term): Term => sum(a.solver, [[-1, a]]);

export function times(a: Term, b: Term): Term {
  const products = summandsOf(a).flatMap(([x, first]) =>
    summandsOf(b).map(([y, second]): Summand => {
      const factors = [...factorsOf(first), ...factorsOf(second)];
      return withoutQuotient(exact(x * y), factors) ?? [x * y, monomial(a.solver, factors)];
    }),
  );
  return sum(a.solver, [...products, [offsetOf(a), b], [offsetOf(b), a]], -exact(offsetOf(a) * offsetOf(b)));
}

/** `a / b` as a polynomial, or undefined if the division may leave a remainder. */
function exactQuotient(a: Term, b: Term): Term | undefined {
  if (b.op === "sum" || leastOf(b.range) < 1) return undefined;
  const parts = summandsOf(a);
  if (b.op === "constant") {
    if (offsetOf(a) % b.value || parts.some(([coefficient]) => coefficient % b.value)) return undefined;
    return mapSummands(a, ([scale, part]) => [scale / b.value, part], offsetOf(a) / b.value);
  }
  if (offsetOf(a) || !parts.every(([, part]) => factorsOf(part).includes(b))) return undefined;
  return mapSummands(a, ([scale, part]) => [scale, withoutFactor(part, b)]);
}

/** A positive factor that both products have. */
const commonFactor = (a: Term, b: Term): Term | undefined =>
  b.op === "product"
    ? b.args.find((factor) => leastOf(factor.range) > 0 && factorsOf(a).includes(factor))
    : undefined;

export function divide(a: Term, b: Term): Term {
  const common = commonFactor(a, b);
  if (common) return divide(withoutFactor(a, common), withoutFactor(b, common));
  return exactQuotient(a, b) ?? compound("divide", [a, b]);
}

/** A simpler, non-negative term that is congruent to this one. Returns the term itself if there is none. */
function reducedModulo(term: Term, modulus: number): Term {
  const unwrap = (part: Term) =>
    part.op === "remainder" && (divisorOf(part) ?? NaN) % modulus === 0 ? part.args[0]! : part;
  const unwrapped = mapSummands(term, ([scale, part]) => [scale, unwrap(part)], offsetOf(term));
  const wrap = (value: number) => ((value % modulus) + modulus) % modulus;
  const reduced = mapSummands(unwrapped, ([scale, part]) => [wrap(scale), part], wrap(offsetOf(unwrapped)));
  return isNatural(reduced) ? reduced : term;
}

export function remainder(a: Term, b: Term): Term {
  if (exactQuotient(a, b)) return number(a.solver, 0);
  const common = commonFactor(a, b);
  if (common) return times(common, remainder(withoutFactor(a, common), withoutFactor(b, common)));
  if (leastOf(a.range) < 0 && mostOf(a.range) <= 0) return negated(remainder(negated(a), b));
  const isPlain = b.op === "constant" && b.value > 0 && isNatural(a);
  return compound("remainder", [isPlain ? reducedModulo(a, b.value) : a, b]);
}

function nextPow2(a: Term): Term {
  exact(2 * mostOf(a.range) - 1);
  return a.op === "nextPow2" ? a : compound("nextPow2", [a]);
}

const ALGEBRA: Partial<Record<RoughOperator, (a: Term, b: Term) => Term>> = {
  add: plus,
  subtract: minus,
  multiply: times,
  divide,
  remainder,
  nextPow2,
};

/** Applies an operator of the rules. The result is in normal form, or is a rough term if it might saturate. */
export function operate(op: RoughOperator, a: Term, b: Term): Term {
  const isExact = a.op !== "rough" && b.op !== "rough";
  const normal = isExact && a.solver.withBudget(Infinity, () => ALGEBRA[op]?.(a, b));
  return normal || compound("rough", [a, b], [], ROUGH_OPERATORS.indexOf(op));
}

const operatorOf = ({ op, value }: Term) =>
  op === "rough" ? ROUGH_OPERATORS[value]! : (op as RoughOperator);

/**
 * Applies `map` to each argument. The result is valid only where each new argument is within the range of the old one.
 */
export function mapArguments(term: Term, map: (arg: Term) => Term): Term {
  const args = term.args.map(map);
  if (args.every((arg, index) => arg === term.args[index])) return term;
  if (term.op === "product") return args.reduce((a, b) => operate("multiply", a, b));
  if (term.op !== "sum") return operate(operatorOf(term), args[0]!, args[1] ?? args[0]!);
  const summands = args.map((arg, index): Summand => [term.coefficients[index]!, arg]);
  const { solver } = term;
  const addTo = (total: Term, [scale, arg]: Summand) =>
    operate("add", total, operate("multiply", number(solver, scale), arg));
  return (
    solver.withBudget(Infinity, () => sum(solver, summands, term.value)) ??
    summands.reduce(addTo, number(solver, term.value))
  );
}

export function valueAt(term: Term, point: Point): number {
  const { op, args, coefficients, value } = term;
  if (op === "variable") return point[value]!;
  if (op === "constant") return value;
  term.solver.spend(0.05);
  if (op === "sum" || op === "product") {
    let total = op === "sum" ? value : 1;
    for (let at = 0; at < args.length; at++) {
      const arg = valueAt(args[at]!, point);
      total = op === "sum" ? total + coefficients[at]! * arg : total * arg;
    }
    return total;
  }
  return applyOperator(operatorOf(term), valueAt(args[0]!, point), args[1] ? valueAt(args[1], point) : 0, 0);
}
