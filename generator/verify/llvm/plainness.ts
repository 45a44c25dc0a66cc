// Takes queries; gives which of them a program is likelier to have. Those are run first, and shown as witnesses.
import {
  addressSpaceOf,
  elementSizeOf,
  isScalableVector,
  lanesOf,
  memoryTypeOf,
  orderingOf,
  type Type,
} from "legalgen/runtime";
import type { Query } from "../../core/model.js";
import { isSmaller } from "../queries/variables.js";

function oddityOfType(type: Type): number {
  const bits = elementSizeOf(type);
  const ofSize = [8, 16, 32, 64].includes(bits) ? 0 : bits === 1 || bits === 128 ? 1 : 3;
  const isRare = [
    ![1, 2, 4, 8, 16].includes(lanesOf(type)),
    isScalableVector(type),
    addressSpaceOf(type) > 0,
  ];
  return ofSize + 3 * isRare.filter(Boolean).length;
}

/** The higher, the rarer such a query is in programs. */
export function oddityOf({ types, memory }: Query): number {
  const ofAccess = memory ? oddityOfType(memoryTypeOf(memory)) + (orderingOf(memory) ? 2 : 0) : 0;
  return types.reduce((sum, type) => sum + oddityOfType(type), ofAccess);
}

export const byPlainness = (a: Query, b: Query): number =>
  oddityOf(a) - oddityOf(b) || (isSmaller(a, b) ? -1 : +isSmaller(b, a));
