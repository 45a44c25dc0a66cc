// `legalgen query`: answers queries from the compiled tables.
import { createInterface } from "node:readline";
import type { Command } from "commander";
import { formatStep } from "legalgen/runtime";
import type { Selection } from "../../core/description.js";
import { readCases } from "../../front/cases/case-file.js";
import { askerOf } from "../../pipeline.js";
import { orThrow } from "../../support/diagnostic.js";
import { readStandardInput } from "../../support/files.js";
import type { Source } from "../../support/position.js";
import { withSelection } from "./choices.js";
import { loadAndWarn } from "./load.js";
import { printFailure } from "./terminal.js";

const BATCH_CHARACTERS = 1 << 16;

async function query(file: string, words: string[], options: Selection): Promise<void> {
  const target = loadAndWarn(file).select(options);
  const ask = askerOf(target);

  const answer = (source: Source) =>
    orThrow((reporter) => {
      let batch = "";
      for (const { text, query } of readCases(target, source, reporter, "ignored")) {
        batch += `${text} -> ${formatStep(target.pointers, ask(query))}\n`;
        if (batch.length < BATCH_CHARACTERS) continue;
        process.stdout.write(batch);
        batch = "";
      }
      process.stdout.write(batch);
    });

  if (words.length > 0) return answer({ name: "query", text: words.join(" ") });
  if (!process.stdin.isTTY) return answer(await readStandardInput());
  console.error('Type queries such as "G_ADD s17". Ctrl+D ends.');
  for await (const text of createInterface(process.stdin)) {
    try {
      answer({ name: "query", text });
    } catch (error) {
      printFailure(error);
    }
  }
}

export function addQueryCommand(program: Command): void {
  withSelection(program.command("query"))
    .description("answer a query, or each line of standard input")
    .argument("<file>", "the description")
    .argument("[query...]", 'a query such as "G_ADD s17"')
    .action(query);
}
