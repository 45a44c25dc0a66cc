// Interval arithmetic cannot refute relations between variables, such as x < y < z <= x.
//
// This file turns a region's facts into linear inequalities and applies Fourier-Motzkin elimination. Each nonlinear
// term, such as a product or a quotient, becomes an unknown of its own, with linear bounds that relate it to its
// arguments.

import { type IntegerSet, leastOf, mostOf } from "../../support/integer-sets.js";
import type { Region } from "./region.js";
import type { Term } from "./solver.js";
import {
  divide,
  divisorOf,
  gcd,
  minus,
  offsetOf,
  type Summand,
  sum,
  summandsOf,
  times,
  withoutFactor,
} from "./terms.js";

/** The inequality `sum of coefficient * term over parts + offset >= 0`. */
interface Inequality {
  readonly parts: ReadonlyMap<Term, number>;
  readonly offset: number;
}

const MOST_INEQUALITIES = 200;
/** Only bounds this close to 0 are multiplied by divisors. Larger ones rarely add anything to the variables' ranges. */
const NEAR = 2;

/**
 * Builds an inequality and divides it by the gcd of its coefficients. Undefined if the numbers are too large to be
 * exact.
 */
function inequality(given: readonly Summand[], constant: number): Inequality | undefined {
  given[0]![1].solver.spend(2);
  const parts = new Map<Term, number>();
  let offset = constant;
  let magnitude = Math.abs(constant);
  for (const [scale, term] of given) {
    offset += scale * offsetOf(term);
    magnitude += Math.abs(scale * offsetOf(term));
    for (const [coefficient, part] of summandsOf(term)) {
      magnitude += Math.abs(scale * coefficient);
      parts.set(part, (parts.get(part) ?? 0) + scale * coefficient);
      if (!parts.get(part)) parts.delete(part);
    }
  }
  if (magnitude > 2 ** 52) return undefined;
  const divisor = [...parts.values()].reduce(gcd, 0) || 1;
  for (const [part, coefficient] of parts) parts.set(part, coefficient / divisor);
  return { parts, offset: Math.floor(offset / divisor) };
}

/** An upper bound on `a - b`, from the region's ranges alone. */
function mostOfDifference(region: Region, a: Term, b: Term): number {
  return Math.min(mostOf(region.rangeOf(minus(a, b))), -leastOf(region.rangeOf(minus(b, a))));
}

/**
 * A lower bound on `larger - smaller` for two products of two positive factors, if each factor of `larger` is at least
 * its counterpart.
 */
function marginOfProducts(region: Region, smaller: Term, larger: Term): number | undefined {
  for (const factors of [larger.args, larger.args.toReversed()]) {
    const differences = factors.map((factor, index) =>
      mostOfDifference(region, smaller.args[index]!, factor),
    );
    if (Math.max(...differences) <= 0) return -Math.min(...differences);
  }
  return undefined;
}

/**
 * Multiplies the bounds of a sum by each variable divisor in it, so that `x <= a / d` gives `x * d <= a`. Each
 * returned term is at least 0.
 */
function timesDivisors(region: Region, term: Term, values: IntegerSet): Term[] {
  const { solver } = region;
  const divisors =
    term.op === "sum" ? term.args.flatMap(({ op, args }) => (op === "divide" ? args[1]! : [])) : [];
  return divisors
    .filter((divisor) => divisor.variables && leastOf(divisor.range) > 0)
    .flatMap((divisor) =>
      [leastOf(values), mostOf(values)].flatMap((bound, isUpper) => {
        const slack = () => sum(solver, [[isUpper ? -1 : 1, term]], isUpper ? bound : -bound);
        return (Math.abs(bound) <= NEAR && solver.withBudget(Infinity, () => times(slack(), divisor))) || [];
      }),
    );
}

