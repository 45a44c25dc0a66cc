// Piecewise-constant functions of one integer, and sets of integers, both stored as sorted breakpoints.

/** `values[i]` holds from `starts[i]` up to the next start. The first start is -Infinity. */
export interface Piecewise<T> {
  readonly starts: readonly number[];
  readonly values: readonly T[];
}

/**
 * A set of integers, stored as the sorted points where membership flips. A set with no lower bound starts with
 * -Infinity.
 */
export type IntegerSet = readonly number[];

/** How many of the sorted points are at or below the value. */
export function rankOf(points: readonly number[], value: number): number {
  let [low, high] = [0, points.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (points[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const contains = (set: IntegerSet, value: number): boolean => rankOf(set, value) % 2 === 1;

/** True if the set contains the whole range, false if it contains none of it, and undefined otherwise. */
export function containsRange(set: IntegerSet, least: number, most: number): boolean | undefined {
  const rank = rankOf(set, least);
  return rank === rankOf(set, most) ? rank % 2 === 1 : undefined;
}

export const complement = (set: IntegerSet): IntegerSet =>
  set[0] === -Infinity ? set.slice(1) : [-Infinity, ...set];

/**
 * Builds a set whose membership changes only at the given points. Values below the first point are members if that
 * point is.
 */
export function setWhere(points: readonly number[], isMember: (point: number) => boolean): IntegerSet {
  const flips: number[] = [];
  points
    .toSorted((a, b) => a - b)
    .forEach((point, index) => {
      if (isMember(point) !== (flips.length % 2 === 1)) flips.push(index === 0 ? -Infinity : point);
    });
  return flips;
}

/** Builds a piecewise function, merging adjacent pieces that have the same value. */
export function joined<T>(starts: readonly number[], values: readonly T[]): Piecewise<T> {
  const differs = (_: unknown, index: number) => index === 0 || values[index] !== values[index - 1];
  return { starts: starts.filter(differs), values: values.filter(differs) };
}

/**
 * How `overlay` treats a value: it skips an `idle` value, collects an `open` one, and collects nothing more after a
 * `final` one.
 */
export type Role = "idle" | "open" | "final";

/**
 * Combines the functions into one, whose value in each piece is the list of their values there, in order. The time is
 * proportional to the size of the result, so a long list of nested or disjoint ranges does not take quadratic time.
 */
export function overlay<T>(
  functions: readonly Piecewise<T>[],
  roleOf: (value: T) => Role,
  spend: (work: number) => void,
): Piecewise<T[]> {
  const points = new Set<number>([-Infinity]);
  for (const each of functions) for (const start of each.starts) points.add(start);
  const starts = [...points].sort((a, b) => a - b);
  const values = starts.map((): T[] => []);
  // A union-find forest that skips the pieces which already have a final value.
  const next = starts.map((_, index) => index);
  next.push(starts.length);
  const firstOpen = (from: number) => {
    let piece = from;
    while (next[piece] !== piece) {
      next[piece] = next[next[piece]!]!;
      piece = next[piece]!;
    }
    return piece;
  };

  for (const each of functions) {
    let work = each.values.length;
    each.values.forEach((value, index) => {
      const role = roleOf(value);
      if (role === "idle") return;
      const end = each.starts[index + 1] ?? Infinity;
      let piece = firstOpen(rankOf(starts, each.starts[index]!) - 1);
      for (; piece < starts.length && starts[piece]! < end; piece = firstOpen(piece + 1), work++) {
        values[piece]!.push(value);
        if (role === "final") next[piece] = piece + 1;
      }
    });
    spend(work);
  }
  return { starts, values };
}
