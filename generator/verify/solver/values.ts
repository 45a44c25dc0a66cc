// Sets of integers.

/** The first and last member of each run, ascending. Runs do not touch, and the outer ends may be infinite. */
export type Values = readonly number[];

export const NONE: Values = [];
export const only = (value: number): Values => [value, value];
export const between = (least: number, most: number): Values => (least <= most ? [least, most] : NONE);
export const leastOf = (values: Values): number => values[0]!;
export const mostOf = (values: Values): number => values[values.length - 1]!;
export const isSingle = (values: Values): boolean => values.length === 2 && values[0] === values[1];

export function runsOf(values: Values): [least: number, most: number][] {
  const runs: [number, number][] = [];
  for (let at = 0; at < values.length; at += 2) runs.push([values[at]!, values[at + 1]!]);
  return runs;
}

/** The runs may be empty, overlap and come in any order. */
export function fromRuns(runs: readonly (readonly [number, number])[]): Values {
  const values: number[] = [];
  for (const [least, most] of runs.toSorted((a, b) => a[0] - b[0] || 0)) {
    if (least > most) continue;
    if (values.length > 0 && least <= mostOf(values) + 1)
      values[values.length - 1] = Math.max(most, mostOf(values));
    else values.push(least, most);
  }
  return values;
}

export const mapRuns = (values: Values, map: (least: number, most: number) => [number, number]): Values =>
  fromRuns(runsOf(values).map(([least, most]) => map(least, most)));

export const POWERS_OF_TWO = fromRuns(Array.from({ length: 53 }, (_, power) => [2 ** power, 2 ** power]));

export const countOf = (values: Values): number =>
  runsOf(values).reduce((count, [least, most]) => count + most - least + 1, 0);

export function has(values: Values, value: number): boolean {
  for (let at = 0; at < values.length && values[at]! <= value; at += 2)
    if (value <= values[at + 1]!) return true;
  return false;
}

export function intersect(a: Values, b: Values): Values {
  const values: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    const least = Math.max(a[i]!, b[j]!);
    const most = Math.min(a[i + 1]!, b[j + 1]!);
    if (least <= most) values.push(least, most);
    if (a[i + 1]! < b[j + 1]!) i += 2;
    else j += 2;
  }
  return values;
}

export function overlaps(a: Values, b: Values): boolean {
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (a[i + 1]! < b[j]!) i += 2;
    else if (b[j + 1]! < a[i]!) j += 2;
    else return true;
  }
  return false;
}

export function isSubset(a: Values, b: Values): boolean {
  for (let i = 0, j = 0; i < a.length; i += 2) {
    while (j < b.length && b[j + 1]! < a[i]!) j += 2;
    if (j >= b.length || b[j]! > a[i]! || b[j + 1]! < a[i + 1]!) return false;
  }
  return true;
}

export const union = (sets: readonly Values[]): Values => fromRuns(sets.flatMap(runsOf));

export function complement(values: Values): Values {
  const ends = [-Infinity, ...values.map((value, at) => (at % 2 ? value + 1 : value - 1)), Infinity];
  return ends.slice(leastOf(values) === -Infinity ? 2 : 0, mostOf(values) === Infinity ? -2 : undefined);
}

/** The x for which `scale * x + offset` is in the set. */
export const beforeScaling = (values: Values, scale: number, offset: number): Values =>
  mapRuns(values, (least, most) => {
    const [from, to] = scale > 0 ? [least, most] : [most, least];
    return [Math.ceil((from - offset) / scale) + 0, Math.floor((to - offset) / scale) + 0];
  });

/** The remainders of a set without negative members. */
export const remaindersOf = (values: Values, modulus: number): Values =>
  fromRuns(
    runsOf(values).flatMap(([least, most]): [number, number][] => {
      if (most - least >= modulus - 1) return [[0, modulus - 1]];
      const [first, last] = [least % modulus, most % modulus];
      if (first <= last) return [[first, last]];
      return [
        [0, last],
        [first, modulus - 1],
      ];
    }),
  );

/** Where to cut a range. Small sizes are where rules differ, so a wide range is cut near its low end. */
export const middleOf = (least: number, most: number): number =>
  Math.floor(least > 0 && most > 4 * least ? Math.sqrt(least * most) : (least + most) / 2);
