import type { SearchLayout } from "./layout.js";

export const eytzinger: SearchLayout = {
  find: "findEytzinger",
  encode(breakpoints) {
    const count = breakpoints.length;
    const tree = new Array<number>(2 * count + 2).fill(count);
    // From left to right, the places are range, breakpoint, range and so on.
    let seen = 0;
    const fill = (place: number) => {
      if (place > count) {
        tree[place] = seen;
        return;
      }
      fill(2 * place);
      tree[place] = breakpoints[seen++]!;
      fill(2 * place + 1);
    };
    fill(1);
    return { words: tree.slice(1, count + 1), ranges: tree.slice(count + 1) };
  },
};
