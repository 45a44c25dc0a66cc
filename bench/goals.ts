// The project's goals for the default layout, each against what a run measured.
import { FLOOR } from "../generator/tools/bench/lab.js";
import { formatTable } from "../generator/tools/bench/summary.js";
import { isGpu, ODD_TYPES, TRACE } from "./benches.js";
import type { Growth } from "./growth.js";
import { FAMILIES, meanSpeedUp, type Results } from "./results.js";
import { BUILDING } from "./targets.js";

interface Figure {
  readonly what: string;
  /** Not finite if the run left it out. */
  readonly value: number;
  readonly unit: string;
  readonly least?: number | undefined;
  readonly most?: number;
}

/** How many times as fast as LLVM each subject should be on a workload: for the CPUs, and for AMDGPU. */
const SPEED_GOALS: readonly [
  language: string,
  subject: string,
  workload: string,
  least: readonly number[],
][] = [
  ["C", "C", TRACE, [5, 3]],
  ["C", "C", ODD_TYPES, [3.2, 2]],
  ["Rust", "Rust", TRACE, [4.5, 3]],
  ["Rust", "Rust", ODD_TYPES, [3, 2]],
  ["JavaScript", "auto", TRACE, [5, 3]],
  ["JavaScript", "auto", ODD_TYPES, [3, 2]],
  ["JavaScript making its types", BUILDING, TRACE, [1.3, 1.3]],
  ["One load in JavaScript", FLOOR, TRACE, []],
];

function speedsOf(results: Results): Figure[] {
  const { targets, native, inLlvm, growth } = results;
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
    ...SPEED_GOALS.flatMap(([language, subject, workload, least]) =>
      FAMILIES.map((family, at) => ({
        what: `${language}, ${workload}, ${family}: speed over LLVM's`,
        value: meanSpeedUp(results, workload, subject, family),
        unit: "×",
        least: least[at],
      })),
    ),
    {
      what: "Largest data of a C module",
      value: Math.max(...Object.values(native).map((each) => each.constantBytes / 1024)),
      unit: " KiB",
      most: 256,
    },
    {
      what: "Inside LLVM: time over that of its C++ rules, most",
      value: Math.max(...Object.values(inLlvm).map(({ own, described }) => described / own)),
      unit: "×",
      most: 0.7,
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
        .filter(([name]) => isGpu(name) === ofGpu)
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
