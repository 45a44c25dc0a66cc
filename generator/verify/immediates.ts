// An immediate as variables of the solver. It may be any safe integer, but the solver's algebra needs room above a
// number, and a witness should be near 0. So `zone` says which of four stretches it is in, and `near` or `far` how far out.
import { LARGEST } from "../core/expr.js";

/** Above any type's size, so that a far immediate is plainly larger or smaller than that. */
const FAR = 2 ** 40;

export type ImmediatePart = "zone" | "far" | "near";

export const IMMEDIATE_RANGES: readonly [ImmediatePart, least: number, most: number][] = [
  ["zone", 0, 3],
  ["far", FAR + 1, LARGEST],
  ["near", 0, FAR],
];

/** By zone: the variable that counts, and the immediate as `sign * variable + offset`. */
export const ZONES: readonly (readonly [ImmediatePart, sign: number, offset: number])[] = [
  ["near", 1, 0],
  ["near", -1, -1],
  ["far", 1, 0],
  ["far", -1, 0],
];

export function immediateFrom(read: (part: ImmediatePart) => number): number {
  const [part, sign, offset] = ZONES[read("zone")]!;
  return sign * read(part) + offset;
}

export function partOfImmediate(value: number, part: ImmediatePart): number {
  const zone = (Math.abs(value) > FAR ? 2 : 0) + +(value < 0);
  const [own, sign, offset] = ZONES[zone]!;
  if (part === "zone") return zone;
  return part === own ? sign * (value - offset) + 0 : part === "far" ? FAR + 1 : 0;
}
