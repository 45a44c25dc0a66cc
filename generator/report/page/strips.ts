// Draws the strips that show the action for every scalar size, and the axis above them. The scale is logarithmic, and
// each power of two has a slot of its own, because most rules treat those sizes specially.
import { MAX_SCALAR_BITS } from "../../../runtime/format.js";
import { lookOf } from "../actions.js";
import { actionsOf, joinRuns, type StripRun } from "../strip.js";
import { classOf, element, VARIES_MARK } from "./dom.js";

/** Sizes up to this one get most of the strip's width. */
const LARGEST_ROOMY = 128;

/** The first size of each slot and gap, and its distance from the left in pixels. */
const STOPS: { size: number; at: number }[] = [];
let width = 0;
for (let power = 1; power <= MAX_SCALAR_BITS; power *= 2) {
  STOPS.push({ size: power, at: width });
  width += power <= LARGEST_ROOMY ? (power < 8 ? 9 : 16) : 2;
  if (power === 1 || power === MAX_SCALAR_BITS) continue;
  STOPS.push({ size: power + 1, at: width });
  width += power <= LARGEST_ROOMY ? (power < 8 ? 6 : 16) : 3;
}
STOPS.push({ size: MAX_SCALAR_BITS + 1, at: width });

export const STRIP_WIDTH = width;

function along(from: "size" | "at", to: "size" | "at", value: number): number {
  const index = STOPS.findLastIndex((stop) => stop[from] <= value);
  const [stop, next] = [STOPS[Math.max(index, 0)]!, STOPS[index + 1]];
  if (!next || index < 0) return stop[to];
  return stop[to] + ((next[to] - stop[to]) * (value - stop[from])) / (next[from] - stop[from]);
}

/** The left edge of a size in pixels. Its right edge is the left edge of the next size. */
export const leftOf = (size: number): number => along("size", "at", size);

export const sizeAt = (pixels: number): number =>
  Math.min(Math.floor(along("at", "size", pixels)), MAX_SCALAR_BITS);

const TICKS = new Map([
  ...[1, 4, 8, 16, 32, 64, 128].map((size): [number, string] => [size, `${size}`]),
  [4096, "4K"],
  [MAX_SCALAR_BITS, "8M"],
]);
const LEAST_MARKED_WIDTH = 15;

function segmentOf(run: StripRun): HTMLElement | undefined {
  const actions = actionsOf(run);
  const [action, another] = actions;
  const takesTurns = actions.length > 1;
  if (action === undefined && another === undefined) return undefined;
  const left = leftOf(run.least);
  const width = leftOf(run.most + 1) - left;
  const mark = takesTurns ? VARIES_MARK : lookOf(action!).mark;
  const segment = element(
    "i",
    { class: takesTurns ? "varies" : classOf(action!) },
    width >= LEAST_MARKED_WIDTH && element("b", {}, mark),
  );
  segment.style.left = `${left}px`;
  segment.style.width = `${width}px`;
  // A single odd size may be narrower than a pixel, but must still be visible.
  if (width < 1) segment.classList.add("thin");
  return segment;
}

export function drawStrip(strip: HTMLElement, runs: readonly StripRun[]): void {
  const byAction = joinRuns(runs, (run) => `${actionsOf(run)}`);
  for (const segment of byAction.map(segmentOf)) if (segment) strip.append(segment);
}

export function axis(): HTMLElement {
  const ticks = [...TICKS].map(([size, text]) => {
    const tick = element("span", {}, text);
    tick.style.left = `${(leftOf(size) + leftOf(size + 1)) / 2}px`;
    return tick;
  });
  return element("div", { class: "axis", "aria-hidden": "true" }, ...ticks);
}
