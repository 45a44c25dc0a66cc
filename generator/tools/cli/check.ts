// `legalgen check`: prints the findings of each description, and a summary of what was proved.

import type { Command } from "commander";
import { checkFile } from "../../pipeline.js";
import { groupedBy } from "../../support/collections.js";
import { formatDiagnostic } from "../../support/diagnostic.js";
import { counted, grouped } from "../../support/limits.js";
import { byPlace, locate } from "../../support/position.js";
import type { Claim } from "../../verify/audit/audit.js";
import { type Finding, listed } from "../../verify/audit/findings.js";
import type { CheckOptions, CheckResult } from "../../verify/check.js";
import { DEEP_CODES } from "../../verify/deep/explorer.js";
import { formatExplanation } from "../../verify/explain.js";
import { withoutDuplicates } from "../../verify/llvm/findings.js";
import { Baseline } from "../baseline/baseline.js";
import { coverageLines, MirFiles, runInLlvm, warnIfNothingRan } from "./check-llvm.js";
import { allFeaturesOption, type Choices, withChoices } from "./choices.js";
import { EXIT_FAULT, hasColour, withProgress } from "./terminal.js";

export const hasFailed = ({ findings }: CheckResult, { failOnWarnings }: CheckFlags): boolean =>
  findings.some(({ severity }) => failOnWarnings || severity === "error");

export function formatFinding(finding: Finding, stream: NodeJS.WriteStream, mir?: string): string {
  const { chain, subtarget, features } = finding;
  const where =
    subtarget !== undefined ? `, in ${subtarget}` : features ? `, with --features ${features}` : "";
  const isDeep = DEEP_CODES.some((code) => code === finding.code);
  const heading = `  ${isDeep ? "example" : "smallest query"}${where}:`;
  return [
    formatDiagnostic(finding, hasColour(stream)),
    ...(chain ? [heading, ...formatExplanation(chain).map((line) => `    ${line}`)] : []),
    ...(mir ? [`  as MIR: ${mir}`] : []),
  ].join("\n");
}

/** One line for each reason and set of codes, with the opcodes that it applies to. */
function searchedLines(searched: readonly Claim[]): string[] {
  const distinct = (names: readonly string[]) => [...new Set(names)].join(", ");
  const byOpcode = groupedBy(searched, ({ opcode, reason }) => `${opcode} ${reason}`).map((claims) => ({
    ...claims[0]!,
    code: distinct(claims.map(({ code }) => code)),
  }));
  return groupedBy(byOpcode, ({ code, reason }) => `${code} ${reason}`).map((claims) => {
    const { code, reason } = claims[0]!;
    return `  only searched for ${code}: ${distinct(claims.map(({ opcode }) => opcode))}, because ${reason}`;
  });
}

function promiseLines(promises: CheckResult["promises"]): string[] {
  if (!promises?.entriesWithoutPromise) return [];
  const { entries, entriesWithoutPromise: count, opcodesWithoutPromise } = promises;
  const share = `${grouped(count)} of ${grouped(entries)} ${entries === 1 ? "entry" : "entries"}`;
  return [
    `  ${share} ${count === 1 ? "promises" : "promise"} nothing: without "mustHandle", queries of ${listed(opcodesWithoutPromise)} may end in Unsupported unnoticed`,
  ];
}

export function summaryOf(
  file: string,
  { findings, claims, assumptions, featureSets, promises }: CheckResult,
): string {
  const count = (severity: string) =>
    counted(findings.filter((each) => each.severity === severity).length, severity);
  const having = (status: Claim["status"]) => claims.filter((claim) => claim.status === status);
  const [proved, searched, refuted] = [having("proved"), having("searched"), having("refuted")].map(
    ({ length }) => grouped(length),
  );
  const totals = `${file}: ${count("error")}, ${count("warning")}`;
  if (claims.length === 0) return totals;
  return [
    `${totals}; of ${counted(claims.length, "claim")}, ${proved} proved, ${searched} only searched, ${refuted} refuted`,
    ...searchedLines(having("searched")),
    ...promiseLines(promises),
    ...(featureSets ? [`  checked: ${featureSets}`] : []),
    `  the proofs assume: ${assumptions}`,
  ].join("\n");
}

