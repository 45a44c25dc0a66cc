import type { SearchLayout } from "./layout.js";

export const sorted: SearchLayout = {
  find: "findSorted",
  encode: (breakpoints, links) => [breakpoints.length].concat(breakpoints, links),
};
