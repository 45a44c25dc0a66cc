import type { Find } from "./layout.js";

/**
 * A binary search of sorted breakpoints in which the way is a sign bit, not a branch. The searches that rows leave over are
 * for values that a processor cannot predict.
 */
export const findScan: Find = (nodes, node, value) => {
  const count = nodes[(node + 1) | 0]!;
  let at = (node + 2) | 0;
  // There is one more range than breakpoints.
  for (let ranges = (count + 1) | 0; ranges > 1; ) {
    const half = ranges >> 1;
    at = (at + (half & ~((value - nodes[(at + half - 1) | 0]!) >> 31))) | 0;
    ranges = (ranges - half) | 0;
  }
  return nodes[(at + count) | 0]!;
};
