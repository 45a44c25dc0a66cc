/** A layout for common types: the step for this query in a fixed number of loads, or MISS. */
export type Probe = (table: Int32Array, opcode: number, a: number, b: number, c: number) => number;
