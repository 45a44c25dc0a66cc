// Writes what runtime/columns.ts reads.
import {
  addressSpaceOf,
  elementSizeOf,
  isScalableVector,
  kindOf,
  lanesOf,
  type Type,
} from "legalgen/runtime";
import { SCALABLE_BIAS } from "../../../../runtime/format.js";

export type Column = readonly number[];

export function listColumns(lists: readonly Column[]): Column[] {
  const ends: number[] = [];
  for (const { length } of lists) ends.push((ends.at(-1) ?? 0) + length);
  return [ends, lists.flat()];
}

const countOf = (type: Type) => lanesOf(type) + (isScalableVector(type) ? SCALABLE_BIAS : 0);

export const typeColumns = (types: readonly Type[]): Column[] =>
  [countOf, kindOf, elementSizeOf, addressSpaceOf].map((part) => types.map((type) => part(type)));

export const joinColumns = (columns: readonly Column[]): number[] =>
  columns.flatMap((column) => [column.length, ...column.map((value, at) => value - (column[at - 1] ?? 0))]);
