import { basename } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import type { Selection } from "../../core/description.js";
import { loadAndWarn, withSelection } from "./options.js";

interface BenchOptions extends Selection {
  readonly trace?: string;
  readonly seconds: number;
  readonly json?: boolean;
}

async function bench(file: string, options: BenchOptions): Promise<void> {
  const target = loadAndWarn(file).select(options);
  const { madeUpWorkloads, readTrace } = await import("../bench/workload.js");
  const { compareLayouts, stepsIn } = await import("../bench/comparison.js");
  const { formatComparison, progressOf, recommend } = await import("../bench/summary.js");
  const { Lab } = await import("../bench/lab.js");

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
      "the queries to time, one a line, plain or gzipped; without it, some are made up",
    )
    .option("--seconds <n>", "how long to measure each layout", parseSeconds, 0.6)
    .option("--json", "print the results as JSON")
    .action(bench);
}
