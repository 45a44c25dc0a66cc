// The messages between the benchmark and the child process that does one measurement.

export interface JobQuery {
  readonly opcode: number;
  readonly types: readonly string[];
  readonly memory?: readonly [type: string, alignInBits: number, ordering: number] | undefined;
  /** The arguments after those: 0 for a memory operand that is left out, and the immediates. */
  readonly immediates?: readonly number[] | undefined;
  /** What the reference interpreter answers. The floor has no answers. */
  readonly answer: string | undefined;
}

export interface Replay {
  /** The path of a generated module, or of one that stands in for it. */
  readonly module: string;
  /** The path of the loop that calls it; see drivers.ts. */
  readonly driver: string;
  /** For each query, the numbers from which the loop makes its operands; see constructions.ts. Empty if they are made beforehand. */
  readonly parts: readonly (readonly number[])[];
  readonly queries: readonly JobQuery[];
  readonly order: readonly number[];
}

export interface Job {
  readonly timed: Replay;
  /** These run first, as the other targets of a compiler would have. */
  readonly others: readonly Replay[];
  readonly seconds: number;
}

export interface Timing {
  readonly nanoseconds: number;
  /** Half of the 95% confidence interval of the mean. */
  readonly error: number;
  readonly bytesPerQuery: number;
}

/** The fastest of a few runs, with half of their spread as the error. */
export const fastestOf = (runs: readonly number[]): Timing => ({
  nanoseconds: Math.min(...runs),
  error: (Math.max(...runs) - Math.min(...runs)) / 2,
  bytesPerQuery: 0,
});
