// The project's goals for the default layout, each against what a run measured.
import { FLOOR } from "../generator/tools/bench/lab.js";
import { formatTable } from "../generator/tools/bench/summary.js";
import type { Growth } from "./growth.js";
import { nativeSpeedUp } from "./native/table.js";
import { geometricMean, type Results, speedUps } from "./results.js";
import { BUILDING, ODD_TYPES, TRACE } from "./targets.js";

interface Figure {
  readonly what: string;
  /** Not finite if the run left it out. */
  readonly value: number;
  readonly unit: string;
  readonly least?: number;
  readonly most?: number;
}

const speedFigures = (
  workload: string,
  ratios: readonly number[],
  mean: number,
  lowest: number,
): Figure[] => [
  {
    what: `${workload}: speed over LLVM's, geometric mean`,
    value: geometricMean(ratios),
    unit: "×",
    least: mean,
  },
  { what: `${workload}: the lowest`, value: Math.min(...ratios), unit: "×", least: lowest },
];

function speedsOf(results: Results): Figure[] {
  const { targets, native, inLlvm, growth } = results;
  const ratios = (workload: string, subject = "auto") =>
    speedUps(results, workload, subject).map(([, ratio]) => ratio);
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
    ...speedFigures("Traces", ratios(TRACE), 7, 5),
    { what: "Traces: the floor, geometric mean", value: geometricMean(ratios(TRACE, FLOOR)), unit: "×" },
    ...speedFigures("Odd types", ratios(ODD_TYPES), 3, 2),
    ...speedFigures("Traces, making the types too", ratios(TRACE, BUILDING), 2, 1.5),
    ...["C", "Rust"].flatMap((language) => [
      { what: `${language}, traces`, value: nativeSpeedUp(native, TRACE, language), unit: "×", least: 8 },
      {
        what: `${language}, odd types`,
        value: nativeSpeedUp(native, ODD_TYPES, language),
        unit: "×",
        least: 3,
      },
    ]),
    {
      what: "Inside LLVM: time over that of its C++ rules, most",
      value: Math.max(...Object.values(inLlvm).map(({ own, described }) => described / own)),
      unit: "×",
      most: 1,
    },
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
  ];
}

function costsOf({ targets, costs }: Results): Figure[] {
  const footprints = Object.values(targets).map((each) => each.footprints.auto!);
  const largestModule = (ofGpu: boolean) =>
    Math.max(
      ...Object.entries(targets)
        .filter(([name]) => name.startsWith("amdgpu") === ofGpu)
        .map(([, each]) => each.footprints.auto!.gzippedBytes / 1000),
    );
  return [
    { what: "Largest module of a CPU, gzipped", value: largestModule(false), unit: " KB", most: 30 },
    { what: "Largest module of a GPU, gzipped", value: largestModule(true), unit: " KB", most: 80 },
    {
      what: "Importing the runtime and a module, and two queries, longest",
      value: Math.max(...footprints.map((each) => each.runtimeMs + each.moduleMs + each.firstQueriesMs)),
      unit: " ms",
    },
    {
      what: "Runtime for queries, minified and gzipped",
      value: costs.runtimeBytes / 1000,
      unit: " KB",
      most: 5,
    },
    { what: "Whole runtime, minified and gzipped", value: costs.wholeRuntimeBytes / 1000, unit: " KB" },
    { what: "Build of the four CPU targets", value: costs.buildSeconds, unit: " s", most: 5 },
    { what: "That build again, with nothing changed", value: costs.rebuildSeconds, unit: " s", most: 0.4 },
    { what: "Peak memory of that build", value: costs.buildMegabytes, unit: " MB", most: 500 },
  ];
}

const shown = ({ value, unit }: Figure) =>
  !Number.isFinite(value) ? "not measured" : `${value.toFixed(value < 100 ? 2 : 0)}${unit}`;

export const formatCosts = (results: Results): string =>
  formatTable([["Default layout", ""], ...costsOf(results).map((figure) => [figure.what, shown(figure)])]);

export function formatGoals(results: Results): string {
  const rows = [...speedsOf(results), ...costsOf(results)].map((figure) => {
    const { what, value, unit, least, most } = figure;
    const goal = least !== undefined ? `≥ ${least}${unit}` : most !== undefined ? `≤ ${most}${unit}` : "";
    if (!Number.isFinite(value)) return [what, shown(figure), goal];
    const isMet = value >= (least ?? -Infinity) && value <= (most ?? Infinity);
    return [what, shown(figure), goal, goal && (isMet ? "met" : "MISSED")];
  });
  return formatTable([["Default layout", "measured", "goal", ""], ...rows]);
}
