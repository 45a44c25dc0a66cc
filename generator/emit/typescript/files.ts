// The TypeScript emitter, which turns TargetTables into the files of a generated module.
import type { Layout } from "../../tables/layouts.js";
import type { TargetTables } from "../../tables/target-tables.js";
import type { VariantTables } from "../../tables/variant-tables.js";
import { GENERATED_MARK, type ModuleFile } from "../module-file.js";
import { LAYOUT_FOR_FEATURES, membersForAnyFeatures } from "./any-features.js";
import type { Member } from "./member.js";
import { membersOf } from "./module.js";
import { commentText, loadTsMorph, printMembers, runtimeTypes, runtimeValues } from "./source.js";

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

function filesOf(
  { name, features }: Pick<TargetTables, "name" | "features">,
  members: readonly Member[],
  layout: Layout,
  { format = "ts", standalone = false }: TypeScriptOptions = {},
): ModuleFile[] {
  const file = (extension: string, ...texts: string[]): ModuleFile => ({
    name: `${name}.${extension}`,
    text: [
      `${GENERATED_MARK} for ${commentText(name)}, with the layout ${layout.name}. Edit the description, not this file.\n`,
      `// Features: ${commentText(features.join(", ")) || "none"}.\n`,
      ...texts,
    ].join(""),
  });
  const source = printMembers(members, standalone);
  const [inlinedTypes, inlinedValues] = standalone
    ? [runtimeTypes(), runtimeValues(layout.name, format)]
    : ["", ""];
  if (format === "js") {
    const { code, types } = transpile(source);
    return [file("js", inlinedValues, code), file("d.ts", inlinedTypes, types)];
  }
  // The inlined runtime is plain JavaScript, so type checking is off inside the file. Calls to the module are still
  // checked.
  return [file("ts", standalone ? "// @ts-nocheck\n" : "", inlinedTypes, inlinedValues, source)];
}

/** The same tables and options always give the same text. */
export const emitTypeScript = (
  tables: TargetTables,
  layout: Layout,
  options?: TypeScriptOptions,
): ModuleFile[] => filesOf(tables, membersOf(tables, layout), layout, options);

export const emitTypeScriptForAnyFeatures = (
  tables: VariantTables,
  options?: TypeScriptOptions,
): ModuleFile[] =>
  filesOf(
    { name: tables.name, features: ["chosen at run time"] },
    membersForAnyFeatures(tables),
    LAYOUT_FOR_FEATURES,
    options,
  );
