import { COMMON_LIMIT } from "../format.js";

/** A layout for common types: the step for a query that is not rare, in a fixed number of loads, or MISS. */
export type Probe = (table: Int32Array, opcode: number, a: number, b: number, c: number) => number;

/**
 * The opcode's limit is twice the operands', so that one comparison checks all four. V8 makes faster code of this
 * test than of its opposite.
 */
export const isRare = (opcode: number, a: number, b: number, c: number): boolean =>
  (opcode | 0) !== opcode || ((opcode >> 1) | a | b | c) >>> 0 >= COMMON_LIMIT;
