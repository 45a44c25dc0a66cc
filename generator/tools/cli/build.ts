// `legalgen build`: writes the modules of descriptions, or tells whether they are up to date.
import { type Command, Option } from "commander";
import type { Selection } from "../../core/description.js";
import { check, type EmitOptions, emit } from "../../pipeline.js";
import { Reporter } from "../../support/diagnostic.js";
import { LAYOUT_NAMES } from "../../tables/layouts/index.js";
import { type Input, loadInputs } from "../build/inputs.js";
import { findsRuntime, leftoversIn, targetsOf } from "../build/modules.js";
import { applyChanges, changesIn } from "../build/outputs.js";
import { formatFinding, hasErrors, summaryOf } from "./check.js";
import { withSelection } from "./options.js";
import { withProgress } from "./progress.js";
import { counted, EXIT_FAULT, printDiagnostics, printFailure } from "./terminal.js";

interface BuildOptions extends EmitOptions, Selection {
  readonly out: string;
  readonly strict?: boolean;
  readonly check?: boolean;
  readonly watch?: boolean;
}

function verify(inputs: readonly Input[], selection: Selection): void {
  const failed = inputs.filter(({ description }) => {
    const result = withProgress(description.name, (onProgress) =>
      check(description, { ...selection, onProgress }),
    );
    const printed = new Set(description.warnings);
    for (const finding of result.findings)
      if (!printed.has(finding)) console.error(`${formatFinding(finding, process.stderr)}\n`);
    console.error(summaryOf(description.name, result));
    return hasErrors(result);
  });
  if (failed.length > 0)
    throw new Error(
      `the check of ${failed.map(({ description }) => description.name).join(", ")} found errors, so nothing was written`,
    );
}

function buildOnce(paths: string[], options: BuildOptions, onRead?: (path: string) => void): void {
  const { inputs, warnings } = loadInputs(paths, onRead);
  const reporter = new Reporter();
  const targets = targetsOf(inputs, options, reporter);
  reporter.throwIfErrors();
  printDiagnostics([...warnings, ...reporter.diagnostics]);
  if (options.strict) verify(inputs, options);

  const files = targets.flatMap((target) => emit(target, options));
  const changes = changesIn(options.out, files);
  const leftovers = leftoversIn(options.out, inputs);
  if (options.check) {
    for (const { path, before } of changes) console.error(`${path} is ${before ? "stale" : "missing"}`);
    if (changes.length > 0)
      console.error("run the same command without --check to bring the output up to date");
    if (changes.length + leftovers.length > 0) process.exitCode = EXIT_FAULT;
  } else {
    applyChanges(changes);
    for (const { path } of changes) console.log(`wrote ${path}`);
    if (changes.length > 0 && !options.standalone && !findsRuntime(options.out))
      console.log(
        `note: the modules import legalgen/runtime, which ${options.out} cannot see: install legalgen there, or use --standalone`,
      );
  }
  for (const path of leftovers) console.error(`${path} is stale: its subtarget is gone, so delete it`);
  if (changes.length < files.length)
    console.log(`${counted(files.length - changes.length, "file")} up to date`);
}

async function build(paths: string[], options: BuildOptions): Promise<void> {
  if (!options.watch) return buildOnce(paths, options);
  const { buildForever } = await import("../build/watch.js");
  await buildForever((onRead) => buildOnce(paths, options, onRead), printFailure);
}

export function addBuildCommand(program: Command): void {
  withSelection(program.command("build"))
    .description("write a module for each subtarget")
    .argument("<paths...>", "descriptions, or folders of them")
    .requiredOption("-o, --out <dir>", "the folder to write to")
    .addOption(
      new Option("--format <format>", "TypeScript, or JavaScript with declarations")
        .choices(["ts", "js"])
        .default("ts"),
    )
    .addOption(
      new Option("--layout <name>", "how the tables are laid out").choices(LAYOUT_NAMES).default("auto"),
    )
    .option("--standalone", "put the runtime inside the module, so that it imports nothing")
    .option("--strict", "verify the rules first, as `legalgen check` does")
    .option("--check", "write nothing, and fail if the output is stale")
    .addOption(
      new Option("-w, --watch", "build again when a description or an include changes").conflicts("check"),
    )
    .addHelpText(
      "after",
      `
Examples:
  legalgen build mychip.yaml --out generated
  legalgen build targets --out src/generated --format js --watch`,
    )
    .action(build);
}
