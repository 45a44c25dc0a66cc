import type { SearchLayout } from "./layout.js";

export const sorted: SearchLayout = {
  find: "findSorted",
  encode: (breakpoints) => ({
    words: breakpoints,
    ranges: Array.from({ length: breakpoints.length + 1 }, (_, range) => range),
  }),
};
