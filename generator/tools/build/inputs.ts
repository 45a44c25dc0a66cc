// Takes the files and folders that a build is given, and gives the descriptions among them. One that has not changed
// since the manifest was written is read only if a module turns out to need it.
import { resolve, sep } from "node:path";
import type { Description } from "../../core/description.js";
import { InputError, type Reporter } from "../../support/diagnostic.js";
import { identityOf, isFolder, packageFile } from "../../support/files.js";
import { type Position, startOf } from "../../support/position.js";
import { digestOf, digestOfInput, digestOfLegalgen, pathFrom } from "./digests.js";
import { entriesOf, targetKeyIn, warnIfMeantAsDescription } from "./discovery.js";
import { loadPipeline } from "./formats.js";
import type { Outline } from "./manifest.js";

export interface Input {
  readonly path: string;
  /** Where it names its target. */
  readonly position: Position;
  readonly outline: Outline;
  /** If so, the manifest leaves it out, so that every build reads it and shows them. */
  readonly hasWarnings: boolean;
  load(): Promise<Description>;
}

export interface InputContext {
  readonly out: string;
  readonly outlines: readonly Outline[];
  readonly reporter: Reporter;
  /** Hears of each file and folder before it is read. */
  readonly onRead: (path: string) => void;
  /** Hears of each description that must be read in full. */
  readonly onLoad: (path: string) => void;
}

const combined = (digests: readonly (string | undefined)[]) =>
  digests.includes(undefined) ? "" : digestOf(digestOfLegalgen(), ...(digests as string[]));

async function read(path: string, position: Position, context: InputContext): Promise<Input> {
  const { out, reporter, onRead, onLoad } = context;
  onLoad(path);
  const { loadDescription } = await loadPipeline();
  const digests = new Map([[path, digestOfInput(out, path)]]);
  const description = loadDescription(path, (included) => {
    onRead(included);
    if (!digests.has(included)) digests.set(included, digestOfInput(out, included));
  });
  for (const warning of description.warnings) reporter.add(warning);
  // If a file was saved just now, it is unknown which of its versions was read.
  const isSettled = [...digests].every(([file, digest]) => digestOfInput(out, file) === digest);
  const outline = {
    source: pathFrom(out, identityOf(path)),
    target: description.name,
    subtargets: description.targets.flatMap(({ subtarget }) => subtarget ?? []),
    includes: [...digests.keys()].slice(1).map((file) => pathFrom(out, file)),
    digest: isSettled ? combined([...digests.values()]) : "",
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

/** The description as the manifest knows it, if none of its files has changed. */
function recall(path: string, position: Position, context: InputContext): Input | undefined {
  const { out, outlines, onRead } = context;
  const source = pathFrom(out, identityOf(path));
  const outline = outlines.find((each) => each.source === source);
  if (!outline?.digest) return undefined;
  const files = [path, ...includesOf(outline, out)];
  for (const file of files) onRead(file);
  if (combined(files.map((file) => digestOfInput(out, file))) !== outline.digest) return undefined;
  let loaded: Input | undefined;
  async function load(): Promise<Description> {
    loaded ??= await read(path, position, context);
    if (loaded.outline.digest !== outline!.digest)
      throw new Error(`${path} changed during the build; build again`);
    return loaded.load();
  }
  return { path, position, outline, hasWarnings: false, load };
}

/** Links may lead in a circle, so each folder is entered once. */
function filesIn(path: string, onRead: (path: string) => void, entered = new Set<string>()): string[] {
  onRead(path);
  if (!isFolder(path)) return [path];
  if (entered.has(identityOf(path))) return [];
  entered.add(identityOf(path));
  return entriesOf(path).flatMap((entry) => filesIn(entry, onRead, entered));
}

/** In a folder, the descriptions are the files that name a target. Throws an InputError with the mistakes of all. */
export async function findInputs(paths: readonly string[], context: InputContext): Promise<Input[]> {
  const { reporter } = context;
  const inputs: Input[] = [];
  const taken = new Set<string>();
  const included = new Set<string>();
  const noting = {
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
      inputs.push(recalled ?? (await read(path, position, noting)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const diagnostic of error.diagnostics) reporter.add(diagnostic);
    }
  }

  const nameless: string[] = [];
  const emptyFolders: string[] = [];
  for (const path of paths) {
    let holdsAny = false;
    for (const file of filesIn(path, context.onRead)) {
      const position = await targetKeyIn(file);
      if (position) await take(file, position);
      else nameless.push(file);
      holdsAny ||= !!position;
    }
    if (isFolder(path) && !holdsAny) emptyFolders.push(path);
  }
  // A file without a target is an error only if nothing includes it, since a shell's `*.yaml` names those too.
  const isLoose = (file: string) => !included.has(identityOf(file)) && !taken.has(identityOf(file));
  for (const file of nameless)
    if (paths.includes(file) && isLoose(file)) await take(file, startOf({ name: file, text: "" }));
  reporter.throwIfErrors();
  const isBuiltIn = (file: string) => identityOf(file).startsWith(packageFile(`descriptions/llvm${sep}`));
  for (const file of nameless)
    if (isLoose(file) && !isBuiltIn(file)) await warnIfMeantAsDescription(file, reporter);
  const hint = 'a description is a .yaml, .yml or .json file with a "target" key';
  for (const name of emptyFolders)
    reporter.error(startOf({ name, text: "" }), "file", "this folder holds no description", hint);
  reporter.throwIfErrors();
  return inputs;
}
