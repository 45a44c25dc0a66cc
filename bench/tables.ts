// A run as Markdown tables, for the terminal and for the docs.

import type { Comparison } from "../generator/tools/bench/comparison.js";
import { formatComparison, formatTable, formatTiming, kilobytes } from "../generator/tools/bench/summary.js";
import { LLVM, ODD_TYPES, TRACE } from "./benches.js";
import { formatCosts, formatGoals } from "./goals.js";
import type { Growth } from "./growth.js";
import { formatInLlvm } from "./in-llvm.js";
import { WITH_FEATURES } from "./native.js";
import { FAMILIES, geometricMean, meanSpeedUp, NATIVE_SUBJECTS, type Results, speedUps } from "./results.js";
import { BUILDING } from "./targets.js";

const WORKLOADS = [TRACE, ODD_TYPES];
const COMPARED = [
  [TRACE, "auto"],
  [TRACE, BUILDING],
  [ODD_TYPES, "auto"],
] as const;
const asRatio = (ratio: number | undefined) => (ratio ? `${ratio.toFixed(1)}×` : "");

function formatAgainstLlvm(results: Results): string {
  const ratios = COMPARED.map(([workload, subject]) => new Map(speedUps(results, workload, subject)));
  const rows = Object.entries(results.targets).map(([name, { timings }]) => [
    name,
    ...COMPARED.flatMap(([workload, subject], column) => {
      const times = (subject === "auto" ? [LLVM, subject] : [subject]).map(
        (each) => timings[workload]?.[each],
      );
      return [
        ...times.map((timing) => (timing ? formatTiming({ ...timing, error: 0 }) : "")),
        asRatio(ratios[column]!.get(name)),
      ];
    }),
  ]);
  const means = FAMILIES.map((family) => {
    const [trace, building, odd] = COMPARED.map(([workload, subject]) =>
      asRatio(meanSpeedUp(results, workload, subject, family)),
    );
    return [`${family}, geometric mean`, "", "", trace!, "", building!, "", "", odd!];
  });
  return formatTable([
    [
      "ns per query",
      "trace: LLVM",
      "legalgen",
      "ratio",
      "making its types",
      "ratio",
      "odd types: LLVM",
      "legalgen",
      "ratio",
    ],
    ...rows,
    ...means,
  ]);
}

/** Geometric means over the targets on which all layouts were measured. */
function formatLayouts({ targets }: Results): string {
  const most = Math.max(...Object.values(targets).map(({ footprints }) => Object.keys(footprints).length));
  const compared = Object.values(targets).filter(({ footprints }) => Object.keys(footprints).length === most);
  const mean = (measure: (each: Comparison) => number | undefined) =>
    geometricMean(compared.flatMap((each) => measure(each) ?? []));
  const rows = Object.keys(compared[0]?.footprints ?? {}).map((layout) => [
    layout,
    ...WORKLOADS.map((workload) =>
      mean(({ timings }) => timings[workload]?.[layout]?.nanoseconds).toFixed(1),
    ),
    kilobytes(mean(({ footprints }) => footprints[layout]!.tableBytes)),
    kilobytes(mean(({ footprints }) => footprints[layout]!.gzippedBytes)),
    `${mean(({ footprints }) => footprints[layout]!.moduleMs + footprints[layout]!.firstQueriesMs).toFixed(1)} ms`,
  ]);
  return formatTable([["ns per query", TRACE, ODD_TYPES, "tables", "gzipped", "load"], ...rows]);
}

function formatNative(results: Results): string {
  const rows = Object.entries(results.native).flatMap(([name, { nanoseconds, constantBytes }]) => {
    const cellsFor = (suffix: string) =>
      WORKLOADS.flatMap((workload) =>
        [LLVM, ...NATIVE_SUBJECTS].map(
          (subject) => nanoseconds[workload]?.[subject + suffix]?.toFixed(1) ?? "",
        ),
      );
    const withFeatures = cellsFor(WITH_FEATURES);
    return [
      [name, ...cellsFor(""), kilobytes(constantBytes)],
      ...(withFeatures.some(Boolean) ? [[name + WITH_FEATURES, ...withFeatures]] : []),
    ];
  });
  const means = FAMILIES.map((family) => [
    `${family}: speed over LLVM's, geometric mean`,
    ...WORKLOADS.flatMap((workload) => [
      "",
      ...NATIVE_SUBJECTS.map((subject) => asRatio(meanSpeedUp(results, workload, subject, family))),
    ]),
  ]);
  const heads = WORKLOADS.flatMap((workload) => [`${workload}: ${LLVM}`, ...NATIVE_SUBJECTS]);
  return formatTable([["ns per query", ...heads, "data in C"], ...rows, ...means]);
}

/** As `formatLayouts`, for C and Rust. */
function formatNativeLayouts({ native }: Results): string {
  const most = Math.max(...Object.values(native).map(({ tableBytes }) => Object.keys(tableBytes).length));
  const compared = Object.values(native).filter(({ tableBytes }) => Object.keys(tableBytes).length === most);
  const rows = Object.keys(compared[0]?.tableBytes ?? {}).map((layout) => {
    const timeOf = (workload: string, language: string) =>
      geometricMean(
        compared.flatMap(
          ({ nanoseconds }) =>
            nanoseconds[workload]?.[layout === "auto" ? language : `${language}, ${layout}`] ?? [],
        ),
      );
    const sizes = compared.map(({ tableBytes }) => tableBytes[layout]!);
    const times = WORKLOADS.flatMap((workload) =>
      NATIVE_SUBJECTS.map((language) => timeOf(workload, language).toFixed(1)),
    );
    return [layout, ...times, kilobytes(geometricMean(sizes)), kilobytes(Math.max(...sizes))];
  });
  return formatTable([
    ["ns per query", ...WORKLOADS.flatMap((workload) => [`${workload}: C`, "Rust"]), "tables", "largest"],
    ...rows,
  ]);
}

function formatGrowth(growth: readonly Growth[]): string {
  const rows = growth.map(({ form, breakpoints, buildMs, timings }) => [
    `${breakpoints.toLocaleString("en")} ${form}`,
    ...Object.values(timings).map(formatTiming),
    `${(buildMs / 1000).toFixed(2)} s`,
  ]);
  return formatTable([["ns per query", ...Object.keys(growth[0]?.timings ?? {}), "build"], ...rows]);
}

/** The tables of a run. Each key is the name that marks the table's place in the docs. */
export const tablesOf = (results: Results): Record<string, string> => ({
  ...Object.fromEntries(
    Object.entries(results.targets).map(([name, comparison]) => [name, formatComparison(comparison)]),
  ),
  growth: formatGrowth(results.growth),
  layouts: formatLayouts(results),
  targets: formatAgainstLlvm(results),
  native: formatNative(results),
  "native-layouts": formatNativeLayouts(results),
  "in-llvm": formatInLlvm(results.inLlvm),
  costs: formatCosts(results),
  goals: formatGoals(results),
  machine: results.machine,
});

/** Replaces what stands between `<!-- NAME -->` and `<!-- end -->`. */
export const withTables = (page: string, tables: Record<string, string>): string =>
  page.replace(/<!-- ([\w.-]+) -->\n[\s\S]*?<!-- end -->/g, (whole, name) =>
    name in tables ? `<!-- ${name} -->\n\n${tables[name]}\n\n<!-- end -->` : whole,
  );
