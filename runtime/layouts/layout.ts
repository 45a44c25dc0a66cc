// What the lookups of all layouts have in common.
import { COMMON_TYPE_LIMIT } from "../format.js";
import { loadSteps, unpack } from "../load.js";

/** A way to search breakpoints: the link that the node at this offset picks for `value`. */
export type Find = (nodes: Int32Array, node: number, value: number) => number;

/** A lookup for common types: the step for a query that is not uncommon, in a fixed number of loads, or MISS. */
export type Probe = (table: Int32Array, opcode: number, a: number, b: number, c: number) => number;

/** True if the query has an argument for which a table has no cell, so that its probe must not be called. */
export type Guard = (opcode: number, a: number, b: number, c: number) => boolean;

export interface CommonTable {
  readonly words: Int32Array;
  /** If the table is unpacked bit by bit: adds the opcode's answers. Until then, its queries miss. */
  readonly unpackOpcode?: (opcode: number) => void;
}

export const loadWhole = (text: string, steps: string): CommonTable => ({
  words: unpack(text, loadSteps(steps)),
});

/**
 * True unless the opcode is below 512, `a` a common type's number, and `b` and `c` common numbers. The tests for integers
 * cost nothing where V8 knows that they are. It makes faster code of this test than of its opposite.
 */
export const isUncommon: Guard = (opcode, a, b, c) =>
  (opcode | 0) !== opcode ||
  (a | 0) !== a ||
  (b | 0) !== b ||
  (c | 0) !== c ||
  ((opcode >> 3) | a | ((b | c) >> 2)) >>> 0 >= COMMON_TYPE_LIMIT;
