// `legalgen build`: writes the modules of descriptions, or tells whether they are up to date.

import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { type Command, Option } from "commander";
import { Reporter, SelectionError } from "../../support/diagnostic.js";
import { counted } from "../../support/limits.js";
import { LAYOUT_NAMES } from "../../tables/layouts/index.js";
import { FORMATS, type FormatOptions } from "../build/formats.js";
import { findInputs, type Input } from "../build/inputs.js";
import { readManifest } from "../build/manifest.js";
import { checkNames, modulesOf } from "../build/modules.js";
import { applyWithoutInterruption, refuseToOverwrite, removeAbandonedDrafts } from "../build/outputs.js";
import { type Plan, planBuild } from "../build/plan.js";
import { type Choices, selectionsOf, withChoices } from "./choices.js";
import {
  clearProgress,
  EXIT_FAULT,
  printDiagnostics,
  printFailure,
  shellWord,
  showProgress,
} from "./terminal.js";

const DEFAULT_LAYOUT = "auto";

interface BuildOptions extends FormatOptions, Choices {
  readonly out: string;
  readonly format: string;
  readonly strict?: boolean;
  readonly check?: boolean;
  readonly watch?: boolean;
}

/** Whether Node can resolve the runtime from a module in this folder. */
function findsRuntime(folder: string): boolean {
  try {
    createRequire(resolve(folder, "module.js")).resolve("legalgen/runtime");
    return true;
  } catch {
    return false;
  }
}

function printStaleness({ changes, leftovers, isGenerated }: Plan): void {
  for (const { path, before } of changes) {
    const isForeign = before?.length && !isGenerated(before);
    console.error(
      `${path} is ${isForeign ? "in the way: legalgen did not write it" : before ? "stale" : "missing"}`,
    );
  }
  if (changes.length > 0)
    console.error("run the same command without --check to bring the output up to date");
  if (changes.length + leftovers.length > 0) process.exitCode = EXIT_FAULT;
}

async function write(plan: Plan, inputs: readonly Input[], options: BuildOptions): Promise<void> {
  const { out, format, standalone, strict } = options;
  refuseToOverwrite(plan.changes, plan.isGenerated);
  removeAbandonedDrafts(out);
  await applyWithoutInterruption([...plan.changes, ...plan.manifestChanges]);
  if (plan.changes.length === 0) return;
  for (const { path } of plan.changes) console.log(`wrote ${path}`);
  if (FORMATS[format]!.importsRuntime && !standalone && !findsRuntime(out))
    console.log(
      `note: the modules import legalgen/runtime, which ${out} cannot see: install legalgen there, or use --standalone`,
    );
  const files = inputs.length === 1 ? shellWord(inputs[0]!.path) : "FILE";
  if (!strict) console.log(`not verified: run \`legalgen check ${files}\`, or build with --strict`);
}

async function buildOnce(paths: string[], options: BuildOptions, onRead = (_: string) => {}): Promise<void> {
  // Whatever flag is not named here goes to the format, and a change of it rebuilds the modules.
  const { out, format: formatName, strict, check, watch: _, subtarget, features, ...formatOptions } = options;
  const selections = selectionsOf({ subtarget, features });
  const manifest = readManifest(out);
  const reporter = new Reporter();
  const onLoad = (path: string) => showProgress(`reading ${path}`);
  const context = { out, outlines: manifest.descriptions, reporter, onRead, onLoad };
  const inputs = await findInputs(paths, context).finally(clearProgress);
  const modules = inputs.flatMap((input) => modulesOf(input, FORMATS[formatName]!, selections));
  checkNames(modules, reporter);
  reporter.throwIfErrors();
  printDiagnostics(reporter.diagnostics);
  if (strict) await (await import("./strict.js")).requireNoErrors(inputs, selections);

  const plan = await planBuild(
    modules,
    { out, paths, inputs, formatName },
    manifest,
    formatOptions,
    (name, fraction) => showProgress(`building ${name}`, fraction),
  ).finally(clearProgress);
  if (check) printStaleness(plan);
  else await write(plan, inputs, options);
  for (const { name, reason } of plan.leftovers)
    console.error(`${join(out, name)} is stale: ${reason}, so delete it`);
  const unchanged = plan.fileCount - plan.changes.length;
  if (unchanged > 0) console.log(`${counted(unchanged, "file")} up to date`);
}

async function build(paths: string[], options: BuildOptions): Promise<void> {
  if ("forTarget" in FORMATS[options.format]! && selectionsOf(options).length > 0)
    throw new SelectionError(
      `--format ${options.format} serves every subtarget, so leave out --subtarget and --features`,
    );
  if (!FORMATS[options.format]!.importsRuntime && (options.standalone || options.layout !== DEFAULT_LAYOUT))
    console.error(`warning: --layout and --standalone have no effect on --format ${options.format}`);
  else if ("forTarget" in FORMATS[options.format]! && options.layout !== DEFAULT_LAYOUT)
    console.error(`warning: --layout has no effect on --format ${options.format}`);
  if (!options.watch) return buildOnce(paths, options);
  const { buildForever } = await import("../build/watch.js");
  await buildForever((onRead) => buildOnce(paths, options, onRead), printFailure);
}

export function addBuildCommand(program: Command): void {
  const width = Math.max(...Object.keys(FORMATS).map(({ length }) => length));
  const formats = Object.entries(FORMATS).map(([name, { summary }]) => `  ${name.padEnd(width)}  ${summary}`);
  withChoices(program.command("build"))
    .description("write a module for each subtarget")
    .argument("<paths...>", "descriptions, or folders of them")
    .requiredOption("-o, --out <dir>", "the folder to write to")
    .addOption(new Option("--format <format>", "what to write").choices(Object.keys(FORMATS)).default("ts"))
    .addOption(
      new Option("--layout <name>", "how the tables are laid out")
        .choices(LAYOUT_NAMES)
        .default(DEFAULT_LAYOUT),
    )
    .option("--standalone", "put the runtime inside the module, so that it imports nothing")
    .option("--llvm-config <path>", "the LLVM to build a plugin for, if not the one on the PATH")
    .option("--strict", "verify the rules first, as `legalgen check` does")
    .option("--check", "write nothing, and fail if the output is stale")
    .addOption(
      new Option("-w, --watch", "build again when a description or an include changes").conflicts("check"),
    )
    .addHelpText(
      "after",
      `
Formats:
${formats.join("\n")}

Examples:
  legalgen build mychip.yaml --out generated
  legalgen build targets --out src/generated --format js --watch`,
    )
    .action(build);
}
