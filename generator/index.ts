// The programmatic API.
export { formatQuery, parseQuery } from "./cases/query.js";
export { interpret } from "./core/interpreter.js";
export type { Query, Target } from "./core/model.js";
export { operandsOf } from "./core/model.js";
export { type Diagnostic, InputError, SelectionError } from "./diagnostics/diagnostic.js";
export { locate } from "./diagnostics/position.js";
export { type EmitOptions, emit, type ModuleFile } from "./emit/files.js";
export { type CompileOptions, compile } from "./emit/instantiate.js";
export type { CompiledTarget } from "./emit/module.js";
export { LAYOUT_NAMES } from "./layouts/index.js";
export {
  type Description,
  loadDescription,
  parseDescription,
  type Selection,
} from "./resolve/description.js";
export type { Claim, Finding, Progress } from "./verify/audit.js";
export { type CheckOptions, type CheckResult, check, checkFile } from "./verify/check.js";
export { type Decision, type Difference, type DiffResult, diff } from "./verify/diff.js";
export { type ExplainedStep, type Explanation, explain } from "./verify/explain.js";
