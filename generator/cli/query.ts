import type { Command } from "commander";
import { formatStep } from "legalgen/runtime";
import { readCases } from "../cases/case-file.js";
import { operandsOf } from "../core/model.js";
import { orThrow } from "../diagnostics/diagnostic.js";
import { compile } from "../emit/instantiate.js";
import { readStandardInput } from "../load/files.js";
import type { Selection } from "../resolve/description.js";
import { loadAndWarn, withSelection } from "./options.js";

async function query(file: string, words: string[], options: Selection): Promise<void> {
  const target = loadAndWarn(file).select(options);
  const { getAction } = compile(target);
  const source = words.length > 0 ? { name: "query", text: words.join(" ") } : await readStandardInput();
  orThrow((reporter) => {
    const lines = Array.from(
      readCases(target, source, reporter, "ignored"),
      (each) =>
        `${each.text} -> ${formatStep(target.pointers, getAction(each.query.opcode, ...operandsOf(each.query)))}\n`,
    );
    process.stdout.write(lines.join(""));
  });
}

export function addQueryCommand(program: Command): void {
  withSelection(program.command("query"))
    .description("answer a query, or each line of standard input")
    .argument("<file>", "the description")
    .argument("[query...]", 'such as "G_ADD s17"')
    .action(query);
}
