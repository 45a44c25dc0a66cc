// The part of `legalgen check` behind `--llvm`: shows its progress and its coverage, and writes the `.mir` files.

import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";
import type { Description } from "../../core/description.js";
import { counted, grouped } from "../../support/limits.js";
import { locate } from "../../support/position.js";
import type { Finding } from "../../verify/audit/findings.js";
import type { LlvmFinding } from "../../verify/llvm/findings.js";
import type { Coverage, LlvmCheckResult } from "../../verify/llvm/search.js";
import { applyChanges, changesIn } from "../build/outputs.js";
import { checkInLlvm, type LlvmCheckOptions } from "../llvm/driver.js";
import { clearProgress, showProgress } from "./terminal.js";

/** A log gets a line this often, since the check can be silent for minutes. */
const LOG_PAUSE_MS = 10_000;

export async function runInLlvm(
  description: Description,
  options: LlvmCheckOptions,
): Promise<LlvmCheckResult> {
  let due = performance.now() + LOG_PAUSE_MS;
  try {
    return await checkInLlvm(description, {
      ...options,
      onCompile: () => console.error("Building the driver for LLVM's legalizer. This is done once."),
      onProgress({ opcode, fraction }) {
        const text = `running LLVM on ${opcode} of ${description.name}`;
        showProgress(text, fraction);
        if (process.stderr.isTTY || performance.now() < due) return;
        due = performance.now() + LOG_PAUSE_MS;
        console.error(`${Math.floor(fraction * 100)}%: ${text}`);
      },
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
