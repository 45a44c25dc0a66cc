// `legalgen test`: runs case files against the compiled tables.
import type { Command } from "commander";
import { formatStep } from "legalgen/runtime";
import type { Selection } from "../../core/description.js";
import { readCases } from "../../front/cases/case-file.js";
import { askerOf } from "../../pipeline.js";
import { orThrow } from "../../support/diagnostic.js";
import { readSource } from "../../support/files.js";
import { grouped } from "../../support/limits.js";
import { formatPosition, startOf } from "../../support/position.js";
import { loadAndWarn, withSelection } from "./options.js";
import { counted, EXIT_FAULT } from "./terminal.js";

function test(file: string, caseFiles: string[], options: Selection): void {
  const target = loadAndWarn(file).select(options);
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
        console.log(`${formatPosition(position)}: ${text}: expected ${wanted}, got ${got}`);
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
    if (total > 0) console.log(`${counted(total, "case")}: ${outcome}`);
  });
  if (failed > 0) process.exitCode = EXIT_FAULT;
}

export function addTestCommand(program: Command): void {
  withSelection(program.command("test"))
    .description("run case files, plain or gzipped")
    .argument("<file>", "the description")
    .argument("<cases...>", 'files of lines such as "G_ADD s17 -> WidenScalar 0 s32"')
    .action(test);
}
