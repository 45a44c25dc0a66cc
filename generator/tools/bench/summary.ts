// A comparison as text.
import type { Comparison, Footprint } from "./comparison.js";
import type { Timing } from "./job.js";

/** Differences smaller than this come and go between runs. */
const NOISE = 1.15;

/** A Markdown table that also reads well as it is. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const widths = rows[0]!.map((_, column) => Math.max(3, ...rows.map((row) => row[column]?.length ?? 0)));
  const line = (cells: readonly string[]) =>
    `| ${widths.map((width, column) => (cells[column] ?? "")[column ? "padStart" : "padEnd"](width)).join(" | ")} |`;
  const rule = widths.map((width, column) => (column ? ":".padStart(width, "-") : "-".repeat(width)));
  return [rows[0]!, rule, ...rows.slice(1)].map(line).join("\n");
}

export const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} KB`;

export function formatTiming({ nanoseconds, error }: Pick<Timing, "nanoseconds" | "error">): string {
  const digits = nanoseconds < 10 ? 2 : nanoseconds < 100 ? 1 : 0;
  return `${nanoseconds.toFixed(digits)}${error ? ` ± ${error.toFixed(digits)}` : ""}`;
}

/** Only a JavaScript module is gzipped and loaded. */
export type AnyComparison = Comparison<Pick<Footprint, "tableBytes"> & Partial<Footprint>>;

export function formatComparison({ footprints, timings }: AnyComparison): string {
  const columns = Object.entries(timings);
  const rows = Object.keys(columns[0]![1]).map((name) => {
    const size = footprints[name];
    const ofModule = size?.gzippedBytes
      ? [kilobytes(size.gzippedBytes), `${size.moduleMs!.toFixed(1)} ms`]
      : [];
    const sizes = size ? [kilobytes(size.tableBytes), ...ofModule] : [];
    return [name, ...columns.map(([, column]) => (column[name] ? formatTiming(column[name]) : "")), ...sizes];
  });
  return formatTable([
    ["ns per query", ...columns.map(([workload]) => workload), "tables", "gzipped", "load"].slice(
      0,
      rows[0]!.length,
    ),
    ...rows,
  ]);
}

/** Goes by the first workload. The default wins unless another layout is clearly faster. */
export function recommend({ footprints, timings }: AnyComparison): string {
  const [workload, column] = Object.entries(timings)[0]!;
  const least = (measure: (layout: string) => number) =>
    Object.keys(footprints).reduce((best, each) => (measure(each) < measure(best) ? each : best));
  const timeOf = (layout: string) => column[layout]!.nanoseconds;
  const fastest = least(timeOf);
  const isClear = timeOf("auto") - column.auto!.error > (timeOf(fastest) + column[fastest]!.error) * NOISE;
  const chosen = isClear ? fastest : "auto";
  const reason = isClear
    ? `${(timeOf("auto") / timeOf(fastest)).toFixed(1)} times as fast as the default`
    : `the default, and ${fastest === "auto" ? "the fastest" : `within the noise of the fastest (${fastest})`}`;
  const lines = [`Recommendation: --layout ${chosen}, which is ${reason} on "${workload}".`];

  const bytesOf = (layout: string) => footprints[layout]!.gzippedBytes ?? footprints[layout]!.tableBytes;
  const smallest = least(bytesOf);
  if (smallest !== chosen) {
    const saved =
      kilobytes(bytesOf(chosen) - bytesOf(smallest)) + (footprints[chosen]!.gzippedBytes ? " gzipped" : "");
    lines.unshift(
      `Smallest: ${smallest} saves ${saved}, and takes ${(timeOf(smallest) / timeOf(chosen)).toFixed(1)} times as long.`,
    );
  }
  return lines.join("\n");
}

/** Gives a function to call before each of so many steps. */
export function progressOf(total: number): (what: string) => void {
  let done = 0;
  return (what) => console.error(`[${++done}/${total}] ${what}`);
}
