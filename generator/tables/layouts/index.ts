import { suggest } from "../../support/suggest.js";
import { direct } from "./direct.js";
import { eytzinger } from "./eytzinger.js";
import { hash } from "./hash.js";
import type { Layout } from "./layout.js";
import { scan } from "./scan.js";
import { sorted } from "./sorted.js";
import { trie } from "./trie.js";

export const LAYOUTS: readonly Layout[] = [
  {
    name: "auto",
    summary: "a trie for common types, over a graph of rows",
    common: trie,
    search: scan,
    hasRows: true,
  },
  {
    name: "sorted",
    summary: "sorted breakpoints with binary search; the smallest",
    search: sorted,
    hasRows: false,
  },
  {
    name: "eytzinger",
    summary: "breakpoints in Eytzinger order with a branch-free search",
    search: eytzinger,
    hasRows: false,
  },
  {
    name: "direct",
    summary: "a class map for each operand and one cell, over a graph of rows",
    common: direct,
    search: scan,
    hasRows: true,
  },
  {
    name: "hash",
    summary: "a perfect hash with exact keys, over a graph of rows",
    common: hash,
    search: scan,
    hasRows: true,
  },
];

export const LAYOUT_NAMES: readonly string[] = LAYOUTS.map(({ name }) => name);

export function layoutNamed(name = "auto"): Layout {
  const layout = LAYOUTS.find((each) => each.name === name);
  if (!layout) throw new RangeError(`there is no layout "${name}"; ${suggest(name, LAYOUT_NAMES)}`);
  return layout;
}
