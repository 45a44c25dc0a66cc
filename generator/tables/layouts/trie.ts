import { joined } from "../../support/piecewise.js";
import type { CommonLayout } from "./layout.js";

function runsOf(row: readonly number[]): number[] {
  const { starts, values } = joined([...row.keys()], row);
  return values.flatMap((cell, run) => [cell, (starts[run + 1] ?? row.length) - starts[run]!]);
}

export const trie: CommonLayout = {
  probe: "probeRows",
  load: "loadRows",
  encodeLists: ({ roots, rows }) => [roots, ...rows.map(runsOf)],
};
