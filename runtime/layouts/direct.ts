import type { Probe } from "./layout.js";

/**
 * The table starts with four offsets for each opcode: its cells, and a class map for each operand. The maps
 * hold each class times its stride, so their sum is the cell.
 */
export const probeDirect: Probe = (table, opcode, a, b, c) => {
  const at = opcode * 4;
  const cell =
    table[(table[at + 1]! + a) | 0]! + table[(table[at + 2]! + b) | 0]! + table[(table[at + 3]! + c) | 0]!;
  return table[(table[at]! + cell) | 0]!;
};
