import type { Find } from "./layout.js";

/** A processor runs ahead through a scan this long faster than it halves the range. */
const LONGEST_SCAN = 16;

/** Halves sorted breakpoints without a branch until few are left, and scans those. */
export const findScan: Find = (nodes, node, value) => {
  const count = nodes[(node + 1) | 0]!;
  let at = (node + 2) | 0;
  let left = count;
  while (left > LONGEST_SCAN) {
    const half = left >> 1;
    at = (at + (half & ~((value - nodes[(at + half - 1) | 0]!) >> 31))) | 0;
    left = (left - half) | 0;
  }
  const end = (at + left) | 0;
  while (at < end && nodes[at]! <= value) at = (at + 1) | 0;
  return nodes[(at + count) | 0]!;
};
