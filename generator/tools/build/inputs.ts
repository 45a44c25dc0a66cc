// Finds and loads the descriptions among the files and folders that a build is given.
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Description } from "../../core/description.js";
import { get } from "../../front/yaml/tree.js";
import { parseYaml } from "../../front/yaml/yaml.js";
import { loadDescription } from "../../pipeline.js";
import { type Diagnostic, Fault, InputError, Reporter } from "../../support/diagnostic.js";
import { identityOf, isFolder, readSource } from "../../support/files.js";
import { MAX_DESCRIPTION_BYTES } from "../../support/limits.js";
import { type Position, type Source, startOf } from "../../support/position.js";

export interface Input {
  readonly description: Description;
  /** Where it names its target. */
  readonly position: Position;
}

/** The subfolders and the YAML and JSON files of a folder, but for hidden ones and installed packages. */
export const entriesOf = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .filter(
      (entry) =>
        entry.isDirectory() || (/\.(ya?ml|json)$/i.test(entry.name) && !isFolder(join(folder, entry.name))),
    )
    .map(({ name }) => join(folder, name))
    .sort();

function keyIn(source: Source, key: string): Position | undefined {
  const unindented = new RegExp(`^["']?${key}["']?\\s*:`, "m").exec(source.text);
  if (unindented) return { source, offset: unindented.index, length: unindented[0].length };
  const anywhere = new RegExp(`\\b${key}["']?\\s*:`).exec(source.text);
  if (!anywhere) return undefined;
  const root = parseYaml(source, new Reporter());
  if (root) return get(root, key)?.position;
  // A description that does not parse must fail the build, not drop out of it.
  return /\blegalize["']?\s*:/.test(source.text)
    ? { source, offset: anywhere.index, length: key.length }
    : undefined;
}

/** Where a file has this key at its top level. A pipe can be read only once, so it is left unread. */
export function topLevelKey(
  path: string,
  key: string,
  onFault?: (fault: Diagnostic) => void,
): Position | undefined {
  if (!existsSync(path) || !statSync(path).isFile()) return undefined;
  try {
    return keyIn(readSource(path, undefined, MAX_DESCRIPTION_BYTES), key);
  } catch (error) {
    if (!(error instanceof Fault || error instanceof InputError)) throw error;
    onFault?.(error instanceof Fault ? error.diagnostic : error.diagnostics[0]!);
    return undefined;
  }
}

/**
 * In a folder, the descriptions are the files that name a target. `onRead` hears of each file and folder before it
 * is read. Throws an InputError with the mistakes of all of them.
 */
export function loadInputs(
  paths: readonly string[],
  onRead: (path: string) => void = () => {},
): { inputs: Input[]; warnings: Diagnostic[] } {
  const reporter = new Reporter();
  const inputs: Input[] = [];
  const taken = new Set<string>();
  const included = new Set<string>();

  function filesIn(path: string): string[] {
    onRead(path);
    return isFolder(path) ? entriesOf(path).flatMap(filesIn) : [path];
  }

  function load(path: string, position: Position): void {
    if (taken.has(identityOf(path))) return;
    taken.add(identityOf(path));
    try {
      const description = loadDescription(path, (other) => {
        onRead(other);
        included.add(identityOf(other));
      });
      inputs.push({ description, position });
      for (const warning of description.warnings) reporter.add(warning);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const diagnostic of error.diagnostics) reporter.add(diagnostic);
    }
  }

  const nameless: string[] = [];
  for (const path of paths) {
    const files = filesIn(path).map((file) => ({ file, position: topLevelKey(file, "target") }));
    for (const { file, position } of files) {
      if (position) load(file, position);
      else nameless.push(file);
    }
    if (isFolder(path) && !files.some(({ position }) => position)) {
      const hint = 'a description is a .yaml, .yml or .json file with a "target" key';
      reporter.error(startOf({ name: path, text: "" }), "file", "this folder holds no description", hint);
    }
  }
  // A file without a target is an error only if nothing includes it, since a shell's `*.yaml` names those too.
  const isLoose = (file: string) => !included.has(identityOf(file)) && !taken.has(identityOf(file));
  for (const file of nameless)
    if (paths.includes(file) && isLoose(file)) load(file, startOf({ name: file, text: "" }));
  reporter.throwIfErrors();
  for (const file of nameless.filter(isLoose)) {
    const position = topLevelKey(file, "legalize", (fault) =>
      reporter.add({ ...fault, severity: "warning" }),
    );
    const message = "this file is not built: it names no target, and no description includes it";
    if (position) reporter.warn(position, "no-target", message);
  }
  return { inputs, warnings: reporter.diagnostics };
}
