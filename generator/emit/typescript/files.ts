// The TypeScript emitter: takes TargetTables, and gives the files of a generated module.
import type { Layout } from "../../tables/layouts/layout.js";
import type { TargetTables } from "../../tables/target-tables.js";
import { GENERATED_MARK, type ModuleFile } from "../module-file.js";
import { membersOf } from "./module.js";
import { printMembers } from "./source.js";
import { runtimeTypes, runtimeValues } from "./standalone.js";
import { commentText } from "./text.js";
import { loadTsMorph } from "./ts-morph.js";

export interface TypeScriptOptions {
  /** `ts` by default. `js` gives a `.js` and a `.d.ts` file. */
  readonly format?: "ts" | "js" | undefined;
  /** Puts the runtime inside the module, so that it imports nothing. */
  readonly standalone?: boolean | undefined;
}

function transpile(source: string): { code: string; types: string } {
  const { ts } = loadTsMorph();
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ES2022,
    newLine: ts.NewLineKind.LineFeed,
    verbatimModuleSyntax: true,
  };
  return {
    code: ts.transpileModule(source, { compilerOptions }).outputText,
    types: ts.transpileDeclaration(source, { compilerOptions }).outputText,
  };
}

/** The same tables and options always give the same text. */
export function emitTypeScript(
  tables: TargetTables,
  layout: Layout,
  { format = "ts", standalone = false }: TypeScriptOptions = {},
): ModuleFile[] {
  const { name, features } = tables;
  const file = (extension: string, ...texts: string[]): ModuleFile => ({
    name: `${name}.${extension}`,
    text: [
      `${GENERATED_MARK} for ${commentText(name)}, with the layout ${layout.name}. Edit the description, not this file.\n`,
      `// Features: ${commentText(features.join(", ")) || "none"}.\n`,
      ...texts,
    ].join(""),
  });
  const source = printMembers(membersOf(tables, layout), standalone);
  const [inlinedTypes, inlinedValues] = standalone
    ? [runtimeTypes(), runtimeValues(layout.name, format)]
    : ["", ""];
  if (format === "js") {
    const { code, types } = transpile(source);
    return [file("js", inlinedValues, code), file("d.ts", inlinedTypes, types)];
  }
  // The runtime inside is JavaScript with its types beside it. Calls to the module are still checked.
  return [file("ts", standalone ? "// @ts-nocheck\n" : "", inlinedTypes, inlinedValues, source)];
}
