// `legalgen test`: runs case files against the compiled tables.

import type { Command } from "commander";
import { formatStep } from "legalgen/runtime";
import type { Target } from "../../core/model.js";
import { readCases } from "../../front/cases/case-file.js";
import { askerOf } from "../../pipeline.js";
import { orThrow } from "../../support/diagnostic.js";
import { readSource } from "../../support/files.js";
import { counted, grouped } from "../../support/limits.js";
import { formatPosition, startOf } from "../../support/position.js";
import { type Choices, selectionsOf, withChoices } from "./choices.js";
import { loadAndWarn } from "./load.js";
import { EXIT_FAULT } from "./terminal.js";

function runCases(target: Target, caseFiles: readonly string[], prefix: string): void {
  const ask = askerOf(target);
  let [total, failed] = [0, 0];
  orThrow((reporter) => {
    for (const path of caseFiles) {
      const source = reporter.attempt(() => readSource(path));
      if (!source) continue;
      for (const { text, query, expected, position } of readCases(target, source, reporter, "required")) {
        total++;
        const step = ask(query);
        if (step === expected) continue;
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
    const outcome = `${grouped(total - failed)} passed, ${grouped(failed)} failed`;
    if (total > 0) console.log(`${prefix}${counted(total, "case")}: ${outcome}`);
  });
  if (failed > 0) process.exitCode = EXIT_FAULT;
}

function test(file: string, caseFiles: string[], options: Choices): void {
  const description = loadAndWarn(file);
  const chosen = selectionsOf(options).map((selection) => description.select(selection));
  for (const target of chosen.length > 0 ? chosen : [description.select()])
    runCases(target, caseFiles, chosen.length > 1 ? `${target.subtarget}: ` : "");
}

export function addTestCommand(program: Command): void {
  withChoices(program.command("test"))
    .description("check the answers in case files, plain or gzipped")
    .argument("<file>", "the description")
    .argument("<cases...>", 'files of lines such as "G_ADD s17 -> WidenScalar 0 s32"')
    .action(test);
}
