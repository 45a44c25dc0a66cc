import type { Comparison } from "../generator/tools/bench/comparison.js";
import { isGpu, LLVM } from "./benches.js";
import type { Costs } from "./costs.js";
import type { Growth } from "./growth.js";
import type { InLlvm } from "./in-llvm.js";
import type { NativeResults } from "./native.js";

/** One run, as it is written to JSON. */
export interface Results {
  readonly machine: string;
  /** The results for JavaScript, keyed by the name of the bench. */
  readonly targets: Record<string, Comparison>;
  readonly native: NativeResults;
  readonly inLlvm: InLlvm;
  readonly growth: readonly Growth[];
  readonly costs: Costs;
}

export const NATIVE_SUBJECTS = ["C", "Rust"];

/**
 * How many times as fast as LLVM the subject is, for each bench with the workload. Empty without LLVM. A subject is a
 * native language, or else a layout of JavaScript.
 */
export const speedUps = (
  { targets, native }: Results,
  workload: string,
  subject: string,
): [string, number][] =>
  Object.entries(targets).flatMap(([name, { timings }]): [string, number][] => {
    const timeOf = (each: string) =>
      NATIVE_SUBJECTS.includes(subject)
        ? native[name]?.nanoseconds[workload]?.[each]
        : timings[workload]?.[each]?.nanoseconds;
    const [ours, theirs] = [timeOf(subject), timeOf(LLVM)];
    return ours && theirs ? [[name, theirs / ours]] : [];
  });

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const FAMILIES = ["CPUs", "AMDGPU"] as const;

/** The geometric mean of `speedUps` for one of FAMILIES. NaN if the run left it out. */
export const meanSpeedUp = (results: Results, workload: string, subject: string, family: string): number =>
  geometricMean(
    speedUps(results, workload, subject).flatMap(([name, ratio]) =>
      FAMILIES[Number(isGpu(name))] === family ? ratio : [],
    ),
  );
