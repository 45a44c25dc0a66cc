import type { CommonLayout } from "./layout.js";

export const trie: CommonLayout = {
  probe: "probeTrie",
  encode({ roots, rows }, wordOfStep) {
    const table = roots.map(() => 0);
    const offsets = new Map<number, number>();
    const placed = (wordOf: (cell: number) => number) => (row: number) => {
      if (!offsets.has(row)) offsets.set(row, table.push(...rows[row]!.map(wordOf)) - rows[row]!.length);
      return offsets.get(row)!;
    };
    const offsetOf = placed(placed(placed(wordOfStep)));
    roots.forEach((row, opcode) => {
      table[opcode] = offsetOf(row);
    });
    return table;
  },
};
