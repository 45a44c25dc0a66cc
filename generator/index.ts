// The programmatic API: everything that `import ... from "legalgen"` provides.

export type { Description, Selection } from "./core/description.js";
export { interpret } from "./core/interpreter.js";
export type { Target } from "./core/model.js";
export type { Query } from "./core/query.js";
export { formatQuery, operandsOf } from "./core/query.js";
export type { ModuleFile } from "./emit/module-file.js";
export type { CompiledTarget } from "./emit/typescript/module.js";
export { parseQuery } from "./front/cases/query.js";
export { loadDescription, parseDescription } from "./front/description.js";
export {
  buildTables,
  type CompileOptions,
  check,
  checkFile,
  compile,
  type EmitOptions,
  emit,
  emitForAnyFeatures,
} from "./pipeline.js";
export { type Diagnostic, InputError, SelectionError } from "./support/diagnostic.js";
export { locate } from "./support/position.js";
export { LAYOUT_NAMES } from "./tables/layouts.js";
export type { TargetTables } from "./tables/target-tables.js";
export { checkInLlvm, type LlvmCheckOptions } from "./tools/llvm/driver.js";
export { ToolchainError } from "./tools/llvm/toolchain.js";
export type { Claim, Progress } from "./verify/audit/audit.js";
export type { Finding } from "./verify/audit/findings.js";
export type { CheckOptions, CheckResult } from "./verify/check.js";
export { type ExplainedEmits, type ExplainedTree, explainEmits, explainTree } from "./verify/deep/explain.js";
export {
  type Decision,
  type Difference,
  type DiffResult,
  diff,
  diffAllFeatures,
} from "./verify/diff/diff.js";
export { type ExplainedStep, type Explanation, explain } from "./verify/explain.js";
export type { LlvmCheckResult } from "./verify/llvm/search.js";
