// `legalgen explain`: prints the steps that one query takes, and the rule behind each.
import { type Command, Option } from "commander";
import type { Selection } from "../../core/description.js";
import { parseQuery } from "../../front/cases/query.js";
import { readStandardInput } from "../../support/files.js";
import { explain, formatExplanation } from "../../verify/explain.js";
import { withSelection } from "./choices.js";
import { printEmits, printTree } from "./explain-steps.js";
import { loadAndWarn } from "./load.js";
import { EXIT_FAULT } from "./terminal.js";

type ExplainFlags = Selection & { json?: boolean; emits?: boolean; deep?: boolean };

async function run(file: string, words: string[], options: ExplainFlags, command: Command): Promise<void> {
  if (words.length === 0 && !options.emits) command.error("error: missing required argument 'query'");
  const target = loadAndWarn(file).select(options);
  if (options.emits) {
    const source = words.length > 0 ? { name: "query", text: words.join(" ") } : await readStandardInput();
    return printEmits(target, source, options.json === true);
  }
  if (options.deep) return printTree(target, parseQuery(target, words.join(" ")), options.json === true);
  const explanation = explain(target, parseQuery(target, words.join(" ")));
  console.log(
    options.json ? JSON.stringify(explanation, null, 2) : formatExplanation(explanation).join("\n"),
  );
  if (explanation.end === "invalid" || explanation.end === "cycle") process.exitCode = EXIT_FAULT;
}

export function addExplainCommand(program: Command): void {
  withSelection(program.command("explain"))
    .description("show each step that a query takes, and the rule that decides it")
    .argument("<file>", "the description")
    .argument("[query...]", 'such as "G_ADD s17"')
    .option("--deep", "also follow every instruction that a step emits")
    .addOption(
      new Option(
        "--emits",
        "print the instructions that one step emits, for the query or for each line of standard input",
      ).conflicts("deep"),
    )
    .option("--json", "print the result as JSON")
    .action(run);
}
