// Integer terms in a normal form, so that the same quantity, however written, is one object:
// polynomials over variables, quotients, remainders and next powers of two.
import { applyOperator } from "../../core/expr.js";
import { OutOfReach, spend } from "./budget.js";
import { rangeFromParts } from "./ranges.js";
import { between, isSingle, leastOf, mostOf, only, type Values } from "./values.js";

export type TermOperator = "sum" | "product" | "divide" | "remainder" | "nextPow2";

export interface Shape {
  readonly op: TermOperator | "constant" | "variable";
  readonly args: readonly Term[];
  /** A sum has one for each argument. */
  readonly coefficients: readonly number[];
  /** The value of a constant, the index of a variable, or the constant part of a sum. */
  readonly value: number;
}

export interface Term extends Shape {
  readonly id: number;
  /** Bit n is set if the term reads variable n. */
  readonly variables: number;
  /** Holds every value that the term can have. */
  readonly range: Values;
}

/** A value for each variable. */
export type Point = readonly number[];

/** Below this, floating point is exact and no product saturates, so the laws of algebra hold. */
const LARGEST = 2 ** 51;
const MOST_REMEMBERED = 1 << 18;

const known = new Map<string | number, Term>();
let nextId = 0;

export const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : Math.abs(a));

function create({ op, args, coefficients, value }: Shape, variables: number, range: Values): Term {
  return { op, args, coefficients, value, id: nextId++, variables, range };
}

function remember(key: string | number, term: Term): Term {
  if (known.size >= MOST_REMEMBERED) known.clear();
  known.set(key, term);
  return term;
}

const leaf = (op: Shape["op"], value: number): Shape => ({ op, args: [], coefficients: [], value });

export const variable = (index: number, least: number, most: number): Term =>
  create(leaf("variable", index), 1 << index, between(least, most));

export function number(value: number): Term {
  if (Math.abs(value) > LARGEST) throw new OutOfReach();
  return known.get(value) ?? remember(value, create(leaf("constant", value + 0), 0, only(value + 0)));
}

function compound(op: TermOperator, args: readonly Term[], coefficients: number[] = [], value = 0): Term {
  spend(4);
  let key = op + value;
  let variables = 0;
  let magnitude = Math.abs(value);
  args.forEach((arg, index) => {
    key += ` ${arg.id} ${coefficients[index] ?? ""}`;
    variables |= arg.variables;
    magnitude += Math.abs(coefficients[index] ?? 0) * Math.max(-leastOf(arg.range), mostOf(arg.range));
  });
  const found = known.get(key);
  if (found) return found;
  const shape = { op, args, coefficients, value };
  const range = rangeFromParts(shape, (arg) => arg.range);
  if (Math.max(magnitude, -leastOf(range), mostOf(range)) > LARGEST) throw new OutOfReach();
  return remember(key, isSingle(range) ? number(leastOf(range)) : create(shape, variables, range));
}

export type Part = readonly [coefficient: number, term: Term];

/** The term is the sum of these and of `offsetOf`. */
export const partsOf = (term: Term): Part[] =>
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
export function divisorOf({ args: [, divisor] }: Shape): number | undefined {
  return divisor?.op === "constant" && divisor.value > 0 ? divisor.value : undefined;
}

/** A product of factors that are no sums. */
export const monomial = (factors: readonly Term[]): Term =>
  factors.length > 1
    ? compound(
        "product",
        factors.toSorted((a, b) => a.id - b.id),
      )
    : (factors[0] ?? number(1));

/** `y * (x / y)` as `x - x % y`, which shows how near to x it is. */
function withoutQuotient(coefficient: number, factors: readonly Term[]): Part | undefined {
  for (const quotient of factors) {
    if (quotient.op !== "divide") continue;
    const [dividend, divisor] = quotient.args as [Term, Term];
    const [part, ...others] = partsOf(divisor);
    if (
      !isNatural(dividend) ||
      leastOf(divisor.range) < 1 ||
      others.length > 0 ||
      (part && offsetOf(divisor))
    )
      continue;
    const scale = part?.[0] ?? divisor.value;
    const rest = [...factors];
    const take = (factor: Term) => rest.includes(factor) && rest.splice(rest.indexOf(factor), 1);
    if (coefficient % scale === 0 && [quotient, ...(part ? factorsOf(part[1]) : [])].every(take))
      return [coefficient / scale, rest.reduce(times, minus(dividend, remainder(dividend, divisor)))];
  }
  return undefined;
}

