import type { FindLink } from "../search.js";

/**
 * A node is its term, the number of breakpoints, and a binary tree in breadth-first order whose inner
 * places hold the breakpoints and whose leaves hold the links. The way down is a sign bit, not a branch.
 */
export const findEytzinger: FindLink = (nodes, node, value) => {
  const tree = node + 1;
  const count = nodes[tree]!;
  let place = 1;
  do place = 2 * place + 1 + ((value - nodes[tree + place]!) >> 31);
  while (place <= count);
  return nodes[tree + place]!;
};
