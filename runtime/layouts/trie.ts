// A trie in one array. The opcode and the first argument together pick the offset of a row, in which the second argument
// picks the next, in which the third picks one more than the step. So all that is still 0 leads to MISS.
import { COMMON_LIMIT, COMMON_OPCODE_LIMIT, COMMON_TYPE_LIMIT } from "../format.js";
import { loadSteps, unpack } from "../load.js";
import type { CommonTable, Probe } from "./layout.js";

/** The opcodes' own rows come after one row of zeros. */
const FIRST_ROWS = COMMON_LIMIT;
const LATER_ROWS = FIRST_ROWS + COMMON_OPCODE_LIMIT * COMMON_TYPE_LIMIT;
/** No power of two, or the busy starts of all rows would compete for the same few lines of the processor's cache. */
const ROW_DISTANCE = COMMON_LIMIT + 16;

export const probeRows: Probe = (table, opcode, a, b, c) =>
  (table[(table[(table[((opcode << 6) + a + FIRST_ROWS) | 0]! + b) | 0]! + c) | 0]! - 1) | 0;

/** The text has packed tables between semicolons: the index of each opcode's row, and then the rows. */
export function loadRows(text: string, stepsText: string): CommonTable {
  const rows = text.split(";");
  const words = new Int32Array(LATER_ROWS + rows.length * ROW_DISTANCE);
  const isUnpacked = new Uint8Array(rows.length);
  let roots: Int32Array | undefined;
  let steps: Int32Array | undefined;

  function unpackRow(index: number, offset: number, rowsBelow: number): void {
    const cells = unpack(rows[index + 1]!, steps);
    for (let start = 0, end = 1; start < cells.length; start = end++) {
      const cell = cells[start]!;
      while (cells[end] === cell) end++;
      const next = LATER_ROWS + cell * ROW_DISTANCE;
      if (rowsBelow && !isUnpacked[cell]) {
        isUnpacked[cell] = 1;
        unpackRow(cell, next, rowsBelow - 1);
      }
      words.fill(rowsBelow ? next : cell + 1, offset + start, offset + end);
    }
  }

  return {
    words,
    unpackOpcode(opcode) {
      roots ??= unpack(rows[0]!);
      steps ??= loadSteps(stepsText);
      if (opcode < roots.length) unpackRow(roots[opcode]!, FIRST_ROWS + opcode * COMMON_TYPE_LIMIT, 2);
    },
  };
}
