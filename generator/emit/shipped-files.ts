// Reads the sources under runtime/ that native output is made of: those that are copied, and the templates.
import { readdirSync, readFileSync } from "node:fs";
import { packageFile } from "../support/files.js";
import { GENERATED_MARK, type ModuleFile } from "./module-file.js";

/** The first line of every file of native output. */
export const BANNER = `${GENERATED_MARK}. Do not edit.\n`;

const read = (path: string) => readFileSync(packageFile(path), "utf8");

/** The files of a folder of this package, as they go into `into` within the output folder. */
export const copiesOf = (folder: string, into: string): ModuleFile[] =>
  readdirSync(packageFile(folder))
    .sort()
    .map((name) => ({ name: `${into}/${name}`, text: BANNER + read(`${folder}/${name}`) }));

/**
 * Leaves out the template's opening comment, and passes the rest through `rename`. Only then does each line
 * `// @NAME` become `parts[NAME]`, so that no text from a description is taken for a part of the template.
 */
export function fillTemplate(
  path: string,
  rename: (text: string) => string,
  parts: Record<string, string>,
): string {
  const body = rename(read(path).replace(/^(\/\/.*\n)+/, ""));
  return BANNER + body.replace(/^ *\/\/ @(\w+)\n/gm, (_, name) => (parts[name] && `${parts[name]}\n`) || "");
}
