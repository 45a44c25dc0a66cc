// The orders in which a JavaScript module can store the breakpoints of a node.
import type * as runtime from "legalgen/runtime";

/** The names of the runtime's exports that have this type. */
export type RuntimeExport<T> = {
  [Name in keyof typeof runtime]: (typeof runtime)[Name] extends T ? Name : never;
}[keyof typeof runtime];

export interface SearchLayout {
  readonly find: RuntimeExport<runtime.Find>;
  /** The breakpoints in the layout's order, and the range of each link. Range n ends just below breakpoint n. */
  encode(breakpoints: readonly number[]): { words: readonly number[]; ranges: readonly number[] };
}

export const sorted: SearchLayout = {
  find: "findSorted",
  encode: (breakpoints) => ({ words: breakpoints, ranges: [...breakpoints.keys(), breakpoints.length] }),
};

export const scan: SearchLayout = { ...sorted, find: "findScan" };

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
