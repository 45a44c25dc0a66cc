import type { CommonLayout } from "./layout.js";

export const trie: CommonLayout = {
  probe: "probeRows",
  load: "loadRows",
  encode({ roots, rows }, wordOf) {
    const cellsIn = (indices: Iterable<number>) => new Set([...indices].flatMap((row) => rows[row]!));
    const rowsOfSteps = cellsIn(cellsIn(new Set(roots)));
    return [roots, ...rows.map((row, index) => (rowsOfSteps.has(index) ? row.map(wordOf) : row))];
  },
};
