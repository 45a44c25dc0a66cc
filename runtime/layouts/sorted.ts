import type { Find } from "./layout.js";

/** The breakpoints and the links are in ascending order. */
export const findSorted: Find = (nodes, node, value) => {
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
