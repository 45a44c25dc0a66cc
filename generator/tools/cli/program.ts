// The `legalgen` program: hands the arguments to a command, and turns its failure into an exit status.
import { readFileSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { printable } from "../../support/diagnostic.js";
import { packageFile } from "../../support/files.js";
import { EXIT_USAGE, printFailure } from "./terminal.js";

/** Commands are imported on demand, so that each run loads only the code that it needs. */
const COMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  init: async () => (await import("./init.js")).addInitCommand,
  build: async () => (await import("./build.js")).addBuildCommand,
  query: async () => (await import("./query.js")).addQueryCommand,
  test: async () => (await import("./test.js")).addTestCommand,
  check: async () => (await import("./check.js")).addCheckCommand,
  explain: async () => (await import("./explain.js")).addExplainCommand,
  diff: async () => (await import("./diff.js")).addDiffCommand,
  report: async () => (await import("./report.js")).addReportCommand,
  bench: async () => (await import("./bench.js")).addBenchCommand,
};

function commandsFor(word = ""): string[] {
  if (word === "--version" || word === "-V") return [];
  return Object.hasOwn(COMMANDS, word) ? [word] : Object.keys(COMMANDS);
}

/** These flags handle repetition themselves. If any other flag is repeated, its last value wins. */
const REPEATABLE = ["subtarget", "features", "types"];

function warnOfRepeats(command: Command): void {
  for (const option of command.options.filter((each) => each.required && !REPEATABLE.includes(each.name()))) {
    let earlier: string | undefined;
    command.on(`option:${option.name()}`, (value: string) => {
      if (earlier !== undefined && earlier !== value)
        console.error(
          printable(`warning: ${option.long} takes one value, so "${value}" replaces "${earlier}"`),
        );
      earlier = value;
    });
  }
}

function createProgram(): Command {
  const { version, description } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
  return new Command("legalgen")
    .description(description)
    .version(version)
    .showHelpAfterError("(add --help for the usage)")
    .addHelpText(
      "after",
      `
To start:
  legalgen init
  legalgen query mychip.yaml "G_ADD s17"
  legalgen build mychip.yaml --out generated

Exit status: 0 for success, 1 for a fault in the input or a failed check, 2 for wrong usage.`,
    )
    .exitOverride();
}

/** Runs one command line, given without the program's name. A failure is printed, and sets `process.exitCode`. */
export async function runCommandLine(args: readonly string[]): Promise<void> {
  const program = createProgram();
  try {
    for (const name of commandsFor(args[0])) (await COMMANDS[name]!())(program);
    program.commands.forEach(warnOfRepeats);
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    process.exitCode = error instanceof CommanderError ? error.exitCode && EXIT_USAGE : printFailure(error);
  }
}
