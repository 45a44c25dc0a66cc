import type { Command } from "commander";
import type { Selection } from "../../core/description.js";
import { parseQuery } from "../../front/cases/query.js";
import { explain, formatExplanation } from "../../verify/explain.js";
import { loadAndWarn, withSelection } from "./options.js";
import { EXIT_FAULT } from "./terminal.js";

function run(file: string, words: string[], options: Selection & { json?: boolean }): void {
  const target = loadAndWarn(file).select(options);
  const explanation = explain(target, parseQuery(target, words.join(" ")));
  console.log(
    options.json ? JSON.stringify(explanation, null, 2) : formatExplanation(explanation).join("\n"),
  );
  if (explanation.end === "invalid" || explanation.end === "cycle") process.exitCode = EXIT_FAULT;
}

export function addExplainCommand(program: Command): void {
  withSelection(program.command("explain"))
    .description("follow a query's steps to their end, with the rule behind each")
    .argument("<file>", "the description")
    .argument("<query...>", 'such as "G_ADD s17"')
    .option("--json", "print the chain as JSON")
    .action(run);
}
