// Reads the tables of registers and signatures. Each is a run of columns of numbers: a length, then the
// difference of each number from the one before, since most count up.
import { internElement, internType } from "./intern.js";
import { unpack } from "./load.js";
import type { Type } from "./types.js";

/** Gives the next column, which is empty past the last. */
export type ColumnReader = () => Int32Array;

export function columnsIn(text: string): ColumnReader {
  const numbers = unpack(text);
  let end = 0;
  return () => {
    const start = end + 1;
    end = start + (numbers[end] ?? 0);
    for (let at = start + 1; at < end; at++) numbers[at]! += numbers[at - 1]!;
    return numbers.subarray(start, end);
  };
}

/** Two columns: where each list ends, and their items. The lists are frozen, since callers get to see them. */
export function readLists<T extends number>(next: ColumnReader): (readonly T[])[] {
  const ends = next();
  const items = Array.from(next()) as T[];
  return Array.from(ends, (end, row) => Object.freeze(items.slice(ends[row - 1] ?? 0, end)));
}

/** Four columns, since a type's number means nothing in another process. */
export function readTypes(next: ColumnReader): Type[] {
  const [counts, kinds, bits, spaces] = [next(), next(), next(), next()];
  return Array.from(
    counts,
    (count, at) => internType(count, internElement(kinds[at]!, bits[at]!, spaces[at]!)) as Type,
  );
}

export type Lazy<Tables> = () => Tables;

/** Puts off building tables until they are first asked for, so that loading a module costs nothing. */
export function lazily<Tables, Inputs extends unknown[]>(
  load: (...inputs: Inputs) => Tables,
  ...inputs: Inputs
): Lazy<Tables> {
  let tables: Tables | undefined;
  return () => {
    tables ??= load(...inputs);
    return tables;
  };
}
