// `legalgen diff`: prints where two descriptions or subtargets differ.

import { existsSync } from "node:fs";
import type { Command } from "commander";
import type { Description, Selection } from "../../core/description.js";
import type { Target } from "../../core/model.js";
import { SelectionError } from "../../support/diagnostic.js";
import { counted } from "../../support/limits.js";
import { changedFeatures } from "../../verify/diff/declarations.js";
import {
  type Decision,
  type Difference,
  type DiffResult,
  diff,
  diffAllFeatures,
} from "../../verify/diff/diff.js";
import { formatDecider } from "../../verify/explain.js";
import { allFeaturesOption, type Choices, selectionsOf, withChoices } from "./choices.js";
import { loadAndWarn } from "./load.js";
import { EXIT_FAULT, type OnProgress, withProgress } from "./terminal.js";

interface Side {
  readonly description: Description;
  readonly selection: Selection | undefined;
}

interface SubtargetDiff extends DiffResult {
  /** Set when several subtargets are compared by name. */
  readonly subtarget: string | undefined;
}

/** `FILE` or `FILE:SUBTARGET`. */
function readSide(argument: string): Side {
  const [, file, subtarget] = (!existsSync(argument) && /^(.{2,}):([^:/\\]+)$/.exec(argument)) || [];
  return { description: loadAndWarn(file ?? argument), selection: subtarget ? { subtarget } : undefined };
}

const onlyDeclarations = (subtarget: string | undefined, declarations: string[]): SubtargetDiff => ({
  subtarget,
  declarations,
  differences: [],
  searched: [],
  isSame: false,
});

/** Without any choice, the subtargets of two descriptions are compared by name, or else all their features. */
function compareSides(a: Side, b: Side, allFeatures: boolean): SubtargetDiff[] {
  const compare = (before: Target, after: Target, subtarget?: string) => ({
    subtarget,
    ...withProgress(subtarget ?? before.name, (onProgress) => diff(before, after, onProgress)),
  });
  const [first, second] = [a.description.targets, b.description.targets];
  const haveNone = [...first, ...second].every(({ subtarget }) => subtarget === undefined);
  if (allFeatures && (a.selection || b.selection))
    throw new SelectionError("--all-features compares whole descriptions, so leave out :SUBTARGET");
  if ((haveNone || allFeatures) && !a.selection && !b.selection) {
    const compareAll = (onProgress: OnProgress) => diffAllFeatures(a.description, b.description, onProgress);
    return [{ subtarget: undefined, ...withProgress(a.description.name, compareAll) }];
  }
  const areNamed = [...first, ...second].every(({ subtarget }) => subtarget !== undefined);
  const compareChosen = () => compare(a.description.select(a.selection), b.description.select(b.selection));
  if (a.selection || b.selection || !areNamed) return [compareChosen()];
  const shared = changedFeatures(a.description, b.description);
  const ofDescriptions = shared.length > 0 ? [onlyDeclarations(undefined, shared)] : [];
  if (first.length + second.length === 2) return [...ofDescriptions, compareChosen()];
  const ofSubtargets = [...new Set([...first, ...second].map(({ subtarget }) => subtarget))].map(
    (subtarget) => {
      const [before, after] = [first, second].map((targets) =>
        targets.find((each) => each.subtarget === subtarget),
      );
      if (before && after) return compare(before, after, subtarget);
      return onlyDeclarations(subtarget, [`the subtarget is ${before ? "gone" : "new"}`]);
    },
  );
  return [...ofDescriptions, ...ofSubtargets];
}

function formatDifference({ opcode, region, example, before, after, features }: Difference): string {
  const width = Math.max(before.answer.length, after.answer.length);
  const line = (sign: string, decision: Decision) =>
    `  ${sign} ${example} -> ${decision.answer.padEnd(width)}  # ${formatDecider(decision)}`;
  const heading =
    opcode + (features ? ` with ${features.join(", ")}` : "") + (region ? ` within ${region}` : "");
  return [heading, line("-", before), line("+", after)].join("\n");
}

function summaryOf({ declarations, differences, searched, isSame, notes }: DiffResult): string {
  if (isSame) return `no difference${notes ? " in the answers" : ""}, proved for every query`;
  const opcodes = counted(new Set(differences.map(({ opcode }) => opcode)).size, "opcode");
  return [
    `${counted(differences.length, "changed region")} in ${opcodes}`,
    ...(declarations.length > 0 ? [counted(declarations.length, "changed declaration")] : []),
    searched.length > 0
      ? `only searched, so there may be more: ${searched.join(", ")}`
      : "all else is proved the same",
  ].join("; ");
}

function formatComparison(comparison: SubtargetDiff, isShared: boolean): string[] {
  const { subtarget, declarations, differences, notes = [] } = comparison;
  const blocks = [
    ...declarations,
    ...differences.map(formatDifference),
    ...notes.map((note) => `note: ${note}`),
  ];
  // A comparison of what the subtargets share has looked at no query, so it must not claim a proof.
  if (!isShared) blocks.push(summaryOf(comparison));
  return blocks.map((block) => (subtarget === undefined ? block : `${subtarget}: ${block}`));
}

interface DiffFlags extends Choices {
  readonly json?: boolean;
  readonly allFeatures?: boolean;
}

function run(a: string, b: string, { json, allFeatures = false, ...choices }: DiffFlags): void {
  const [before, after] = [readSide(a), readSide(b)];
  const selections = selectionsOf(choices);
  const comparisons = (selections.length > 0 ? selections : [undefined]).flatMap((common) => {
    const chosen = (side: Side) => ({ ...side, selection: side.selection ?? common });
    const own = compareSides(chosen(before), chosen(after), allFeatures);
    return selections.length > 1 ? own.map((each) => ({ ...each, subtarget: common!.subtarget })) : own;
  });
  if (comparisons.some(({ isSame }) => !isSame)) process.exitCode = EXIT_FAULT;
  console.log(
    json
      ? JSON.stringify(comparisons, null, 2)
      : comparisons
          .flatMap((each, index) =>
            formatComparison(each, index === 0 && comparisons.length > 1 && each.subtarget === undefined),
          )
          .join("\n"),
  );
}

export function addDiffCommand(program: Command): void {
  withChoices(program.command("diff"))
    .description("compare two descriptions or subtargets by what they answer")
    .argument("<before>", "FILE, or FILE:SUBTARGET")
    .argument("<after>", "FILE, or FILE:SUBTARGET")
    .addOption(allFeaturesOption("compare every set of features, not only the subtargets"))
    .option("--json", "print the differences as JSON")
    .action(run);
}
