// `legalgen build --strict`: checks the descriptions of a build, and throws if there is an error in any.

import { check } from "../../pipeline.js";
import type { CheckOptions } from "../../verify/check.js";
import type { BuildInput } from "../build/inputs.js";
import { formatFinding, hasErrors, summaryOf } from "./check.js";
import { clearProgress, withProgress } from "./terminal.js";

export async function requireNoErrors(
  inputs: readonly BuildInput[],
  selections: readonly CheckOptions[],
): Promise<void> {
  const failed = new Set<string>();
  for (const input of inputs) {
    const description = await input.load();
    clearProgress();
    const printed = new Set(description.warnings);
    for (const selection of selections.length > 0 ? selections : [{}]) {
      const result = withProgress(description.name, (onProgress) =>
        check(description, { ...selection, onProgress }),
      );
      for (const finding of result.findings)
        if (!printed.has(finding)) console.error(`${formatFinding(finding, process.stderr)}\n`);
      console.error(summaryOf(description.name, result));
      if (hasErrors(result)) failed.add(description.name);
    }
  }
  if (failed.size > 0)
    throw new Error(`the check of ${[...failed].join(", ")} found errors, so nothing was written`);
}
