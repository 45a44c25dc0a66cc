// Takes queries; gives which of them a program is likelier to have. Those are run first, and shown as witnesses.
import {
  addressSpaceOf,
  elementSizeOf,
  isScalableVector,
  lanesOf,
  memoryTypeOf,
  orderingOf,
} from "legalgen/runtime";
import type { Query } from "../../core/model.js";
import { isSmaller } from "../variables.js";

/** How many rare features the query has. */
export function oddityOf({ types, memory }: Query): number {
  const ofTypes = (memory ? [...types, memoryTypeOf(memory)] : types).flatMap((type) => [
    ![1, 8, 16, 32, 64, 128].includes(elementSizeOf(type)),
    ![1, 2, 4, 8, 16].includes(lanesOf(type)),
    isScalableVector(type),
    addressSpaceOf(type) > 0,
  ]);
  return [...ofTypes, memory && orderingOf(memory)].filter(Boolean).length;
}

export const byPlainness = (a: Query, b: Query): number =>
  oddityOf(a) - oddityOf(b) || (isSmaller(a, b) ? -1 : +isSmaller(b, a));
