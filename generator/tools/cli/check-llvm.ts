// The part of `legalgen check` behind `--llvm`: shows its progress and its coverage, and writes the `.mir` files.

import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";
import type { Description } from "../../core/description.js";
import { readSource } from "../../support/files.js";
import { counted, grouped } from "../../support/limits.js";
import { locate, startOf } from "../../support/position.js";
import type { Finding } from "../../verify/audit/findings.js";
import type { LlvmFinding } from "../../verify/llvm/findings.js";
import type { Coverage, LlvmCheckResult } from "../../verify/llvm/search.js";
import { applyChanges, changesIn } from "../build/outputs.js";
import { checkInLlvm, type LlvmCheckOptions } from "../llvm/driver.js";
import { clearProgress, showProgress } from "./terminal.js";

export async function runInLlvm(
  description: Description,
  options: LlvmCheckOptions,
): Promise<LlvmCheckResult> {
  try {
    return await checkInLlvm(description, {
      ...options,
      onCompile: () => showProgress("building the driver for LLVM's legalizer, which later checks reuse"),
      onProgress: ({ opcode, fraction }) =>
        showProgress(`running LLVM on ${opcode} of ${description.name}`, fraction),
    });
  } finally {
    clearProgress();
  }
}

export function coverageLines({ runs, tooLarge, notRun }: Coverage): string[] {
  const stopped = tooLarge > 0 ? `, of which ${grouped(tooLarge)} grew too large to finish` : "";
  return [
    `  LLVM's legalizer ran on ${counted(runs, "function")}${stopped}`,
    ...(notRun.size > 0 ? [`  it ran on none for: ${[...notRun].join(", ")}`] : []),
  ];
}

/** A warning if LLVM had nothing to run on, because such a check passes without having tested anything. */
export function warnIfNothingRan(description: Description, { runs, notRun }: Coverage): Finding[] {
  if (runs > 0) return [];
  const cause = notRun.size > 0 ? "no instruction could be built that takes a step" : "no rule takes a step";
  return [
    {
      code: "nothing-run",
      severity: "warning",
      message: `LLVM's legalizer ran on no function, because ${cause}`,
      hint: "--llvm tests only the rules that widen, narrow, split, pad, cast, lower or call a library, and Custom ones",
      position: startOf(readSource(description.files.at(-1)!)),
    },
  ];
}

/** Writes a `.mir` file for each finding, and remembers where. */
export class MirFiles {
  private readonly paths = new Map<Finding, string>();

  /** Without a folder, the files go to a new temporary one. */
  constructor(private folder: string | undefined) {}

  pathOf(finding: Finding): string | undefined {
    return this.paths.get(finding);
  }

  write(target: string, findings: readonly LlvmFinding[]): void {
    for (const finding of findings) {
      this.folder ??= mkdtempSync(join(tmpdir(), "legalgen-mir-"));
      const { file, line } = locate(finding.position);
      const stem = `${target}-${parse(file).name}-${line}`;
      const taken = new Set(this.paths.values());
      let name = `${stem}.mir`;
      for (let copy = 2; taken.has(join(this.folder, name)); copy++) name = `${stem}-${copy}.mir`;
      applyChanges(changesIn(this.folder, [{ name, text: finding.mir }]));
      this.paths.set(finding, join(this.folder, name));
    }
  }
}
