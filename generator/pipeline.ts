// The whole program, and the one place that hands the result of one stage to the next:
//
//   YAML ─ front ─▶ Target ─┬─ tables ─▶ TargetTables ─ emit ─▶ files, or a module in memory
//                           ├─ verify ─▶ findings
//                           └─ report ─▶ a page or Markdown, with the answers of a module
import type { Step, Type } from "legalgen/runtime";
import type { Description } from "./core/description.js";
import { operandsOf, type Query, type Target } from "./core/model.js";
import type { ModuleFile } from "./emit/module-file.js";
import { emitTypeScript, type TypeScriptOptions } from "./emit/typescript/files.js";
import { instantiate } from "./emit/typescript/instantiate.js";
import type { CompiledTarget } from "./emit/typescript/module.js";
import { loadDescription } from "./front/description.js";
import { htmlOf } from "./report/html.js";
import { markdownOf } from "./report/markdown.js";
import { sheetOf } from "./report/sheet.js";
import { InputError } from "./support/diagnostic.js";
import { buildTables } from "./tables/build.js";
import { layoutNamed } from "./tables/layouts/index.js";
import { type CheckOptions, type CheckResult, check } from "./verify/check.js";

export { loadDescription, parseDescription } from "./front/description.js";
export { buildTables, check };

export interface CompileOptions {
  /** `auto` by default. */
  readonly layout?: string | undefined;
}

export interface EmitOptions extends CompileOptions, TypeScriptOptions {}

/** Gives what the target's generated module would export, without writing a file. */
export const compile = (target: Target, { layout }: CompileOptions = {}): CompiledTarget =>
  instantiate(buildTables(target), layoutNamed(layout));

/** Gives the files of the target's generated module. The same target and options always give the same text. */
export const emit = (target: Target, options: EmitOptions = {}): ModuleFile[] =>
  emitTypeScript(buildTables(target), layoutNamed(options.layout), options);

/** Gives a function that answers queries from the target's tables. */
export function askerOf(target: Target, options?: CompileOptions): (query: Query) => Step {
  const { getAction } = compile(target, options);
  return (query) => getAction(query.opcode, ...operandsOf(query));
}

/** Gives the legality matrix of some of a description's targets, as a page or as Markdown. */
export function report(
  description: Pick<Description, "name" | "files">,
  targets: readonly Target[],
  options: { isMarkdown?: boolean; columnsOf?(target: Target): readonly Type[] | undefined } = {},
): string {
  const sheets = targets.map((target) => sheetOf(target, options.columnsOf?.(target)));
  const smallest = { layout: "sorted", format: "js", standalone: true } as const;
  return options.isMarkdown
    ? markdownOf(description.name, sheets, (target) => askerOf(target, smallest))
    : htmlOf(description, sheets, (target) => emit(target, smallest)[0]!.text);
}

/** As `check`, but a description that does not load has its mistakes for findings. */
export function checkFile(path: string, options?: CheckOptions): CheckResult {
  try {
    return check(loadDescription(path), options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { findings: error.diagnostics, claims: [] };
  }
}