function inequalitiesOf(region: Region): Inequality[] {
  const found: Inequality[] = [];
  const terms = new Set(region.facts.keys());
  const products: Term[] = [];
  /** Adds the inequality `scale * a + offset >= otherScale * b`. */
  const atLeast = (scale: number, a: Term, offset: number, otherScale = 0, b = a) => {
    const given: Summand[] = [[scale, a]];
    const next = inequality([...given, [-otherScale, b]], offset);
    if (next) found.push(next);
  };
  for (const product of [...region.facts].flatMap(([term, values]) => timesDivisors(region, term, values))) {
    atLeast(1, product, 0);
    for (const [, part] of summandsOf(product)) terms.add(part);
  }
  for (const term of terms) {
    const range = region.rangeOf(term);
    atLeast(1, term, -leastOf(range));
    atLeast(-1, term, mostOf(range));
    for (const arg of term.args) if (arg.variables) terms.add(arg);
    const [first, second] = term.args as [Term, Term];
    const arePositive = term.args.every((arg) => leastOf(region.rangeOf(arg)) > 0);
    const divisor = term.op === "divide" && divisorOf(term);
    if (divisor) {
      atLeast(1, first, 0, divisor, term);
      atLeast(divisor, term, divisor - 1, 1, first);
    } else if (term.op === "product" && arePositive) {
      if (term.args.length === 2) products.push(term);
      for (const factor of term.args) {
        const others = region.rangeOf(withoutFactor(term, factor));
        atLeast(1, term, 0, leastOf(others), factor);
        if (mostOf(others) < mostOf(withoutFactor(term, factor).range))
          atLeast(mostOf(others), factor, 0, 1, term);
      }
    } else if (term.op === "nextPow2" && arePositive) {
      atLeast(1, term, 0, 1, first);
      atLeast(2, first, -1, 1, term);
    } else if ((term.op === "remainder" || term.op === "divide") && arePositive) {
      atLeast(1, first, 0, 1, term);
      if (term.op === "remainder") {
        atLeast(1, second, -1, 1, term);
        const quotient = second.variables ? region.facts.get(divide(first, second)) : undefined;
        if (quotient) atLeast(mostOf(quotient), second, 0, 1, minus(first, term));
      } else {
        atLeast(1, first, 0, leastOf(range), second);
        atLeast(mostOf(range) + 1, second, -1, 1, first);
      }
    }
  }
  for (const smaller of products) {
    for (const larger of products) {
      const margin = smaller === larger ? undefined : marginOfProducts(region, smaller, larger);
      if (margin !== undefined) atLeast(1, larger, -margin, 1, smaller);
    }
  }
  return found;
}

function combine(lower: Inequality, upper: Inequality, unknown: Term): Inequality | undefined {
  const [x, y] = [-upper.parts.get(unknown)!, lower.parts.get(unknown)!];
  const scaled = ({ parts }: Inequality, scale: number) =>
    [...parts].map(([part, coefficient]): Summand => [scale * coefficient, part]);
  if (Math.abs(x * lower.offset) + Math.abs(y * upper.offset) > 2 ** 52) return undefined;
  return inequality([...scaled(lower, x), ...scaled(upper, y)], x * lower.offset + y * upper.offset);
}

/** The unknown whose elimination makes the fewest new inequalities. */
function cheapestUnknown(system: readonly Inequality[]): Term | undefined {
  const counts = new Map<Term, [lower: number, upper: number]>();
  for (const { parts } of system) {
    for (const [part, coefficient] of parts) {
      if (!counts.has(part)) counts.set(part, [0, 0]);
      counts.get(part)![coefficient > 0 ? 0 : 1]++;
    }
  }
  return [...counts].sort(([, a], [, b]) => a[0] * a[1] - b[0] * b[1])[0]?.[0];
}

/** True if the region's facts are proved contradictory; false means unknown. */
export function factsContradict(region: Region): boolean {
  let system = inequalitiesOf(region);
  while (system.length <= MOST_INEQUALITIES) {
    if (system.some(({ parts, offset }) => parts.size === 0 && offset < 0)) return true;
    const unknown = cheapestUnknown(system);
    if (!unknown) break;
    const withSign = (sign: number) =>
      system.filter(({ parts }) => Math.sign(parts.get(unknown) ?? 0) === sign);
    const uppers = withSign(-1);
    const combined = withSign(1).flatMap((lower) =>
      uppers.flatMap((upper) => combine(lower, upper, unknown) ?? []),
    );
    system = [...withSign(0), ...combined].filter(({ parts, offset }) => parts.size > 0 || offset < 0);
  }
  return false;
}