export function sum(parts: readonly Part[], offset = 0): Term {
  const coefficients = new Map<Term, number>();
  let total = offset;
  const include = ([scale, term]: Part) => {
    total += number(scale * offsetOf(term)).value;
    for (const [own, part] of partsOf(term)) {
      const coefficient = number(scale * own).value;
      const rewritten = withoutQuotient(coefficient, factorsOf(part));
      if (rewritten) include(rewritten);
      else coefficients.set(part, (coefficients.get(part) ?? 0) + coefficient);
    }
  };
  for (const part of parts) if (part[0]) include(part);
  const args = [...coefficients.keys()].filter((arg) => coefficients.get(arg)).sort((a, b) => a.id - b.id);
  if (args.length === 0) return number(total);
  if (args.length === 1 && total === 0 && coefficients.get(args[0]!) === 1) return args[0]!;
  return compound(
    "sum",
    args,
    args.map((arg) => coefficients.get(arg)!),
    total,
  );
}

const combination = (a: Term, scale: number, b: Term): Term =>
  sum([
    [1, a],
    [scale, b],
  ]);
export const plus = (a: Term, b: Term): Term => combination(a, 1, b);
export const minus = (a: Term, b: Term): Term => combination(a, -1, b);

export function times(a: Term, b: Term): Term {
  const products = partsOf(a).flatMap(([x, first]) =>
    partsOf(b).map(([y, second]): Part => {
      const factors = [...factorsOf(first), ...factorsOf(second)];
      return withoutQuotient(number(x * y).value, factors) ?? [x * y, monomial(factors)];
    }),
  );
  return sum([...products, [offsetOf(a), b], [offsetOf(b), a]], -number(offsetOf(a) * offsetOf(b)).value);
}

/** `a / b` if it is a polynomial. */
function exactQuotient(a: Term, b: Term): Term | undefined {
  if (b.op === "sum" || leastOf(b.range) < 1) return undefined;
  const parts = partsOf(a);
  if (b.op === "constant") {
    if (offsetOf(a) % b.value || parts.some(([coefficient]) => coefficient % b.value)) return undefined;
    return sum(
      parts.map(([coefficient, part]) => [coefficient / b.value, part]),
      offsetOf(a) / b.value,
    );
  }
  if (offsetOf(a) || !parts.every(([, part]) => factorsOf(part).includes(b))) return undefined;
  return sum(
    parts.map(([coefficient, part]) => {
      const factors = factorsOf(part);
      return [coefficient, monomial(factors.toSpliced(factors.indexOf(b), 1))];
    }),
  );
}

export const divide = (a: Term, b: Term): Term => exactQuotient(a, b) ?? compound("divide", [a, b]);

/** A term without negative values that leaves the same remainder. */
function reducedModulo(term: Term, modulus: number): Term {
  const unwrapped = sum(
    partsOf(term).map(([coefficient, part]) => [
      coefficient,
      part.op === "remainder" && (divisorOf(part) ?? NaN) % modulus === 0 ? part.args[0]! : part,
    ]),
    offsetOf(term),
  );
  const wrap = (value: number) => ((value % modulus) + modulus) % modulus;
  const reduced = sum(
    partsOf(unwrapped).map(([coefficient, part]) => [wrap(coefficient), part]),
    wrap(offsetOf(unwrapped)),
  );
  return isNatural(reduced) ? reduced : term;
}

export function remainder(a: Term, b: Term): Term {
  if (exactQuotient(a, b)) return number(0);
  const isPlain = b.op === "constant" && b.value > 0 && isNatural(a);
  return compound("remainder", [isPlain ? reducedModulo(a, b.value) : a, b]);
}

export const nextPow2 = (a: Term): Term => (a.op === "nextPow2" ? a : compound("nextPow2", [a]));

/** The term with `map` of each argument. */
export function mapArguments(term: Term, map: (arg: Term) => Term): Term {
  const args = term.args.map(map);
  if (args.every((arg, index) => arg === term.args[index])) return term;
  if (term.op === "product") return args.reduce(times);
  if (term.op === "nextPow2") return nextPow2(args[0]!);
  if (term.op !== "sum") return (term.op === "divide" ? divide : remainder)(args[0]!, args[1]!);
  return sum(
    args.map((arg, index) => [term.coefficients[index]!, arg]),
    term.value,
  );
}

export function valueAt(term: Term, point: Point): number {
  const { op, args, coefficients, value } = term;
  if (op === "variable") return point[value]!;
  if (op === "constant") return value;
  spend(1);
  if (op === "sum")
    return args.reduce((total, arg, index) => total + coefficients[index]! * valueAt(arg, point), value);
  if (op === "product") return args.reduce((total, arg) => total * valueAt(arg, point), 1);
  return applyOperator(op, valueAt(args[0]!, point), args[1] ? valueAt(args[1], point) : 0, 0);
}
