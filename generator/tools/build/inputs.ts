// Finds the descriptions among the files and folders that a build is given. A description that has not changed since the
// manifest was written is loaded only if one of its modules has to be compiled.
import { resolve, sep } from "node:path";
import type { Description } from "../../core/description.js";
import { InputError, type Reporter } from "../../support/diagnostic.js";
import { identityOf, isFile, isFolder, packageFile } from "../../support/files.js";
import { type Position, startOf } from "../../support/position.js";
import { digestOf, digestOfInput, digestOfLegalgen, pathFrom } from "./digests.js";
import { entriesOf, targetKeyIn, warnIfMeantAsDescription } from "./discovery.js";
import { loadPipeline } from "./formats.js";
import type { ModuleNames, Outline } from "./manifest.js";

export interface BuildInput {
  readonly path: string;
  /** The position of the description's `target` key. */
  readonly position: Position;
  readonly outline: Outline;
  /** The manifest omits a description with warnings, so that every build loads it and shows the warnings. */
  readonly hasWarnings: boolean;
  load(): Promise<Description>;
}

export interface InputContext {
  readonly out: string;
  readonly outlines: readonly Outline[];
  readonly reporter: Reporter;
  /** Called before each file or folder is read. */
  readonly onRead: (path: string) => void;
  /** Called before each description is loaded. */
  readonly onLoad: (path: string) => void;
}

/** Empty if any file has no digest. */
const combinedDigest = (digests: readonly (string | undefined)[]) =>
  digests.includes(undefined) ? "" : digestOf(digestOfLegalgen(), ...(digests as string[]));

const moduleNamesOf = ({ name, targets }: Description): ModuleNames => ({
  target: name,
  subtargets: targets.flatMap(({ subtarget }) => subtarget ?? []),
});

async function read(path: string, position: Position, context: InputContext): Promise<BuildInput> {
  const { out, reporter, onRead, onLoad } = context;
  onLoad(path);
  const { loadDescription } = await loadPipeline();
  const digests = new Map([[path, digestOfInput(out, path)]]);
  const description = loadDescription(path, (included) => {
    onRead(included);
    if (!digests.has(included)) digests.set(included, digestOfInput(out, included));
  });
  for (const warning of description.warnings) reporter.add(warning);
  // A file that was saved during loading may have been read in either version, so no digest is recorded.
  const isSettled = [...digests].every(([file, digest]) => digestOfInput(out, file) === digest);
  const outline = {
    source: pathFrom(out, identityOf(path)),
    ...moduleNamesOf(description),
    includes: [...digests.keys()].slice(1).map((file) => pathFrom(out, file)),
    digest: isSettled ? combinedDigest([...digests.values()]) : "",
  };
  return {
    path,
    position,
    outline,
    hasWarnings: description.warnings.length > 0,
    load: async () => description,
  };
}

const includesOf = ({ includes }: Outline, out: string) =>
  includes.map((path) => resolve(identityOf(out), path));

/** Takes the description's outline from the manifest. Undefined if any of its files has changed. */
function recall(path: string, position: Position, context: InputContext): BuildInput | undefined {
  const { out, outlines, onRead } = context;
  const source = pathFrom(out, identityOf(path));
  const outline = outlines.find((each) => each.source === source);
  if (!outline?.digest) return undefined;
  const files = [path, ...includesOf(outline, out)];
  for (const file of files) onRead(file);
  if (combinedDigest(files.map((file) => digestOfInput(out, file))) !== outline.digest) return undefined;
  let loaded: BuildInput | undefined;
  async function load(): Promise<Description> {
    loaded ??= await read(path, position, context);
    if (loaded.outline.digest !== outline!.digest)
      throw new Error(`${path} changed during the build; build again`);
    return loaded.load();
  }
  return { path, position, outline, hasWarnings: false, load };
}

/** The modules that a file gives now: "none" if the file is gone or has no target, and "invalid" if it has errors. */
export async function moduleNamesAt(path: string): Promise<ModuleNames | "none" | "invalid"> {
  if (!isFile(path)) return "none";
  try {
    return moduleNamesOf((await loadPipeline()).loadDescription(path));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return (await targetKeyIn(path)) ? "invalid" : "none";
  }
}

/** Symbolic links may form a cycle, so each folder is entered once. */
function filesIn(path: string, onRead: (path: string) => void, entered = new Set<string>()): string[] {
  onRead(path);
  if (!isFolder(path)) return [path];
  if (entered.has(identityOf(path))) return [];
  entered.add(identityOf(path));
  return entriesOf(path).flatMap((entry) => filesIn(entry, onRead, entered));
}

/** In a folder, the descriptions are the files with a `target` key. Throws one InputError with the errors of all files. */
export async function findInputs(paths: readonly string[], context: InputContext): Promise<BuildInput[]> {
  const { reporter } = context;
  const inputs: BuildInput[] = [];
  const taken = new Set<string>();
  const included = new Set<string>();
  const notingIncludes = {
    ...context,
    onRead(path: string) {
      context.onRead(path);
      included.add(identityOf(path));
    },
  };

  async function take(path: string, position: Position): Promise<void> {
    if (taken.has(identityOf(path))) return;
    taken.add(identityOf(path));
    const recalled = recall(path, position, context);
    if (recalled)
      for (const file of includesOf(recalled.outline, context.out)) included.add(identityOf(file));
    try {
      inputs.push(recalled ?? (await read(path, position, notingIncludes)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const diagnostic of error.diagnostics) reporter.add(diagnostic);
    }
  }

  const withoutTarget: string[] = [];
  const emptyFolders: string[] = [];
  for (const path of paths) {
    let holdsAny = false;
    for (const file of filesIn(path, context.onRead)) {
      const position = await targetKeyIn(file);
      if (position) await take(file, position);
      else withoutTarget.push(file);
      holdsAny ||= !!position;
    }
    if (isFolder(path) && !holdsAny) emptyFolders.push(path);
  }
  // A file without a target is an error only if nothing includes it, since a shell's `*.yaml` matches included files too.
  const isUnused = (file: string) => !included.has(identityOf(file)) && !taken.has(identityOf(file));
  for (const file of withoutTarget)
    if (paths.includes(file) && isUnused(file)) await take(file, startOf({ name: file, text: "" }));
  reporter.throwIfErrors();
  const isBuiltIn = (file: string) => identityOf(file).startsWith(packageFile(`descriptions/llvm${sep}`));
  for (const file of withoutTarget)
    if (isUnused(file) && !isBuiltIn(file)) await warnIfMeantAsDescription(file, reporter);
  const hint = 'a description is a .yaml, .yml or .json file with a "target" key';
  for (const name of emptyFolders)
    reporter.error(startOf({ name, text: "" }), "file", "this folder holds no description", hint);
  reporter.throwIfErrors();
  return inputs;
}
