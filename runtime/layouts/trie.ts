// A trie in one array. The opcode and the first argument together pick the offset of a row, in which the second argument
// picks the next, in which the third picks one more than the step. So all that is still 0 leads to MISS.
import { COMMON_LIMIT, COMMON_OPCODE_LIMIT, COMMON_TYPE_LIMIT, MISS } from "../format.js";
import { numbersIn, stepFrom } from "../lists.js";
import type { CommonTable, Probe } from "./layout.js";

/** The opcodes' own rows come after one row of zeros. */
const FIRST_ROWS = COMMON_LIMIT;
const LATER_ROWS = FIRST_ROWS + COMMON_OPCODE_LIMIT * COMMON_TYPE_LIMIT;
/** No power of two, or the busy starts of all rows would compete for the same few lines of the processor's cache. */
const ROW_DISTANCE = COMMON_LIMIT + 16;

export const probeRows: Probe = (table, opcode, a, b, c) =>
  (table[(table[(table[((opcode << 6) + a + FIRST_ROWS) | 0]! + b) | 0]! + c) | 0]! - 1) | 0;

/**
 * Both texts are lists of numbers between semicolons. The first has the index of each opcode's row, and then the rows, as
 * runs of equal cells: where each run ends, and then each run's cell. A cell is the index of a row, or of a step, or MISS.
 */
export function loadRows(text: string, stepsText: string): CommonTable {
  const rows = text.split(";");
  const steps = stepsText.split(";");
  const words = new Int32Array(LATER_ROWS + rows.length * ROW_DISTANCE);
  const isUnpacked = new Uint8Array(rows.length);

  function unpackRow(index: number, offset: number, rowsBelow: number): void {
    const runs = numbersIn(rows[index + 1]);
    const runCount = runs.length / 2;
    for (let run = 0, at = offset; run < runCount; run++) {
      const cell = runs[runCount + run]!;
      const next = LATER_ROWS + cell * ROW_DISTANCE;
      if (rowsBelow && !isUnpacked[cell]) unpackRow(cell, next, rowsBelow - 1);
      const end = offset + runs[run]!;
      words.fill(rowsBelow ? next : cell === MISS ? 0 : stepFrom(numbersIn(steps[cell])) + 1, at, end);
      at = end;
    }
    isUnpacked[index] = 1;
  }

  return {
    words,
    unpackOpcode(opcode) {
      const root = numbersIn(rows[0])[opcode];
      if (root !== undefined) unpackRow(root, FIRST_ROWS + opcode * COMMON_TYPE_LIMIT, 2);
    },
  };
}
