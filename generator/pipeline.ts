// The whole program, and the one place that hands the result of one stage to the next:
//
//   YAML ─ front ─▶ Target ─┬─ tables ─▶ TargetTables ─ emit ─▶ files, or a module in memory
//                           ├─ verify ─▶ findings
//                           └─ report ─▶ a page or Markdown, with the answers of a module
import type { Step, Type } from "legalgen/runtime";
import type { Description } from "./core/description.js";
import type { Target } from "./core/model.js";
import { operandsOf, type Query } from "./core/query.js";
import { emitCModule } from "./emit/c/files.js";
import {
  emitLlvmModule,
  emitPluginSources,
  type LlvmTables,
  type PluginSources,
  refuseImmediates,
} from "./emit/llvm/files.js";
import type { ModuleFile } from "./emit/module-file.js";
import { emitRustModule } from "./emit/rust/files.js";
import {
  emitTypeScript,
  emitTypeScriptForAnyFeatures,
  type TypeScriptOptions,
} from "./emit/typescript/files.js";
import { type CompiledTarget, instantiate } from "./emit/typescript/module.js";
import { loadDescription } from "./front/description.js";
import { dataBlockOf, htmlOf, isHtmlReport } from "./report/html.js";
import { isMarkdownReport, markdownOf, sectionOf } from "./report/markdown.js";
import { sheetOf } from "./report/sheet.js";
import { InputError } from "./support/diagnostic.js";
import { buildTables, requireTablesFit } from "./tables/build.js";
import { numberRules } from "./tables/deciding-rules.js";
import { layoutNamed } from "./tables/layouts/index.js";
import { buildNativeTables } from "./tables/native/build.js";
import type { TargetTables } from "./tables/target-tables.js";
import { asVariants, type VariantTables } from "./tables/variant-tables.js";
import { buildVariantTables, buildVariantTablesWithCommon, targetsCovering } from "./tables/variants.js";
import { type CheckOptions, type CheckResult, chosenTargets, check as verify } from "./verify/check.js";

export { emitCRuntime } from "./emit/c/files.js";
export { emitLlvmRuntime } from "./emit/llvm/files.js";
export { emitRustRoot } from "./emit/rust/files.js";
export { loadDescription, parseDescription } from "./front/description.js";
export { canonicalText } from "./tables/canonical-text.js";
export { searchInLlvm } from "./verify/llvm/search.js";
export { buildTables };

export interface CompileOptions {
  /** `auto` by default. */
  readonly layout?: string | undefined;
}

export interface EmitOptions extends CompileOptions, TypeScriptOptions {}

/** Gives what the target's generated module would export, without writing a file. */
export const compile = (target: Target, { layout }: CompileOptions = {}): CompiledTarget =>
  instantiate(buildTables(target), layoutNamed(layout));

/** Gives the files of the target's generated module. The same target and options always give the same text. */
export const emit = (target: Target, options?: EmitOptions): ModuleFile[] =>
  emitTables(buildTables(target), options);

/** As `emit`, for tables that are already built. */
export const emitTables = (tables: TargetTables, options: EmitOptions = {}): ModuleFile[] =>
  emitTypeScript(tables, layoutNamed(options.layout), options);

/** As `emit`, but for all of a description: the module's `select` takes the features at run time. */
export const emitForAnyFeatures = (description: Description, options?: TypeScriptOptions): ModuleFile[] =>
  emitTypeScriptForAnyFeatures(buildVariantTablesWithCommon(description), options);

/** Gives the tables that answer for any set of the description's features. */
export const buildAllVariants = (description: Description): VariantTables =>
  buildVariantTables(description, targetsCovering(description));

/** Gives the target's module in C. It needs the files of `emitCRuntime` beside it. */
export const emitC = (target: Target): ModuleFile[] =>
  emitCModule(buildNativeTables(asVariants(buildTables(target))), "fixed");

/** As `emitC`, but the features are chosen at run time. */
export const emitCForAnyFeatures = (description: Description): ModuleFile[] =>
  emitCModule(buildNativeTables(buildAllVariants(description)), "any-features");

/** Gives the target's module in Rust. It needs the files of `emitRustRoot` beside it. */
export const emitRust = (target: Target): ModuleFile[] =>
  emitRustModule(buildNativeTables(asVariants(buildTables(target))), "fixed");

/** As `emitRust`, but the features are chosen at run time. */
export const emitRustForAnyFeatures = (description: Description): ModuleFile[] =>
  emitRustModule(buildNativeTables(buildAllVariants(description)), "any_features");

function buildLlvmTables(description: Description): LlvmTables {
  const targets = targetsCovering(description);
  refuseImmediates(targets);
  const numbered = numberRules(description, targets);
  // The adapter has a cache where C has the shortcut.
  const tablesOf = (covering: readonly Target[]) =>
    buildNativeTables(buildVariantTables(description, covering), { hasShortcut: false });
  return {
    answers: tablesOf(targets),
    decidingRules: tablesOf(numbered.targets),
    places: numbered.places,
    names: description.llvm,
  };
}

/** Gives the files that a back end of LLVM compiles in. They need those of `emitLlvmRuntime` beside them. */
export const emitLlvm = (description: Description): ModuleFile[] =>
  emitLlvmModule(buildLlvmTables(description));

/** Gives all the sources of a plugin for `llc` and `clang`. */
export const emitPlugin = (description: Description): PluginSources =>
  emitPluginSources(buildLlvmTables(description));

/** Gives a function that answers queries from the target's tables. */
export function askerOf(target: Target, options?: CompileOptions): (query: Query) => Step {
  const { getAction } = compile(target, options);
  return (query) => getAction(query.opcode, ...operandsOf(query));
}

export interface ReportOptions {
  readonly isMarkdown?: boolean;
  /** The user's own columns. */
  columnsOf?(target: Target): readonly Type[] | undefined;
  /** Hears of each target before the work on it. */
  onTarget?(target: Target): void;
}

/** Gives the legality matrix of some of a description's targets, as a page or as Markdown. */
export function report(
  description: Pick<Description, "name" | "files">,
  targets: readonly Target[],
  options: ReportOptions = {},
): string {
  const smallest = { layout: "sorted", format: "js", standalone: true } as const;
  const parts = targets.map((target) => {
    options.onTarget?.(target);
    const sheet = sheetOf(target, options.columnsOf?.(target));
    return options.isMarkdown
      ? sectionOf(sheet, askerOf(target, smallest))
      : dataBlockOf(sheet, description.files, emit(target, smallest)[0]!.text);
  });
  return options.isMarkdown ? markdownOf(description.name, parts) : htmlOf(description.name, targets, parts);
}

/** Whether a text is a report, which a new one may replace. */
export const isReport = (text: string): boolean => isHtmlReport(text) || isMarkdownReport(text);

/** Verifies a description. A target whose tables would be too large to build is a finding too. */
export function check(description: Description, options: CheckOptions = {}): CheckResult {
  const result = verify(description, options);
  try {
    for (const target of chosenTargets(description, options) ?? description.targets) requireTablesFit(target);
    return result;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...result, findings: [...result.findings, ...error.diagnostics] };
  }
}

/** As `check`, but a description that does not load has its mistakes for findings. */
export function checkFile(path: string, options?: CheckOptions): CheckResult & { description?: Description } {
  try {
    const description = loadDescription(path);
    return { ...check(description, options), description };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { findings: error.diagnostics, claims: [] };
  }
}
