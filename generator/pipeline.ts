// The generator's stages, joined. This is the only place that passes the result of one stage to the next:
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
import { buildGraph, buildTables } from "./tables/build.js";
import { numberRules } from "./tables/deciding-rules.js";
import { buildNativeTables } from "./tables/encode/native/tables.js";
import { layoutNamed } from "./tables/layouts.js";
import type { TargetTables } from "./tables/target-tables.js";
import { asVariants, type VariantTables } from "./tables/variant-tables.js";
import { buildVariantTables, targetsCovering } from "./tables/variants.js";
import { type CheckOptions, type CheckResult, chosenTargets, check as verify } from "./verify/check.js";

export { emitCRuntime } from "./emit/c/files.js";
export { emitLlvmRuntime } from "./emit/llvm/files.js";
export { emitRustRoot } from "./emit/rust/files.js";
export { loadDescription, parseDescription } from "./front/description.js";
export { canonicalText } from "./tables/canonical-text.js";
export { searchInLlvm } from "./verify/llvm/search.js";
export { buildTables, emitCModule, emitRustModule };

export interface CompileOptions {
  /** One of LAYOUT_NAMES; `auto` by default. */
  readonly layout?: string | undefined;
}

export interface EmitOptions extends CompileOptions, TypeScriptOptions {}

/** Returns what the target's generated module would export, without writing a file. */
export const compile = (target: Target, { layout }: CompileOptions = {}): CompiledTarget =>
  instantiate(buildTables(target), layoutNamed(layout));

/** Returns the files of the target's generated module. The same target and options always give the same text. */
export const emit = (target: Target, options?: EmitOptions): ModuleFile[] =>
  emitTables(buildTables(target), options);

/** As `emit`, for tables that are already built. */
export const emitTables = (tables: TargetTables, options: EmitOptions = {}): ModuleFile[] =>
  emitTypeScript(tables, layoutNamed(options.layout), options);

/** As `emit`, but with one module for the whole description, whose `select` takes the features at run time. */
export const emitForAnyFeatures = (description: Description, options?: TypeScriptOptions): ModuleFile[] =>
  emitTypeScriptForAnyFeatures(buildAllVariants(description), options);

/** Gives the tables that answer for any set of the description's features. */
export const buildAllVariants = (description: Description): VariantTables =>
  buildVariantTables(description, targetsCovering(description));

/** The arrays that `emitCModule` and `emitRustModule` print. */
export const nativeTablesOf = (tables: VariantTables, { layout }: CompileOptions = {}) =>
  buildNativeTables(tables, layoutNamed(layout));

/** Gives the target's module in C. It needs the files of `emitCRuntime` beside it. */
export const emitC = (target: Target, options?: CompileOptions): ModuleFile[] =>
  emitCModule(nativeTablesOf(asVariants(buildTables(target)), options), "fixed");

/** As `emitC`, but the features are chosen at run time. */
export const emitCForAnyFeatures = (description: Description, options?: CompileOptions): ModuleFile[] =>
  emitCModule(nativeTablesOf(buildAllVariants(description), options), "any-features");

/** Gives the target's module in Rust. It needs the files of `emitRustRoot` beside it. */
export const emitRust = (target: Target, options?: CompileOptions): ModuleFile[] =>
  emitRustModule(nativeTablesOf(asVariants(buildTables(target)), options), "fixed");

/** As `emitRust`, but the features are chosen at run time. */
export const emitRustForAnyFeatures = (description: Description, options?: CompileOptions): ModuleFile[] =>
  emitRustModule(nativeTablesOf(buildAllVariants(description), options), "any_features");

function buildLlvmTables(description: Description): LlvmTables {
  const targets = targetsCovering(description);
  refuseImmediates(targets);
  const numbered = numberRules(description, targets);
  // The adapter keeps recent answers, so the graph alone is fast enough behind it.
  const tablesOf = (covering: readonly Target[]) =>
    nativeTablesOf(buildVariantTables(description, covering, { hasCommonTable: false }), {
      layout: "sorted",
    });
  return {
    answers: tablesOf(targets),
    decidingRules: tablesOf(numbered.targets),
    places: numbered.places,
    names: description.llvm,
  };
}

/** Returns the sources that an LLVM back end compiles in. They need the files of `emitLlvmRuntime` beside them. */
export const emitLlvm = (description: Description): ModuleFile[] =>
  emitLlvmModule(buildLlvmTables(description));

/** Returns all the sources of a plugin for `llc` and `clang`. */
export const emitPlugin = (description: Description): PluginSources =>
  emitPluginSources(buildLlvmTables(description));

/** Returns a function that answers queries from the target's tables. */
export function askerOf(target: Target, options?: CompileOptions): (query: Query) => Step {
  const { getAction } = compile(target, options);
  return (query) => getAction(query.opcode, ...operandsOf(query));
}

const isNativeLimit = (error: unknown): error is Error =>
  error instanceof Error && "code" in error && error.code === "native-limit";

/**
 * Rethrows an error from building the module of a target, or of a whole description. Tables have no source positions,
 * so if they exceed a limit of the native lookup, each opcode is compiled alone to find the entry that is responsible.
 */
export function rethrowWithPosition(error: unknown, built: Target | Description): never {
  if (!isNativeLimit(error)) throw error;
  const tried = new Set<unknown>();
  for (const target of "targets" in built ? targetsCovering(built) : [built]) {
    for (const opcode of target.opcodes) {
      if (!opcode.entry || tried.has(opcode.rules)) continue;
      tried.add(opcode.rules);
      try {
        emitC({ ...target, name: "probe", opcodes: [opcode], registerFile: undefined });
      } catch (cause) {
        if (!isNativeLimit(cause)) throw cause;
        const message = `in the rules of ${opcode.signature.name}, ${cause.message}, which is too many for C and Rust`;
        const hint = "split the rule with the longest expression into several rules";
        throw new InputError([
          { code: "limit", severity: "error", message, position: opcode.entry.position, hint },
        ]);
      }
    }
  }
  throw error;
}

export interface ReportOptions {
  readonly isMarkdown?: boolean;
  /** The types that the user chose as columns, or undefined for the default columns. */
  columnsOf?(target: Target): readonly Type[] | undefined;
  /** Called before the work on each target starts. */
  onTarget?(target: Target): void;
}

/** Returns the legality matrix of these targets, as a web page or as Markdown. */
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

/** Whether a file's text is an earlier report, so that a new report may replace it. */
export const isReport = (text: string): boolean => isHtmlReport(text) || isMarkdownReport(text);

/** Verifies a description. A target whose tables would be too large to build is a finding too. */
export function check(description: Description, options: CheckOptions = {}): CheckResult {
  const result = verify(description, options);
  try {
    for (const target of chosenTargets(description, options) ?? description.targets) buildGraph(target);
    return result;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...result, findings: [...result.findings, ...error.diagnostics] };
  }
}

/** As `check`, but loads the file first. If it does not load, its errors are returned as the findings. */
export function checkFile(path: string, options?: CheckOptions): CheckResult & { description?: Description } {
  try {
    const description = loadDescription(path);
    return { ...check(description, options), description };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { findings: error.diagnostics, claims: [] };
  }
}
