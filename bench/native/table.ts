// Takes the measurements of the native output, and gives them as a Markdown table.
import { formatTable, kilobytes } from "../../generator/tools/bench/summary.js";
import { geometricMean } from "../results.js";
import { LLVM, ODD_TYPES, TRACE } from "../targets.js";
import { type NativeResults, WITH_FEATURES } from "./measure.js";

const LANGUAGES = ["C", "Rust"];
const WORKLOADS = [TRACE, ODD_TYPES];

/** How many times as fast as LLVM, in the geometric mean. NaN if either was left out. */
export const nativeSpeedUp = (results: NativeResults, workload: string, language: string): number =>
  geometricMean(
    Object.values(results).flatMap(({ nanoseconds }) => {
      const times = nanoseconds[workload];
      return times ? times[LLVM]! / times[language]! : [];
    }),
  );

const asRatio = (ratio: number) => (Number.isFinite(ratio) ? `${ratio.toFixed(1)}×` : "");

export function formatNative(results: NativeResults): string {
  const rows = Object.entries(results).flatMap(([name, { nanoseconds, constantBytes }]) => {
    const cellsFor = (suffix: string) =>
      WORKLOADS.flatMap((workload) =>
        [LLVM, ...LANGUAGES].map((subject) => nanoseconds[workload]?.[subject + suffix]?.toFixed(1) ?? ""),
      );
    const withFeatures = cellsFor(WITH_FEATURES);
    return [
      [name, ...cellsFor(""), kilobytes(constantBytes)],
      ...(withFeatures.some(Boolean) ? [[name + WITH_FEATURES, ...withFeatures, ""]] : []),
    ];
  });
  const means = WORKLOADS.flatMap((workload) => [
    "",
    ...LANGUAGES.map((language) => asRatio(nativeSpeedUp(results, workload, language))),
  ]);
  return formatTable([
    ["ns per query", ...WORKLOADS.flatMap((workload) => [`${workload}: ${LLVM}`, ...LANGUAGES]), "data in C"],
    ...rows,
    ["speed over LLVM's, geometric mean", ...means, ""],
  ]);
}
