// Decides which files of a folder are descriptions, by looking for a top-level `target` key without loading them.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pairsOf } from "../../front/yaml/tree.js";
import { type Diagnostic, InputError, ReadError, Reporter } from "../../support/diagnostic.js";
import { isFile, isFolder, readSource } from "../../support/files.js";
import { MAX_DESCRIPTION_BYTES } from "../../support/limits.js";
import type { Position, Source } from "../../support/position.js";

/** Keys that suggest that a file is meant for legalgen, even in the wrong letter case. */
const LEGALGEN_KEY = /target|legalize|subtargets|ruleLists|pointers/i;
/** Other tools' files have an `include` key too, but they seldom include YAML files. */
const YAML_INCLUDE = /^["']?include["']?\s*:[\s["'-]*[^\s#]+\.ya?ml\b/im;

/** A folder's subfolders and its YAML and JSON files, including links. Hidden entries and node_modules are left out. */
export const entriesOf = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => !name.startsWith(".") && name !== "node_modules")
    .map((name) => join(folder, name))
    .filter((path) => /\.(ya?ml|json)$/i.test(path) || isFolder(path))
    .sort();

function positionOf(source: Source, pattern: RegExp): Position | undefined {
  const match = pattern.exec(source.text);
  return match ? { source, offset: match.index, length: match[0].length } : undefined;
}

async function topLevelKey(source: Source, { source: keys, flags }: RegExp): Promise<Position | undefined> {
  const unindented = positionOf(source, new RegExp(`^["']?(${keys})["']?\\s*:`, `m${flags}`));
  const anywhere = positionOf(source, new RegExp(`\\b(${keys})["']?\\s*:`, flags));
  if (unindented || !anywhere) return unindented;
  // The patterns above decide most files, so a build that is up to date seldom has to load the YAML parser.
  const { parseYaml } = await import("../../front/yaml/yaml.js");
  const root = parseYaml(source, new Reporter());
  const isKey = new RegExp(`^(${keys})$`, flags);
  if (root) return pairsOf(root).find(({ key }) => isKey.test(`${key.value}`))?.value.position;
  // A description that does not parse must fail the build, rather than be skipped.
  return /\blegalize["']?\s*:/i.test(source.text) ? anywhere : undefined;
}

async function search(
  path: string,
  find: (source: Source) => Promise<Position | undefined>,
  onFault?: (fault: Diagnostic) => void,
): Promise<Position | undefined> {
  try {
    return await find(readSource(path, undefined, MAX_DESCRIPTION_BYTES));
  } catch (error) {
    if (!(error instanceof ReadError || error instanceof InputError)) throw error;
    onFault?.(error instanceof ReadError ? error.diagnostic : error.diagnostics[0]!);
    return undefined;
  }
}

/** The position of the file's `target` key, if it has one. A pipe can be read only once, so it is left unread. */
export const targetKeyIn = async (path: string): Promise<Position | undefined> =>
  isFile(path) ? search(path, (source) => topLevelKey(source, /target/)) : undefined;

/** Warns about a file that the build skips, if the file looks like a description or cannot be read. */
export async function warnIfMeantAsDescription(path: string, reporter: Reporter): Promise<void> {
  if (existsSync(path) && !isFile(path)) return;
  const position = await search(
    path,
    async (source) => (await topLevelKey(source, LEGALGEN_KEY)) ?? positionOf(source, YAML_INCLUDE),
    (fault) => reporter.add({ ...fault, severity: "warning" }),
  );
  const message = "this file is not built: it names no target, and no description includes it";
  if (position) reporter.warn(position, "no-target", message, 'add a line such as "target: mychip"');
}
