// A trie in one array. The opcode and the first argument together pick the offset of a row, in which the second argument
// picks the next, in which the third picks one more than the step. So all that is still 0 leads to MISS.
import { COMMON_OPCODE_LIMIT, MISS, TRIE_LIMIT } from "../format.js";
import { numbersIn, stepFrom } from "../lists.js";
import type { CommonTable, Guard, Probe } from "./layout.js";

/** No power of two, or the busy starts of all rows would compete for the same few lines of the processor's cache. */
const ROW_DISTANCE = TRIE_LIMIT + 16;
/** First comes one row of zeros, and then a row for each opcode. */
const LATER_ROWS = (1 + COMMON_OPCODE_LIMIT) * ROW_DISTANCE;

/** Written as `isUncommon` is, and for the same reasons. */
export const isOutsideTrie: Guard = (opcode, a, b, c) =>
  (opcode | 0) !== opcode ||
  (a | 0) !== a ||
  (b | 0) !== b ||
  (c | 0) !== c ||
  (opcode | a | b | c) >>> 0 >= TRIE_LIMIT;

export const probeRows: Probe = (table, opcode, a, b, c) =>
  (table[(table[(table[(opcode * (TRIE_LIMIT + 16) + a + (TRIE_LIMIT + 16)) | 0]! + b) | 0]! + c) | 0]! - 1) |
  0;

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
      const end = offset + runs[run]!;
      if (cell !== MISS) {
        if (rowsBelow && !isUnpacked[cell]) unpackRow(cell, next, rowsBelow - 1);
        words.fill(rowsBelow ? next : stepFrom(numbersIn(steps[cell])) + 1, at, end);
      }
      at = end;
    }
    isUnpacked[index] = 1;
  }

  return {
    words,
    unpackOpcode(opcode) {
      const root = numbersIn(rows[0])[opcode] ?? MISS;
      if (root !== MISS && opcode < COMMON_OPCODE_LIMIT) unpackRow(root, (1 + opcode) * ROW_DISTANCE, 2);
    },
  };
}
