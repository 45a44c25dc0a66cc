// The layouts, which are the ways to store a target's tables. All give the same answers.
//
// In JavaScript a layout is a way to search a node, and perhaps a table in front of the graph for the common types. Each has
// an encoder in encode/javascript, and a lookup in runtime/layouts. In C and Rust it says which lookups come before the graph.
import { suggest } from "../support/suggest.js";
import type { CommonLayout } from "./encode/javascript/common.js";
import { direct } from "./encode/javascript/direct.js";
import { hash } from "./encode/javascript/hash.js";
import { eytzinger, type SearchLayout, scan, sorted } from "./encode/javascript/searches.js";
import { trie } from "./encode/javascript/trie.js";

export interface Layout {
  readonly name: string;
  readonly summary: string;
  readonly search: SearchLayout;
  /** JavaScript's table for common types. A layout that has one also turns the graph's searches into rows of buckets. */
  readonly common?: CommonLayout;
  /** Whether C and Rust have the hash of signatures, and the rows of classes. */
  readonly native: { readonly hasSignatures?: true; readonly hasClasses?: true };
}

export const LAYOUTS: readonly Layout[] = [
  {
    name: "auto",
    summary: "stored answers for likely queries, and rows for odd types; the fastest",
    search: scan,
    common: trie,
    native: { hasSignatures: true, hasClasses: true },
  },
  {
    name: "sorted",
    summary: "sorted breakpoints with binary search; the smallest",
    search: sorted,
    native: {},
  },
  {
    name: "eytzinger",
    summary: "breakpoints in Eytzinger order; in C and Rust, the same as sorted",
    search: eytzinger,
    native: {},
  },
  {
    name: "direct",
    summary: "a map from each operand's class to a column",
    search: scan,
    common: direct,
    native: { hasClasses: true },
  },
  {
    name: "hash",
    summary: "a perfect hash of likely queries",
    search: scan,
    common: hash,
    native: { hasSignatures: true },
  },
];

export const LAYOUT_NAMES: readonly string[] = LAYOUTS.map(({ name }) => name);

export function layoutNamed(name = "auto"): Layout {
  const layout = LAYOUTS.find((each) => each.name === name);
  if (!layout) throw new RangeError(`there is no layout "${name}"; ${suggest(name, LAYOUT_NAMES)}`);
  return layout;
}
