import type { Probe } from "./probe.js";

/**
 * The table starts with the offset of each opcode's row. Each operand in turn picks from a row the
 * offset of the next, and the last picks the step. Equal rows are stored once.
 */
export const probeTrie: Probe = (table, opcode, a, b, c) =>
  table[(table[(table[(table[opcode]! + a) | 0]! + b) | 0]! + c) | 0]!;
