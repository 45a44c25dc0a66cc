// `legalgen diff`: prints where two descriptions or subtargets differ.

import { existsSync } from "node:fs";
import type { Command } from "commander";
import type { Description, Selection } from "../../core/description.js";
import type { Target } from "../../core/model.js";
import { counted } from "../../support/limits.js";
import {
  type Decision,
  type Difference,
  type DiffResult,
  diff,
  diffAllFeatures,
} from "../../verify/diff/diff.js";
import { formatDecider } from "../../verify/explain.js";
import { type Choices, selectionsOf, withChoices } from "./choices.js";
import { loadAndWarn } from "./load.js";
import { EXIT_FAULT, type OnProgress, withProgress } from "./terminal.js";

interface Side {
  readonly description: Description;
  readonly selection: Selection | undefined;
}

interface Comparison extends DiffResult {
  /** Set when all subtargets are compared. */
  readonly subtarget: string | undefined;
}

/** `FILE` or `FILE:SUBTARGET`. */
function readSide(argument: string): Side {
  const [, file, subtarget] = (!existsSync(argument) && /^(.{2,}):([^:/\\]+)$/.exec(argument)) || [];
  return { description: loadAndWarn(file ?? argument), selection: subtarget ? { subtarget } : undefined };
}

/** Without any choice, the subtargets of two descriptions are compared by name, or else all their features. */
function compareSides(a: Side, b: Side): Comparison[] {
  const compare = (before: Target, after: Target, subtarget?: string) => ({
    subtarget,
    ...withProgress(subtarget ?? before.name, (onProgress) => diff(before, after, onProgress)),
  });
  const [first, second] = [a.description.targets, b.description.targets];
  const haveNone = [...first, ...second].every(({ subtarget }) => subtarget === undefined);
  if (haveNone && !a.selection && !b.selection) {
    const compareAll = (onProgress: OnProgress) => diffAllFeatures(a.description, b.description, onProgress);
    return [{ subtarget: undefined, ...withProgress(a.description.name, compareAll) }];
  }
  const areNamed = [...first, ...second].every(({ subtarget }) => subtarget !== undefined);
  if (a.selection || b.selection || !areNamed || first.length + second.length === 2)
    return [compare(a.description.select(a.selection), b.description.select(b.selection))];
  return [...new Set([...first, ...second].map(({ subtarget }) => subtarget))].map((subtarget) => {
    const [before, after] = [first, second].map((targets) =>
      targets.find((each) => each.subtarget === subtarget),
    );
    if (before && after) return compare(before, after, subtarget);
    const declarations = [`the subtarget is ${before ? "gone" : "new"}`];
    return { subtarget, declarations, differences: [], searched: [], isSame: false };
  });
}

function formatDifference({ opcode, region, example, before, after, features }: Difference): string {
  const width = Math.max(before.answer.length, after.answer.length);
  const line = (sign: string, decision: Decision) =>
    `  ${sign} ${example} -> ${decision.answer.padEnd(width)}  # ${formatDecider(decision)}`;
  const heading =
    opcode + (features ? ` with ${features.join(", ")}` : "") + (region ? ` within ${region}` : "");
  return [heading, line("-", before), line("+", after)].join("\n");
}

function summaryOf({ declarations, differences, searched, isSame }: DiffResult): string {
  if (isSame) return "no difference, proved for every query";
  const opcodes = counted(new Set(differences.map(({ opcode }) => opcode)).size, "opcode");
  return [
    `${counted(differences.length, "changed region")} in ${opcodes}`,
    ...(declarations.length > 0 ? [counted(declarations.length, "changed declaration")] : []),
    searched.length > 0
      ? `only searched, so there may be more: ${searched.join(", ")}`
      : "all else is proved the same",
  ].join("; ");
}

function formatComparison(comparison: Comparison): string[] {
  const { subtarget, declarations, differences } = comparison;
  const blocks = [...declarations, ...differences.map(formatDifference), summaryOf(comparison)];
  return blocks.map((block) => (subtarget === undefined ? block : `${subtarget}: ${block}`));
}

function run(a: string, b: string, { json, ...choices }: Choices & { json?: boolean }): void {
  const [before, after] = [readSide(a), readSide(b)];
  const selections = selectionsOf(choices);
  const comparisons = (selections.length > 0 ? selections : [undefined]).flatMap((common) => {
    const chosen = (side: Side) => ({ ...side, selection: side.selection ?? common });
    const own = compareSides(chosen(before), chosen(after));
    return selections.length > 1 ? own.map((each) => ({ ...each, subtarget: common!.subtarget })) : own;
  });
  if (comparisons.some(({ isSame }) => !isSame)) process.exitCode = EXIT_FAULT;
  console.log(json ? JSON.stringify(comparisons, null, 2) : comparisons.flatMap(formatComparison).join("\n"));
}

export function addDiffCommand(program: Command): void {
  withChoices(program.command("diff"))
    .description("compare two descriptions or subtargets by what they answer")
    .argument("<before>", "FILE, or FILE:SUBTARGET")
    .argument("<after>", "FILE, or FILE:SUBTARGET")
    .option("--json", "print the differences as JSON")
    .action(run);
}
