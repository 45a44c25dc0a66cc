import type { Find } from "./layout.js";

/**
 * The breakpoints are a binary tree in breadth-first order, and the links are its leaves. The way down is a
 * sign bit, not a branch.
 */
export const findEytzinger: Find = (nodes, node, value) => {
  const tree = (node + 1) | 0;
  const count = nodes[tree]!;
  let place = 1;
  do place = (place + place + 1 + ((value - nodes[(tree + place) | 0]!) >> 31)) | 0;
  while (place <= count);
  return nodes[(tree + place) | 0]!;
};
