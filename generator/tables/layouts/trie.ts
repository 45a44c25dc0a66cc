import type { Answer, Row } from "../common/tabulate.js";
import type { CommonLayout } from "./layout.js";

export const trie: CommonLayout = {
  probe: "probeTrie",
  encode(opcodes, steps) {
    const table = opcodes.map(() => 0);
    const offsets = new Map<Row<unknown>, number>();
    const placed =
      <T>(wordOf: (cell: T) => number) =>
      (row: Row<T>): number => {
        if (!offsets.has(row)) offsets.set(row, table.push(...row.cells.map(wordOf)) - row.cells.length);
        return offsets.get(row)!;
      };
    const offsetOf = placed(placed(placed((answer: Answer) => steps.referenceTo(answer))));
    opcodes.forEach((answers, opcode) => {
      table[opcode] = offsetOf(answers);
    });
    return table;
  },
};
