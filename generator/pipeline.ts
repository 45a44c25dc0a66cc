// The whole program: the one place that hands the result of one stage to the next.
import { loadDescription } from "./front/description.js";
import { InputError } from "./support/diagnostic.js";
import { type CheckOptions, type CheckResult, check } from "./verify/check.js";

/** As `check`, but a description that does not load has its mistakes for findings. */
export function checkFile(path: string, options?: CheckOptions): CheckResult {
  try {
    return check(loadDescription(path), options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { findings: error.diagnostics, claims: [] };
  }
}
