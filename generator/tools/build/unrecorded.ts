// Finds the modules of an output folder that its manifest does not record, because the manifest was deleted or damaged, or
// because an early release wrote none. Such a module is recognised by the first line of its main file.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { GENERATED_MARK } from "../../emit/module-file.js";
import { isFile, isFolder } from "../../support/files.js";
import { fileNamesOf, type ModuleRecord } from "./manifest.js";
import { hasMark } from "./outputs.js";

export interface UnrecordedModule {
  readonly name: string;
  readonly language: "ts" | "js" | "rust";
  /** Relative to the output folder. A JavaScript module is listed twice, the second time for its declarations. */
  readonly file: string;
}

const textOf = (path: string) => (isFile(path) ? readFileSync(path, "utf8") : "");

function scriptModules(
  out: string,
  entries: readonly string[],
  records: readonly ModuleRecord[],
): UnrecordedModule[] {
  const recordedFiles = new Set(records.flatMap(fileNamesOf));
  return entries.flatMap((file) => {
    const [, name, extension] = /^(.+?)\.(d\.ts|ts|js)$/.exec(file) ?? [];
    if (!name || recordedFiles.has(file)) return [];
    const language = extension === "ts" ? "ts" : "js";
    // What the user's compiler makes of a module, such as toy.js of toy.ts, begins with the module's first line too.
    if (language === "js" && recordedFiles.has(`${name}.ts`)) return [];
    return textOf(join(out, file)).startsWith(`${GENERATED_MARK} for ${name},`)
      ? [{ name, language, file }]
      : [];
  });
}

/** A Rust module is a subfolder. Its name before conversion to an identifier is in the comments of the root mod.rs. */
function rustModules(
  out: string,
  entries: readonly string[],
  records: readonly ModuleRecord[],
): UnrecordedModule[] {
  const recordedFiles = new Set(records.flatMap(fileNamesOf));
  const declarations = textOf(join(out, "mod.rs")).matchAll(
    /^\/\/\/ [^`\n]*`([\w.+-]+)`.*\s+(?:#.*\s+)*pub mod (\w+);/gm,
  );
  const names = new Map(Array.from(declarations, ([, name, identifier]) => [identifier, name]));
  return entries.flatMap((entry) => {
    const file = `${entry}/mod.rs`;
    if (recordedFiles.has(file) || !/^\w+$/.test(entry)) return [];
    const text = textOf(join(out, file));
    // The shared runtime, and the root of another output folder inside this one, do not use a runtime above them.
    const isModule = hasMark(Buffer.from(text)) && text.includes("super::legalgen::");
    return isModule ? [{ name: names.get(entry) ?? entry, language: "rust", file }] : [];
  });
}

export function unrecordedModules(out: string, records: readonly ModuleRecord[]): UnrecordedModule[] {
  const entries = isFolder(out) ? readdirSync(out) : [];
  return [...scriptModules(out, entries, records), ...rustModules(out, entries, records)];
}
