// How large a register file may be. Tables of overlaps and subclasses grow with the square of the first two.
import { fail } from "../../support/diagnostic.js";
import { grouped } from "../../support/limits.js";
import type { Position } from "../../support/position.js";

export const MAX_REGISTERS = 16_384;
export const MAX_CLASSES = 1024;
export const MAX_INDICES = 1024;
export const MAX_PART_DEPTH = 32;
/** Of encodings, DWARF numbers, sizes and offsets. */
export const MAX_NUMBER = 2 ** 30 - 1;

export function requireAtMost(limit: number, count: number, what: string, position: Position): void {
  if (count > limit) fail(position, "limit", `there are more than ${grouped(limit)} ${what}`);
}
