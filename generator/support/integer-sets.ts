// Operations on the integer sets of piecewise.ts. A run is a range of consecutive members, given by its inclusive
// bounds.
import type { IntegerSet } from "./piecewise.js";

export { complement, contains, type IntegerSet } from "./piecewise.js";

export type Run = readonly [least: number, most: number];

/** The first non-member after the run that starts at `set[at]`. */
const endOf = (set: IntegerSet, at: number): number => (at + 1 < set.length ? set[at + 1]! : Infinity);

export const NONE: IntegerSet = [];
export const only = (value: number): IntegerSet => [value, value + 1];
export const between = (least: number, most: number): IntegerSet =>
  least <= most ? (most === Infinity ? [least] : [least, most + 1]) : NONE;
export const leastOf = (set: IntegerSet): number => set[0]!;
export const mostOf = (set: IntegerSet): number => (set.length % 2 ? Infinity : set[set.length - 1]! - 1);
export const isSingle = (set: IntegerSet): boolean => set.length === 2 && set[0]! + 1 === set[1];

export function runsOf(set: IntegerSet): Run[] {
  const runs: Run[] = [];
  for (let at = 0; at < set.length; at += 2) runs.push([set[at]!, endOf(set, at) - 1]);
  return runs;
}

/** The union of the runs, which may be empty, overlap, or be in any order. */
export function fromRuns(runs: readonly Run[]): IntegerSet {
  const flips: number[] = [];
  for (const [least, most] of runs.toSorted((a, b) => a[0] - b[0] || 0)) {
    if (least > most) continue;
    if (flips.length > 0 && least <= flips.at(-1)!) flips.push(Math.max(most + 1, flips.pop()!));
    else flips.push(least, most + 1);
  }
  if (flips.at(-1) === Infinity) flips.pop();
  return flips;
}

export const mapRuns = (set: IntegerSet, map: (least: number, most: number) => Run): IntegerSet =>
  fromRuns(runsOf(set).map(([least, most]) => map(least, most)));

export const memberCount = (set: IntegerSet): number =>
  runsOf(set).reduce((count, [least, most]) => count + most - least + 1, 0);

export const union = (sets: readonly IntegerSet[]): IntegerSet => fromRuns(sets.flatMap(runsOf));

export function intersect(a: IntegerSet, b: IntegerSet): IntegerSet {
  const flips: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    const start = Math.max(a[i]!, b[j]!);
    const end = Math.min(endOf(a, i), endOf(b, j));
    if (start < end) flips.push(start);
    if (start < end && end < Infinity) flips.push(end);
    if (end === endOf(a, i)) i += 2;
    else j += 2;
  }
  return flips;
}

export function overlaps(a: IntegerSet, b: IntegerSet): boolean {
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (endOf(a, i) <= b[j]!) i += 2;
    else if (endOf(b, j) <= a[i]!) j += 2;
    else return true;
  }
  return false;
}

export function isSubset(a: IntegerSet, b: IntegerSet): boolean {
  for (let i = 0, j = 0; i < a.length; i += 2) {
    while (j < b.length && endOf(b, j) <= a[i]!) j += 2;
    if (j >= b.length || b[j]! > a[i]! || endOf(b, j) < endOf(a, i)) return false;
  }
  return true;
}

export const POWERS_OF_TWO = fromRuns(Array.from({ length: 53 }, (_, power) => [2 ** power, 2 ** power]));

/** The set of all x for which `scale * x + offset` is in the given set. */
export const beforeScaling = (set: IntegerSet, scale: number, offset: number): IntegerSet =>
  mapRuns(set, (least, most) => {
    const [from, to] = scale > 0 ? [least, most] : [most, least];
    return [Math.ceil((from - offset) / scale) + 0, Math.floor((to - offset) / scale) + 0];
  });

/** The remainders of the set's members, none of which may be negative. */
export const remaindersOf = (set: IntegerSet, modulus: number): IntegerSet =>
  fromRuns(
    runsOf(set).flatMap(([least, most]): Run[] => {
      if (most - least >= modulus - 1) return [[0, modulus - 1]];
      const [first, last] = [least % modulus, most % modulus];
      return runsOf(first <= last ? between(first, last) : [0, last + 1, first, modulus]);
    }),
  );

/**
 * The point at which to split a run. Rules differ mostly at small sizes, so a wide run is split at its geometric mean.
 */
export const middleOf = (least: number, most: number): number =>
  Math.floor(
    least > 0 && most > 4 * least ? Math.sqrt(least * most) : least + Math.floor((most - least) / 2),
  );

/**
 * Finds the members of `domain` that pass a test, by bisection. `passes` returns true if a whole run passes, false if
 * none of it does, and undefined to have the run split. Returns undefined if that takes more than `mostTries` runs.
 */
export function bisect(
  domain: IntegerSet,
  passes: (least: number, most: number) => boolean | undefined,
  mostTries: number,
): IntegerSet | undefined {
  const open = runsOf(domain);
  const passing: Run[] = [];
  for (let tries = 0; open.length > 0; tries++) {
    if (tries > mostTries) return undefined;
    const [least, most] = open.pop()!;
    const verdict = passes(least, most);
    if (verdict) passing.push([least, most]);
    if (verdict !== undefined) continue;
    // Rules change their answer at powers of two more often than elsewhere.
    const power = POWERS_OF_TWO.find((flip, at) => at % 2 === 0 && flip >= least) ?? most;
    const cut = power < most ? power : middleOf(least, most);
    open.push([least, cut], [cut + 1, most]);
  }
  return fromRuns(passing);
}
