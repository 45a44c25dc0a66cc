// `legalgen build --strict`: checks the descriptions as `legalgen check` does, and stops the build if a check fails. This is a
// file of its own so that other builds do not load the verifier.
import { check } from "../../pipeline.js";
import { Baseline } from "../baseline/baseline.js";
import type { BuildInput } from "../build/inputs.js";
import { type CheckFlags, checkOne, formatFinding, hasFailed } from "./check.js";
import { MirFiles } from "./check-llvm.js";
import { clearProgress } from "./terminal.js";

export async function requireCheckPasses(inputs: readonly BuildInput[], flags: CheckFlags): Promise<void> {
  const baseline = flags.baseline === undefined ? undefined : new Baseline(flags.baseline, false);
  const mirFiles = new MirFiles(undefined);
  const failed: string[] = [];
  for (const input of inputs) {
    const description = await input.load();
    clearProgress();
    const { result, summary } = await checkOne(description.name, flags, mirFiles, baseline, (options) => ({
      ...check(description, options),
      description,
    }));
    // The build has already printed the warnings from loading.
    for (const finding of result.findings.filter((each) => !description.warnings.includes(each)))
      console.error(`${formatFinding(finding, process.stderr, mirFiles.pathOf(finding))}\n`);
    console.error(summary);
    if (hasFailed(result, flags)) failed.push(description.name);
  }
  if (failed.length === 0) return;
  const faults = flags.failOnWarnings ? "errors or warnings" : "errors";
  throw new Error(`the check of ${failed.join(", ")} found ${faults}, so nothing was written`);
}
