// A run as Markdown tables, for the terminal and for the docs.
import { formatComparison, formatTable, formatTiming } from "../generator/tools/bench/summary.js";
import { formatGoals } from "./goals.js";
import type { Growth } from "./growth.js";
import { type Results, speedUps } from "./results.js";
import { LLVM, ODD_TYPES, TRACE } from "./targets.js";

function formatAgainstLlvm(results: Results): string {
  const rows = Object.entries(results.targets).map(([name, { timings }]) => [
    name,
    ...[TRACE, ODD_TYPES].flatMap((workload) => {
      const times = ["auto", LLVM].map((subject) => timings[workload]?.[subject]);
      const ratio = new Map(speedUps(results, workload, "auto")).get(name);
      return [
        ...times.map((timing) => (timing ? formatTiming(timing) : "")),
        ratio ? `${ratio.toFixed(1)}×` : "",
      ];
    }),
  ]);
  return formatTable([["ns per query", "trace", LLVM, "ratio", ODD_TYPES, LLVM, "ratio"], ...rows]);
}

function formatGrowth(growth: readonly Growth[]): string {
  const rows = growth.map(({ form, breakpoints, buildMs, timings }) => [
    `${breakpoints.toLocaleString("en")} ${form}`,
    ...Object.values(timings).map(formatTiming),
    `${(buildMs / 1000).toFixed(2)} s`,
  ]);
  return formatTable([["ns per query", ...Object.keys(growth[0]?.timings ?? {}), "build"], ...rows]);
}

/** By the name that marks each one's place in the docs. */
export const tablesOf = (results: Results): Record<string, string> => ({
  ...Object.fromEntries(
    Object.entries(results.targets).map(([name, comparison]) => [name, formatComparison(comparison)]),
  ),
  growth: formatGrowth(results.growth),
  targets: formatAgainstLlvm(results),
  goals: formatGoals(results),
  machine: results.machine,
});

/** Replaces what stands between `<!-- NAME -->` and `<!-- end -->`. */
export const withTables = (page: string, tables: Record<string, string>): string =>
  page.replace(/<!-- ([\w.-]+) -->\n[\s\S]*?<!-- end -->/g, (whole, name) =>
    name in tables ? `<!-- ${name} -->\n\n${tables[name]}\n\n<!-- end -->` : whole,
  );
