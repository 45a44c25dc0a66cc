// `legalgen check`: prints the findings of each description, and a summary of what was proved.
import type { Command } from "commander";
import { checkFile } from "../../pipeline.js";
import { formatDiagnostic } from "../../support/diagnostic-text.js";
import { locate } from "../../support/position.js";
import type { Claim } from "../../verify/audit.js";
import type { CheckResult } from "../../verify/check.js";
import { formatExplanation } from "../../verify/explain.js";
import type { Finding } from "../../verify/findings.js";
import { type Choices, withChoices } from "./choices.js";
import { withProgress } from "./progress.js";
import { counted, EXIT_FAULT, hasColour } from "./terminal.js";

export const hasErrors = ({ findings }: CheckResult): boolean =>
  findings.some(({ severity }) => severity === "error");

export function formatFinding(finding: Finding, stream: NodeJS.WriteStream): string {
  const { chain, subtarget, features } = finding;
  const where =
    subtarget !== undefined ? `, in ${subtarget}` : features ? `, with --features ${features}` : "";
  const heading = `  smallest query${where}:`;
  return [
    formatDiagnostic(finding, hasColour(stream)),
    ...(chain ? [heading, ...formatExplanation(chain).map((line) => `    ${line}`)] : []),
  ].join("\n");
}

export function summaryOf(file: string, { findings, claims, assumptions }: CheckResult): string {
  const count = (severity: string) =>
    counted(findings.filter((each) => each.severity === severity).length, severity);
  const having = (status: Claim["status"]) => claims.filter((claim) => claim.status === status);
  const [proved, searched, refuted] = [having("proved"), having("searched"), having("refuted")].map(
    ({ length }) => length.toLocaleString("en"),
  );
  const totals = `${file}: ${count("error")}, ${count("warning")}`;
  if (claims.length === 0) return totals;
  const doubts = new Map<string, Set<string>>();
  for (const { code, opcode } of having("searched"))
    doubts.set(code, (doubts.get(code) ?? new Set()).add(opcode));
  return [
    `${totals}; of ${counted(claims.length, "claim")}, ${proved} proved, ${searched} only searched, ${refuted} refuted`,
    ...[...doubts].map(([code, opcodes]) => `  only searched for ${code}: ${[...opcodes].join(", ")}`),
    `  the proofs assume: ${assumptions}`,
  ].join("\n");
}

function asJson({ code, severity, message, position, witness, subtarget, features, chain, hint }: Finding) {
  return { code, severity, message, ...locate(position), witness, subtarget, features, chain, hint };
}

function run(files: string[], options: Choices & { json?: boolean }): void {
  const chosen = { subtargets: options.subtarget, features: options.features };
  const findings = files.flatMap((file) => {
    const result = withProgress(file, (onProgress) => checkFile(file, { ...chosen, onProgress }));
    if (hasErrors(result)) process.exitCode = EXIT_FAULT;
    if (options.json) console.error(summaryOf(file, result));
    else {
      for (const finding of result.findings) console.log(`${formatFinding(finding, process.stdout)}\n`);
      console.log(summaryOf(file, result));
    }
    return result.findings;
  });
  if (options.json) console.log(JSON.stringify(findings.map(asJson), null, 2));
}

export function addCheckCommand(program: Command): void {
  withChoices(program.command("check"))
    .description("verify the rules, for every subtarget and every type")
    .argument("<files...>", "the descriptions")
    .option("--json", "print the findings as JSON, and the summary on standard error")
    .action(run);
}
