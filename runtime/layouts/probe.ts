import { COMMON_LIMIT, COMMON_OPCODE_LIMIT } from "../format.js";

/** A layout for common types: the step for this query in a fixed number of loads, or MISS. */
export type Probe = (table: Int32Array, opcode: number, a: number, b: number, c: number) => number;

export const isCommon = (opcode: number, a: number, b: number, c: number): boolean =>
  (opcode & (COMMON_OPCODE_LIMIT - 1)) === opcode && (a | b | c) >>> 0 < COMMON_LIMIT;
