import type { Find } from "../search.js";

/**
 * After its term, a search holds the number of its breakpoints, and the breakpoints as a binary tree in
 * breadth-first order. The way down is a sign bit, not a branch. The leaves, in the same order, are the exits.
 */
export const findEytzinger: Find = (searches, at, value) => {
  const tree = (at + 1) | 0;
  const count = searches[tree]!;
  let place = 1;
  do place = (place + place + 1 + ((value - searches[(tree + place) | 0]!) >> 31)) | 0;
  while (place <= count);
  return (place - count - 1) | 0;
};
