// How query time and build time grow with the breakpoints of one opcode.
import { emit, parseDescription } from "legalgen";
import { Action, makeStep, NO_TYPE, scalar } from "legalgen/runtime";
import type { Timing } from "../generator/tools/bench/job.js";
import type { Lab } from "../generator/tools/bench/lab.js";
import { progressOf } from "../generator/tools/bench/summary.js";
import { seededRandom, workloadOf } from "../generator/tools/bench/workload.js";

export interface Growth {
  readonly form: string;
  readonly breakpoints: number;
  /** From the description's text to the module's. */
  readonly buildMs: number;
  /** The timing of each layout. */
  readonly timings: Record<string, Timing>;
}

/** Every opcode spreads its breakpoints over these sizes, and gets the same queries, at random among them. */
const SIZES = 1_000_000;
const QUERIES = 20_000;

/** The ranges are Legal and Libcall by turns, so that none merge. */
const actionOfRange = (range: number) => (range % 2 ? "Libcall" : "Legal");

const FORMS: Record<string, (width: number, ranges: readonly number[]) => string[]> = {
  intervals: (width, ranges) => [
    "    type0:",
    "      intervals:",
    ...ranges.map(
      (range) => `        "${range * width + 1}..${(range + 1) * width}": ${actionOfRange(range)}`,
    ),
  ],
  rules: (width, ranges) => [
    "    rules:",
    ...ranges.map(
      (range) => `      - ${actionOfRange(range).toLowerCase()}If: type0.size <= ${(range + 1) * width}`,
    ),
  ],
};

function measure(lab: Lab, form: string, breakpoints: number, layouts: readonly string[]): Growth {
  const width = SIZES / breakpoints;
  const body = FORMS[form]!(
    width,
    Array.from({ length: breakpoints }, (_, range) => range),
  );
  const text = ["target: growth", "legalize:", "  - opcodes: G_ADD", ...body].join("\n");
  const start = performance.now();
  const target = parseDescription(text).select();
  emit(target);
  const buildMs = performance.now() - start;

  const below = seededRandom();
  const opcode = target.opcodes.findIndex(({ entry }) => entry);
  const sizes = [...new Set(Array.from({ length: QUERIES }, () => 1 + below(SIZES)))];
  const workload = {
    ...workloadOf(
      form,
      sizes.map((size) => ({ opcode, types: [scalar(size)] })),
    ),
    answers: sizes.map((size) => {
      const action = Action[actionOfRange(Math.floor((size - 1) / width))];
      // A size table's answer repeats the type, unless it is Legal.
      return makeStep(action, 0, form === "intervals" && action !== Action.Legal ? scalar(size) : NO_TYPE);
    }),
  };
  const modules = layouts.map((layout) => lab.layout(target, layout));
  const timings = lab.time(modules, workload).map((timing, index) => [layouts[index], timing]);
  return { form, breakpoints, buildMs, timings: Object.fromEntries(timings) };
}

export function measureGrowth(lab: Lab, counts: readonly number[], layouts: readonly string[]): Growth[] {
  const step = progressOf(counts.length * Object.keys(FORMS).length);
  return Object.keys(FORMS).flatMap((form) =>
    counts.map((count) => {
      step(`${count} breakpoints as ${form}`);
      return measure(lab, form, count, layouts);
    }),
  );
}
