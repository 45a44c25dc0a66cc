// `legalgen test`: runs case files against the compiled tables.

import type { Command } from "commander";
import { formatStep } from "legalgen/runtime";
import type { Target } from "../../core/model.js";
import { readCases } from "../../front/cases/case-file.js";
import { askerOf } from "../../pipeline.js";
import { memoized } from "../../support/collections.js";
import { orThrow } from "../../support/diagnostic.js";
import { readSource } from "../../support/files.js";
import { counted, grouped } from "../../support/limits.js";
import { formatPosition, startOf } from "../../support/position.js";
import { listed } from "../../verify/audit/findings.js";
import { opcodesLeftToCxx } from "../../verify/llvm/legalizer.js";
import { type Choices, selectionsOf, withChoices } from "./choices.js";
import { loadAndWarn } from "./load.js";
import { EXIT_FAULT } from "./terminal.js";

/**
 * A back end that is moving to a description keeps its C++ rules for the opcodes without an entry. `isLeftToCxx` tells
 * those opcodes, whose recorded answers the description is not expected to give.
 */
function runCases(
  target: Target,
  caseFiles: readonly string[],
  prefix: string,
  isLeftToCxx: (opcode: string) => boolean,
): void {
  const ask = askerOf(target);
  let [total, failed, skipped] = [0, 0, 0];
  const skippedOpcodes = new Set<string>();
  orThrow((reporter) => {
    for (const path of caseFiles) {
      const source = reporter.attempt(() => readSource(path));
      if (!source) continue;
      for (const { text, query, expected, position } of readCases(target, source, reporter, "required")) {
        total++;
        const step = ask(query);
        if (step === expected) continue;
        const { entry, signature } = target.opcodes[query.opcode]!;
        if (!entry && isLeftToCxx(signature.name)) {
          skipped++;
          skippedOpcodes.add(signature.name);
          continue;
        }
        failed++;
        const [wanted, got] = [expected!, step].map((each) => formatStep(target.pointers, each));
        console.log(`${formatPosition(position)}: ${prefix}${text}: expected ${wanted}, got ${got}`);
      }
      if (/^[^\S\n]*[^#\s]/m.test(source.text)) continue;
      reporter.error(
        startOf(source),
        "query",
        "this file has no cases",
        'write lines like "G_ADD s32 -> Legal"',
      );
    }
    const outcome = `${grouped(total - failed - skipped)} passed, ${grouped(failed)} failed`;
    const why = `opcodes without an entry keep their C++ rules: ${listed([...skippedOpcodes])}`;
    const ofSkipped = skipped > 0 ? `, ${grouped(skipped)} skipped (${why})` : "";
    if (total > 0) console.log(`${prefix}${counted(total, "case")}: ${outcome}${ofSkipped}`);
  });
  if (failed > 0) process.exitCode = EXIT_FAULT;
}

function test(file: string, caseFiles: string[], options: Choices): void {
  const description = loadAndWarn(file);
  const chosen = selectionsOf(options).map((selection) => description.select(selection));
  const leftToCxx = memoized(opcodesLeftToCxx);
  const isLeftToCxx = (opcode: string) => leftToCxx(description).has(opcode);
  for (const target of chosen.length > 0 ? chosen : [description.select()])
    runCases(target, caseFiles, chosen.length > 1 ? `${target.subtarget}: ` : "", isLeftToCxx);
}

export function addTestCommand(program: Command): void {
  withChoices(program.command("test"))
    .description("check the answers in case files, plain or gzipped")
    .argument("<file>", "the description")
    .argument("<cases...>", 'files of lines such as "G_ADD s17 -> WidenScalar 0 s32"')
    .action(test);
}
