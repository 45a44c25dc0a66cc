import type { FindLink } from "../search.js";

/** A node is its term, the number of breakpoints, the breakpoints in order, and one more link than those. */
export const findSorted: FindLink = (nodes, node, value) => {
  const count = nodes[node + 1]!;
  let low = node + 2;
  let high = low + count;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (nodes[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return nodes[low + count]!;
};
