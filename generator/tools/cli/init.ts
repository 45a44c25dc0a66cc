// `legalgen init`: creates a starter description from starter.yaml, and never overwrites a file.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { Command } from "commander";
import { packageFile } from "../../support/files.js";
import { applyChanges, changesIn } from "../build/outputs.js";
import { namesFolder, shellWord } from "./terminal.js";

const DEFAULT_FILE = "mychip.yaml";
const EXTENSION = /\.ya?ml$/i;

const starter = (name: string, schema: string) =>
  `# yaml-language-server: $schema=${schema}\ntarget: ${name}\n${readFileSync(packageFile("generator/tools/cli/starter.yaml"))}`;

/** The path of the JSON Schema. The copy in the project's node_modules is preferred, since its path is the same in every clone. */
function schemaFor(folder: string): string {
  const installed = join(folder, "node_modules/legalgen/dist/schema.json");
  if (existsSync(installed)) return installed;
  return dirname(folder) === folder ? packageFile("dist/schema.json") : schemaFor(dirname(folder));
}

function targetNameOf(file: string): string {
  const name = basename(file)
    .replace(EXTENSION, "")
    .replace(/[^\w.+-]+/g, "_")
    .replace(/^[.+-]+/, "")
    .slice(0, 100);
  return /^(?!true$|false$|null$)[a-z_]/i.test(name) ? name : `"${name || "mychip"}"`;
}

function init(path: string): void {
  const named = EXTENSION.test(path) ? path : `${path}.yaml`;
  const file = namesFolder(path) ? join(path, DEFAULT_FILE) : named;
  if (existsSync(file))
    throw new Error(`${file} exists already; name another file, as in "legalgen init other.yaml"`);
  const folder = resolve(dirname(file));
  const schema = encodeURI(relative(folder, schemaFor(folder)).replaceAll(sep, "/"));
  applyChanges(
    changesIn(dirname(file), [{ name: basename(file), text: starter(targetNameOf(file), schema) }]),
  );
  const argument = shellWord(file);
  console.log(`wrote ${file}

Next:
  legalgen query ${argument} "G_ADD s17"
  legalgen check ${argument}
  legalgen build ${argument} --out generated`);
}

export function addInitCommand(program: Command): void {
  program
    .command("init")
    .description("create a small starter description")
    .argument("[file]", "where to write it; the target is named after the file", DEFAULT_FILE)
    .action(init);
}
