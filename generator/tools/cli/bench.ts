// `legalgen bench`: times every layout on one target.
import { basename } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import type { Selection } from "../../core/description.js";
import { compareLayouts, stepsIn } from "../bench/comparison.js";
import { Lab } from "../bench/lab.js";
import { formatComparison, progressOf, recommend } from "../bench/summary.js";
import { madeUpWorkloads, readTrace } from "../bench/workload.js";
import { withSelection } from "./choices.js";
import { loadAndWarn } from "./load.js";

interface BenchFlags extends Selection {
  readonly trace?: string;
  readonly seconds: number;
  readonly json?: boolean;
}

function bench(file: string, options: BenchFlags): void {
  const target = loadAndWarn(file).select(options);
  const workloads = options.trace
    ? [readTrace(basename(options.trace), target, options.trace)]
    : madeUpWorkloads(target);
  const plan = { target, file, workloads };
  const lab = new Lab(options.seconds, 1);
  try {
    const { footprints, timings } = compareLayouts(lab, plan, progressOf(stepsIn(lab, plan)));
    const comparison = { footprints, timings };
    const recommendation = recommend(comparison);
    console.log(
      options.json
        ? JSON.stringify({ ...comparison, recommendation }, null, 2)
        : `${formatComparison(comparison)}\n\n${recommendation}`,
    );
  } finally {
    lab.close();
  }
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= 60) return seconds;
  throw new InvalidArgumentError("Give a number above 0, up to 60.");
}

export function addBenchCommand(program: Command): void {
  withSelection(program.command("bench"))
    .description("time every table layout, and recommend one")
    .argument("<file>", "the description")
    .option(
      "--trace <file>",
      "a file of queries to time, one per line, plain or gzipped (default: generated queries)",
    )
    .option("--seconds <n>", "how long to measure each layout", parseSeconds, 0.6)
    .option("--json", "print the results as JSON")
    .action(bench);
}
