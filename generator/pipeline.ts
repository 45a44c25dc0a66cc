// The whole program, and the one place that hands the result of one stage to the next:
//
//   YAML ─ front ─▶ Target ─┬─ tables ─▶ TargetTables ─ emit ─▶ files, or a module in memory
//                           └─ verify ─▶ findings
import type { Target } from "./core/model.js";
import type { ModuleFile } from "./emit/module-file.js";
import { emitTypeScript, type TypeScriptOptions } from "./emit/typescript/files.js";
import { instantiate } from "./emit/typescript/instantiate.js";
import type { CompiledTarget } from "./emit/typescript/module.js";
import { loadDescription } from "./front/description.js";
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

/** As `check`, but a description that does not load has its mistakes for findings. */
export function checkFile(path: string, options?: CheckOptions): CheckResult {
  try {
    return check(loadDescription(path), options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { findings: error.diagnostics, claims: [] };
  }
}
