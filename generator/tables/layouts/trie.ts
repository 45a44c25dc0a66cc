import { MISS } from "../../../runtime/format.js";
import { joined } from "../../support/piecewise.js";
import type { CommonLayout } from "./layout.js";

function runsOf(row: readonly number[]): number[] {
  const { starts, values } = joined([...row.keys()], row);
  return row.length > 0 ? [...starts.slice(1), row.length, ...values] : [];
}

export const trie: CommonLayout = {
  probe: "probeRows",
  load: "loadRows",
  encodeLists({ roots, rows }) {
    const below = (indices: Iterable<number>) => new Set([...indices].flatMap((row) => rows[row]!));
    const rowsOfSteps = below(below(new Set(roots)));
    // What is never unpacked misses anyway, so a row ends at its last cell that can lead to a step. Children come first.
    const trimmed: (readonly number[])[] = [];
    for (const [index, row] of rows.entries()) {
      const leadsOn = (cell: number) => (rowsOfSteps.has(index) ? cell !== MISS : trimmed[cell]!.length > 0);
      trimmed.push(row.slice(0, row.findLastIndex(leadsOn) + 1));
    }
    return [
      roots.slice(0, roots.findLastIndex((row) => trimmed[row]!.length > 0) + 1),
      ...trimmed.map(runsOf),
    ];
  },
};
