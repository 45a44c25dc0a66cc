// The default layout for JavaScript: the table for common types as it is, with each row written as runs of equal cells.
import { TRIE_LIMIT } from "../../../../runtime/format.js";
import { joined } from "../../../support/piecewise.js";
import type { CommonLayout } from "./common.js";

function runsOf(row: readonly number[]): number[] {
  const { starts, values } = joined([...row.keys()], row);
  return [...starts.slice(1), row.length, ...values];
}

export const trie: CommonLayout = {
  guard: "isOutsideTrie",
  limit: TRIE_LIMIT,
  probe: "probeRows",
  load: "loadRows",
  encodeLists: ({ roots, rows }) => [roots, ...rows.map(runsOf)],
};
