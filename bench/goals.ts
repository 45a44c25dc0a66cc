// The project's goals for the default layout, each against what a run measured.
import { FLOOR } from "../generator/tools/bench/lab.js";
import { formatTable } from "../generator/tools/bench/summary.js";
import type { Growth } from "./growth.js";
import { geometricMean, type Results, speedUps } from "./results.js";
import { BUILDING, CROWDED, ODD_TYPES, TRACE } from "./targets.js";

interface Figure {
  readonly what: string;
  /** Not finite if the run left it out. */
  readonly value: number;
  readonly unit: string;
  readonly least?: number;
  readonly most?: number;
}

function figuresOf(results: Results): Figure[] {
  const { targets, growth, costs } = results;
  const ratios = (workload: string, subject = "auto") =>
    speedUps(results, workload, subject).map(([, ratio]) => ratio);
  const footprints = Object.values(targets).map((each) => each.footprints.auto!);
  const timings = Object.values(targets).flatMap((each) =>
    Object.values(each.timings).map((column) => column.auto!),
  );
  const worstGrowth = (factor: number, measure: (each: Growth) => number) =>
    Math.max(
      ...growth.flatMap((small) =>
        growth
          .filter((large) => large.form === small.form && large.breakpoints === factor * small.breakpoints)
          .map((large) => measure(large) / measure(small)),
      ),
    );
  return [
    {
      what: "Traces: speed over LLVM's, geometric mean",
      value: geometricMean(ratios(TRACE)),
      unit: "×",
      least: 5,
    },
    { what: "Traces: the lowest", value: Math.min(...ratios(TRACE)), unit: "×", least: 3 },
    { what: "Traces: the floor, geometric mean", value: geometricMean(ratios(TRACE, FLOOR)), unit: "×" },
    {
      what: "Traces: among other targets, geometric mean",
      value: geometricMean(ratios(TRACE, CROWDED)),
      unit: "×",
    },
    {
      what: "Traces: making the types too, geometric mean",
      value: geometricMean(ratios(TRACE, BUILDING)),
      unit: "×",
    },
    {
      what: "Odd types: speed over LLVM's, geometric mean",
      value: geometricMean(ratios(ODD_TYPES)),
      unit: "×",
    },
    { what: "Odd types: the lowest", value: Math.min(...ratios(ODD_TYPES)), unit: "×", least: 1 },
    {
      what: "Query time for 100 times the breakpoints, worst",
      value: worstGrowth(100, (each) => each.timings.auto!.nanoseconds),
      unit: "×",
      most: 4,
    },
    {
      what: "Build time for 10 times the breakpoints, worst",
      value: worstGrowth(10, (each) => each.buildMs),
      unit: "×",
      most: 15,
    },
    {
      what: "Allocation per query, most",
      value: Math.max(...timings.map((each) => each.bytesPerQuery)),
      unit: " bytes",
      most: 0.5,
    },
    {
      what: "Largest module, gzipped",
      value: Math.max(...footprints.map((each) => each.gzippedBytes)) / 1000,
      unit: " KB",
      most: 30,
    },
    {
      what: "Longest import of a module",
      value: Math.max(...footprints.map((each) => each.moduleMs)),
      unit: " ms",
      most: 5,
    },
    {
      what: "Import of the runtime, once for all modules",
      value: geometricMean(footprints.map((each) => each.runtimeMs)),
      unit: " ms",
    },
    {
      what: "Runtime for queries, minified and gzipped",
      value: costs.runtimeBytes / 1000,
      unit: " KB",
      most: 4,
    },
    { what: "Whole runtime, minified and gzipped", value: costs.wholeRuntimeBytes / 1000, unit: " KB" },
    { what: "Build of the four real targets", value: costs.buildSeconds, unit: " s", most: 5 },
    { what: "Peak memory of that build", value: costs.buildMegabytes, unit: " MB", most: 500 },
  ];
}

export function formatGoals(results: Results): string {
  const rows = figuresOf(results).map(({ what, value, unit, least, most }) => {
    const goal = least !== undefined ? `≥ ${least}${unit}` : most !== undefined ? `≤ ${most}${unit}` : "";
    if (!Number.isFinite(value)) return [what, "not measured", goal];
    const isMet = value >= (least ?? -Infinity) && value <= (most ?? Infinity);
    return [what, `${value.toFixed(value < 100 ? 2 : 0)}${unit}`, goal, goal && (isMet ? "met" : "MISSED")];
  });
  return formatTable([["Default layout", "measured", "goal", ""], ...rows]);
}
