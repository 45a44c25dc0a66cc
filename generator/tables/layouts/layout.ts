// A layout is a way to search a node, and perhaps a table in front of the graph for the common types.
// Each of the two is one file here and one of the same name in runtime/layouts.
import type * as runtime from "legalgen/runtime";
import type { CommonTable } from "../target-tables.js";

type Runtime = typeof runtime;
type ExportOfType<T> = { [Name in keyof Runtime]: Runtime[Name] extends T ? Name : never }[keyof Runtime];

export interface SearchLayout {
  readonly find: ExportOfType<runtime.Find>;
  /** The breakpoints in the layout's order, and the range of each link. Range n ends just below breakpoint n. */
  encode(breakpoints: readonly number[]): { words: readonly number[]; ranges: readonly number[] };
}

/** Any query may be left to the graph. */
export type CommonLayout = { readonly probe: ExportOfType<runtime.Probe> } & (
  | {
      /** One table, unpacked on import. `wordOf` gives the word to store for the index of a step, or for MISS. */
      readonly load: "loadWhole";
      encode(common: CommonTable, wordOf: (step: number) => number): readonly number[];
    }
  | {
      /** Lists that are unpacked as they are needed. They name steps by their index. */
      readonly load: "loadRows";
      encodeLists(common: CommonTable): (readonly number[])[];
    }
);

export interface Layout {
  readonly name: string;
  readonly summary: string;
  readonly search: SearchLayout;
  /** Whether searches become rows of buckets wherever they can. */
  readonly hasRows: boolean;
  readonly common?: CommonLayout;
}
