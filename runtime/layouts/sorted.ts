import type { Find } from "../search.js";

/** After its term, a search holds the number of its breakpoints, and the breakpoints in order. */
export const findSorted: Find = (searches, at, value) => {
  const first = at + 2;
  let low = first;
  let high = low + searches[at + 1]!;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (searches[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return low - first;
};
