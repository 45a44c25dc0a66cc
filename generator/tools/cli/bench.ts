// `legalgen bench`: times every layout on one target.
import { basename } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Selection } from "../../core/description.js";
import { compareLayouts, type Plan, stepsIn } from "../bench/comparison.js";
import { Lab } from "../bench/lab.js";
import { compareNativeLayouts } from "../bench/native/timer.js";
import { type AnyComparison, formatComparison, progressOf, recommend } from "../bench/summary.js";
import { madeUpWorkloads, readTrace } from "../bench/workload.js";
import { withSelection } from "./choices.js";
import { loadAndWarn } from "./load.js";

interface BenchFlags extends Selection {
  readonly trace?: string;
  readonly language: "js" | "c" | "rust";
  readonly seconds: number;
  readonly json?: boolean;
}

function compareInJavaScript(plan: Plan, seconds: number): AnyComparison {
  const lab = new Lab(seconds, 1);
  try {
    const { footprints, timings } = compareLayouts(lab, plan, progressOf(stepsIn(lab, plan)));
    return { footprints, timings };
  } finally {
    lab.close();
  }
}

async function bench(file: string, options: BenchFlags): Promise<void> {
  const { trace, language, seconds, json } = options;
  const target = loadAndWarn(file).select(options);
  const workloads = trace ? [readTrace(basename(trace), target, trace)] : madeUpWorkloads(target);
  const comparison =
    language === "js"
      ? compareInJavaScript({ target, file, workloads }, seconds)
      : await compareNativeLayouts(language, target, workloads, progressOf(1 + workloads.length));
  const recommendation = recommend(comparison);
  console.log(
    json
      ? JSON.stringify({ ...comparison, recommendation }, null, 2)
      : `${formatComparison(comparison)}\n\n${recommendation}`,
  );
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
    .addOption(
      new Option("--language <name>", "the output to time; c needs cc, and rust needs rustc")
        .choices(["js", "c", "rust"])
        .default("js"),
    )
    .option("--seconds <n>", "how long to measure each layout of JavaScript", parseSeconds, 0.6)
    .option("--json", "print the results as JSON")
    .action(bench);
}
