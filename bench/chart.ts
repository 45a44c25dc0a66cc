// Draws the time per query on each trace as bars, each with its name and value beside it.
import { FLOOR, INTERPRETER } from "../generator/tools/bench/lab.js";
import { LLVM, TRACE } from "./benches.js";
import type { Results } from "./results.js";
import { BUILDING } from "./targets.js";

const WIDTH = 760;
const COLUMNS = 2;
const LABEL_WIDTH = 84;
const LONGEST_BAR = 190;
const ROW_HEIGHT = 17;
const TOP = 40;
const COLOURS: Record<string, string> = { auto: "#1261a8", [LLVM]: "#c4570a", [FLOOR]: "#d3d7dc" };

const label = (x: number, y: number, text: string, more = "") =>
  `<text x="${x.toFixed(1)}" y="${y}"${more}>${text}</text>`;

export function drawChart({ targets }: Results): string {
  const panels = Object.entries(targets).flatMap(([name, { timings }]) => {
    const bars = Object.entries(timings[TRACE] ?? {}).filter(
      ([subject]) => ![INTERPRETER, BUILDING].includes(subject),
    );
    return bars.length > 3
      ? [{ name, bars: bars.toSorted(([, a], [, b]) => a.nanoseconds - b.nanoseconds) }]
      : [];
  });
  const longest = Math.max(...panels.flatMap(({ bars }) => bars.map(([, timing]) => timing.nanoseconds)));
  const panelHeight = ((panels[0]?.bars.length ?? 0) + 2) * ROW_HEIGHT;
  const height = TOP + Math.ceil(panels.length / COLUMNS) * panelHeight;

  const shapes = panels.flatMap(({ name, bars }, panel) => {
    const left = 12 + ((panel % COLUMNS) * WIDTH) / COLUMNS;
    const top = TOP + Math.floor(panel / COLUMNS) * panelHeight;
    const llvm = bars.find(([subject]) => subject === LLVM)?.[1].nanoseconds;
    const rows = bars.flatMap(([subject, { nanoseconds }], row) => {
      const y = top + (row + 1) * ROW_HEIGHT;
      const length = (nanoseconds / longest) * LONGEST_BAR;
      const weight = subject === "auto" || subject === LLVM ? ' font-weight="bold"' : "";
      const ratio =
        llvm && subject === "auto" ? `, ${(llvm / nanoseconds).toFixed(1)} times as fast as LLVM` : "";
      return [
        label(left + LABEL_WIDTH - 6, y + 10, subject, ` text-anchor="end"${weight}`),
        `<rect x="${left + LABEL_WIDTH}" y="${y}" width="${length.toFixed(1)}" height="12" fill="${COLOURS[subject] ?? "#8d9aa8"}"/>`,
        label(left + LABEL_WIDTH + length + 5, y + 10, nanoseconds.toFixed(1) + ratio, weight),
      ];
    });
    return [label(left, top + 10, name, ' font-weight="bold"'), ...rows];
  });
  const title = "Nanoseconds per query, on real traces (shorter is better)";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="11" fill="#1c2126" role="img">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    label(12, 22, title, ' font-size="14"'),
    ...shapes,
    "</svg>\n",
  ].join("\n");
}
