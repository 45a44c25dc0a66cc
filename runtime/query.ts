// The current query, where the graph's searches and a module's programs can read it.
// The arrays are longer than they need be: past 64 bytes, V8 gives an array a fixed address.
import { RECORD_LENGTH, RECORD_SHIFT } from "./format.js";
import { store } from "./records.js";

/** Where the record of each argument starts. */
export const recordStarts = new Int32Array(32);
export const immediates = new Float64Array(16);

/** The field that this source names. */
export const load = (source: number): number =>
  store.records[(recordStarts[source >> RECORD_SHIFT]! + (source & (RECORD_LENGTH - 1))) | 0]!;
