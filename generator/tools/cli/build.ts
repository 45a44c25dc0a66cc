// `legalgen build`: writes the modules of descriptions, or checks that they are up to date.

import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { type Command, Option } from "commander";
import { Reporter, SelectionError } from "../../support/diagnostic.js";
import { counted } from "../../support/limits.js";
import { LAYOUT_NAMES } from "../../tables/layouts.js";
import { requireReplaceableDepfile, writeDepfile } from "../build/depfile.js";
import { FORMATS, type FormatOptions } from "../build/formats.js";
import { type BuildInput, findInputs } from "../build/inputs.js";
import { withFolderLock } from "../build/lock.js";
import { readManifest } from "../build/manifest.js";
import { type BuiltModule, ModuleBuilder } from "../build/module-builder.js";
import { checkNames, modulesOf } from "../build/modules.js";
import { applyChanges, refuseToOverwrite, removeAbandonedDrafts } from "../build/outputs.js";
import { type BuildPlan, planBuild } from "../build/plan.js";
import { upgradeModules } from "../build/upgrade.js";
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

interface BuildFlags extends FormatOptions, Choices {
  readonly out: string;
  readonly format: string;
  readonly strict?: boolean;
  readonly deep?: boolean;
  readonly llvm?: boolean;
  readonly failOnWarnings?: boolean;
  readonly baseline?: string;
  readonly check?: boolean;
  readonly watch?: boolean;
  readonly depfile?: string;
}

/** Whether the format's output accepts any set of features at run time, rather than being built for one subtarget. */
const takesAnyFeatures = (format: string): boolean => "forTarget" in FORMATS[format]!;

/** The flags that say what to build, or how to verify it. Any other flag goes to the format, and changing it rebuilds the modules. */
const BUILD_FLAGS: readonly string[] = [
  "out",
  "format",
  "subtarget",
  "features",
  "check",
  "watch",
  "depfile",
  "strict",
  "deep",
  "llvm",
  "failOnWarnings",
  "baseline",
] satisfies (keyof BuildFlags)[];

const formatOptionsOf = (flags: BuildFlags): FormatOptions =>
  Object.fromEntries(Object.entries(flags).filter(([name]) => !BUILD_FLAGS.includes(name)));

const strictOption = (flag: string, help: string) =>
  new Option(flag, `as --strict, ${help}`).implies({ strict: true });

/** Whether Node can resolve the runtime from a module in this folder. */
function findsRuntime(folder: string): boolean {
  try {
    createRequire(resolve(folder, "module.js")).resolve("legalgen/runtime");
    return true;
  } catch {
    return false;
  }
}

function printStaleness({ changes, leftovers, isGenerated }: BuildPlan): void {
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

function printWritten({ changes }: BuildPlan, inputs: readonly BuildInput[], options: BuildFlags): void {
  const { out, format, standalone, strict } = options;
  if (changes.length === 0) return;
  for (const { path } of changes) console.log(`wrote ${path}`);
  if (FORMATS[format]!.importsRuntime && !standalone && !findsRuntime(out))
    console.log(
      `note: the modules import legalgen/runtime, which ${out} cannot see: install legalgen there, or use --standalone`,
    );
  const files = inputs.length === 1 ? shellWord(inputs[0]!.path) : "FILE";
  if (!strict)
    console.log(
      `not verified: run \`legalgen check ${files}${takesAnyFeatures(format) ? " --all-features" : ""}\`, or build with --strict`,
    );
}

/** Carries out the plan, and returns it. A folder that is up to date is not locked, so it may be read-only. */
async function updateFolder(out: string, makePlan: () => Promise<BuildPlan>): Promise<BuildPlan> {
  const preview = await makePlan();
  removeAbandonedDrafts(out);
  if (preview.changes.length + preview.manifestChanges.length === 0) return preview;
  return withFolderLock(out, async () => {
    const plan = await makePlan();
    refuseToOverwrite(plan.changes, plan.isGenerated);
    applyChanges([...plan.changes, ...plan.manifestChanges]);
    return plan;
  });
}

async function buildOnce(
  paths: string[],
  options: BuildFlags,
  onRead: (path: string) => void,
): Promise<void> {
  const { out, format: formatName, strict, baseline, check, subtarget, features } = options;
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
  if (baseline !== undefined) onRead(baseline);
  if (strict) {
    const { requireCheckPasses } = await import("./strict.js");
    await requireCheckPasses(inputs, { ...options, allFeatures: takesAnyFeatures(formatName) });
  }

  const builder = await ModuleBuilder.create(out, formatName, formatOptionsOf(options));
  const built: BuiltModule[] = [];
  for (const module of modules) {
    showProgress(`building ${module.name}`, built.length / modules.length);
    built.push(await builder.buildModule(module, manifest.modules));
  }
  clearProgress();

  const scope = { out, paths, inputs, formatName, names: modules.map(({ name }) => name) };
  const { upgraded, warnings } = await upgradeModules(manifest.modules, scope);
  for (const warning of warnings) console.error(`warning: ${warning}`);
  const makePlan = () => planBuild([...built, ...upgraded], builder, scope);
  const plan = await (check ? makePlan() : updateFolder(out, makePlan));
  if (check) printStaleness(plan);
  else printWritten(plan, inputs, options);
  for (const { name, reason } of plan.leftovers)
    console.error(`${join(out, name)} is stale: ${reason}, so delete it`);
  const unchanged = plan.fileCount - plan.changes.length;
  if (unchanged > 0) console.log(`${counted(unchanged, "file")} up to date`);
}

async function build(paths: string[], options: BuildFlags): Promise<void> {
  if (takesAnyFeatures(options.format) && selectionsOf(options).length > 0)
    throw new SelectionError(
      `--format ${options.format} serves every subtarget, so leave out --subtarget and --features`,
    );
  const { importsRuntime, hasLayouts } = FORMATS[options.format]!;
  if (options.standalone && !importsRuntime)
    console.error(`warning: --standalone has no effect on --format ${options.format}`);
  if (options.layout !== DEFAULT_LAYOUT && !hasLayouts)
    console.error(`warning: --layout has no effect on --format ${options.format}`);
  if (options.depfile !== undefined) requireReplaceableDepfile(options.depfile);
  if (!options.watch) {
    const read = new Set<string>();
    await buildOnce(paths, options, (path) => read.add(path));
    if (options.depfile !== undefined) writeDepfile(options.depfile, read);
    return;
  }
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
    .option("--llvm-config <path>", "the llvm-config of the LLVM to use (default: found on the PATH)")
    .option("--strict", "run `legalgen check` first, and write nothing if it finds an error")
    .addOption(strictOption("--deep", "and also follow the instructions that each step emits"))
    .addOption(strictOption("--llvm", "and also run LLVM's own legalizer on the rules"))
    .addOption(strictOption("--fail-on-warnings", "and a warning stops the build too"))
    .addOption(strictOption("--baseline <file>", "but accept the findings recorded in this file"))
    .option("--check", "write nothing, and fail if the output is stale")
    .addOption(
      new Option("-w, --watch", "build again when a description or an include changes").conflicts("check"),
    )
    .addOption(
      new Option(
        "--depfile <file>",
        "list the files that were read, as a rule for Make, Ninja or CMake",
      ).conflicts(["check", "watch"]),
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