function asJson({ code, severity, message, position, witness, subtarget, features, chain, hint }: Finding) {
  return { code, severity, message, ...locate(position), witness, subtarget, features, chain, hint };
}

export interface CheckFlags extends Choices {
  readonly json?: boolean;
  readonly failOnWarnings?: boolean;
  readonly allFeatures?: boolean;
  readonly deep?: boolean;
  readonly llvm?: boolean;
  readonly llvmConfig?: string;
  readonly mirDir?: string;
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
}

/** Returns the findings that the baseline lacks, and the summary. `verify` runs the checks that need no LLVM. */
export async function checkOne(
  file: string,
  options: CheckFlags,
  mirFiles: MirFiles,
  baseline: Baseline | undefined,
  verify = (options: CheckOptions) => checkFile(file, options),
): Promise<{ result: CheckResult; summary: string }> {
  const { subtarget: subtargets, features, allFeatures, deep, llvmConfig } = options;
  const own = withProgress(file, (onProgress) =>
    verify({ subtargets, features, allFeatures, deep, onProgress }),
  );
  const { description } = own;
  // No baseline accepts a description that does not load.
  if (!description) return { result: own, summary: summaryOf(file, own) };
  const live = options.llvm ? await runInLlvm(description, { subtargets, features, llvmConfig }) : undefined;

  const filter = baseline?.filterFor(description, { subtargets, features, allFeatures, deep, llvmConfig });
  const ownFindings = (await filter?.ofOwnChecks(own.findings)) ?? own.findings;
  const llvmFindings = live ? ((await filter?.ofLlvm(live.findings)) ?? live.findings) : [];
  const { others, ofLlvm } = withoutDuplicates(ownFindings, llvmFindings);
  mirFiles.write(description.name, ofLlvm);
  const warnings = live ? warnIfNothingRan(description, live.coverage) : [];
  const result = { ...own, findings: [...others, ...ofLlvm, ...warnings].sort(byPlace) };
  const summary = [
    summaryOf(file, result),
    ...(live ? coverageLines(live.coverage) : []),
    ...(filter?.summaryLines() ?? []),
  ];
  return { result, summary: summary.join("\n") };
}

async function run(files: string[], options: CheckFlags, command: Command): Promise<void> {
  if (options.updateBaseline && options.baseline === undefined)
    command.error("error: --update-baseline needs --baseline <file>");
  if (!options.llvm && (options.llvmConfig ?? options.mirDir) !== undefined)
    command.error("error: --llvm-config and --mir-dir need --llvm");
  const baseline =
    options.baseline === undefined ? undefined : new Baseline(options.baseline, !!options.updateBaseline);
  const mirFiles = new MirFiles(options.mirDir);
  const asData: object[] = [];
  for (const file of files) {
    const { result, summary } = await checkOne(file, options, mirFiles, baseline);
    if (hasFailed(result, options)) process.exitCode = EXIT_FAULT;
    for (const finding of result.findings) {
      const mir = mirFiles.pathOf(finding);
      if (options.json) asData.push({ ...asJson(finding), mir });
      else console.log(`${formatFinding(finding, process.stdout, mir)}\n`);
    }
    (options.json ? console.error : console.log)(summary);
  }
  if (options.json) console.log(JSON.stringify(asData, null, 2));
  baseline?.save();
}

export function addCheckCommand(program: Command): void {
  withChoices(program.command("check"))
    .description("verify the rules, for every subtarget and every type")
    .argument("<files...>", "the descriptions")
    .addOption(allFeaturesOption("check every set of features, not only the subtargets"))
    .option("--json", "print the findings as JSON, and the summary on standard error")
    .option("--deep", "also check that each step can be carried out, and follow what it emits")
    .option("--llvm", "also run LLVM's own legalizer on the rules")
    .option("--llvm-config <path>", "the llvm-config of the LLVM to run")
    .option(
      "--mir-dir <folder>",
      "where --llvm puts a .mir file for each finding (default: a temporary folder)",
    )
    .option("--fail-on-warnings", "exit with status 1 for a warning too")
    .option("--baseline <file>", "accept the findings recorded in this file, so that only new ones fail")
    .option("--update-baseline", "record the present findings in the baseline file")
    .action(run);
}
