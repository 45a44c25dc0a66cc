#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { InputError } from "../diagnostics/diagnostic.js";
import { packageFile } from "../load/files.js";
import { SelectionError } from "../resolve/description.js";
import { addBenchCommand } from "./bench.js";
import { addBuildCommand } from "./build.js";
import { addCheckCommand } from "./check.js";
import { addDiffCommand } from "./diff.js";
import { addExplainCommand } from "./explain.js";
import { addQueryCommand } from "./query.js";
import { EXIT_FAULT, EXIT_USAGE, printDiagnostics } from "./terminal.js";
import { addTestCommand } from "./test.js";

const { version, description } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
const program = new Command("legalgen").description(description).version(version).exitOverride();

addBuildCommand(program);
addQueryCommand(program);
addTestCommand(program);
addCheckCommand(program);
addExplainCommand(program);
addDiffCommand(program);
addBenchCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode && EXIT_USAGE;
  } else if (error instanceof InputError) {
    printDiagnostics(error.diagnostics);
    process.exitCode = EXIT_FAULT;
  } else {
    console.error(`error: ${error instanceof Error ? error.message : error}`);
    process.exitCode = error instanceof SelectionError ? EXIT_USAGE : EXIT_FAULT;
  }
}
