// The questions that the tests of registers put to LLVM.

import { runOracle } from "./oracle.js";
import type { Subtarget } from "./subtargets.js";

const FLOATS = ["f16", "bf16", "f32", "f64", "f80", "f128", "ppcf128"];

/** Scalars of the usual sizes and of `sizes`, and vectors of those with the usual lane counts and `laneCounts`. */
export function valueTypes(
  sizes: readonly number[],
  laneCounts: readonly number[],
  isScalable: boolean,
): string[] {
  const elements = [...[1, 8, 16, 32, 64, 128, ...sizes].map((bits) => `i${bits}`), ...FLOATS];
  const lanes = [2, 3, 4, 8, 16, 32, 64, 128, 256, ...laneCounts];
  const shapes = [
    "",
    ...lanes.map((count) => `v${count}`),
    ...(isScalable ? [1, ...lanes].map((count) => `nxv${count}`) : []),
  ];
  return shapes.flatMap((shape) => elements.map((element) => shape + element));
}

/** LLVM derives hundreds of classes from the written ones, and names them with these words. */
const isDerivedClass = (line: string) => /^class \S*_(with|and)_/.test(line);

/** The lines of the oracle's mode `registers`. */
export const askRegisters = (oracle: string, subtarget: Subtarget): string[] =>
  runOracle(oracle, "registers", subtarget).filter((line) => !isDerivedClass(line));

/** The lines of the oracle's mode `types`, for the types that LLVM does not crash on. */
export function askTypes(
  oracle: string,
  subtarget: Subtarget,
  sizes: readonly number[],
  laneCounts: readonly number[],
): string[] {
  const types = valueTypes(sizes, laneCounts, /\+(v|sve)(,|$)/.test(subtarget.features));
  return runOracle(oracle, "types", subtarget, types).filter((line) => !line.startsWith("#"));
}
