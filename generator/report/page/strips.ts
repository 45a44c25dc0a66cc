// Draws the strips of sizes, and the axis above them.
import { MAX_SCALAR_BITS } from "../../../runtime/format.js";
import { lookOf } from "../actions.js";
import { actionsOf, joinRuns, type Run } from "../strip.js";
import { classOf, element, VARIES_MARK } from "./dom.js";
import { leftOf } from "./scale.js";

const TICKS = new Map([
  ...[1, 4, 8, 16, 32, 64, 128].map((size): [number, string] => [size, `${size}`]),
  [4096, "4K"],
  [MAX_SCALAR_BITS, "8M"],
]);
const LEAST_MARKED_WIDTH = 15;

function segmentOf(run: Run): HTMLElement | undefined {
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
  // A single odd size is narrower than a pixel, and must show all the same.
  if (width < 1) segment.classList.add("thin");
  return segment;
}

export function drawStrip(strip: HTMLElement, runs: readonly Run[]): void {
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
