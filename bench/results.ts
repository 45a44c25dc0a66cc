import type { Comparison } from "../generator/tools/bench/comparison.js";
import type { Costs } from "./costs.js";
import type { Growth } from "./growth.js";
import type { InLlvm } from "./in-llvm.js";
import type { NativeResults } from "./native/measure.js";
import { LLVM } from "./targets.js";

/** One run, as it is written to JSON. */
export interface Results {
  readonly machine: string;
  /** By `TARGET.SUBTARGET`. */
  readonly targets: Record<string, Comparison>;
  readonly native: NativeResults;
  readonly inLlvm: InLlvm;
  readonly growth: readonly Growth[];
  readonly costs: Costs;
}

/** How many times as fast as LLVM the subject is, for each target with the workload. Empty without LLVM. */
export const speedUps = ({ targets }: Results, workload: string, subject: string): [string, number][] =>
  Object.entries(targets).flatMap(([name, { timings }]): [string, number][] => {
    const [ours, theirs] = [timings[workload]?.[subject], timings[workload]?.[LLVM]];
    return ours && theirs ? [[name, theirs.nanoseconds / ours.nanoseconds]] : [];
  });

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
