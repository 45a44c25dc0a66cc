// Writes what runtime/columns.ts reads.
import { PLAIN_TYPE_PARTS } from "../../plain.js";
import type { PlainType } from "../../target-tables.js";

export type Column = readonly number[];

export function listColumns(lists: readonly Column[]): Column[] {
  const ends: number[] = [];
  for (const { length } of lists) ends.push((ends.at(-1) ?? 0) + length);
  return [ends, lists.flat()];
}

export const typeColumns = (types: readonly PlainType[]): Column[] =>
  PLAIN_TYPE_PARTS.map((part) => types.map((type) => type[part]));

export const joinColumns = (columns: readonly Column[]): number[] =>
  columns.flatMap((column) => [column.length, ...column.map((value, at) => value - (column[at - 1] ?? 0))]);
