// Verifies a description, for every subtarget and every type.

import type { Description, Selection } from "../core/description.js";
import type { Diagnostic } from "../support/diagnostic.js";
import { Audit, type Check, type Claim, type Finding, type Progress } from "./audit.js";
import { cycles } from "./checks/cycle.js";
import { invalidSteps } from "./checks/invalid-step.js";
import { unconstrainedIndices } from "./checks/unconstrained.js";
import { unhandledQueries } from "./checks/unhandled.js";
import { unheldTypes } from "./checks/unheld-type.js";
import { unreachableRules } from "./checks/unreachable.js";

const CHECKS: readonly Check[] = [
  invalidSteps,
  cycles,
  unhandledQueries,
  unconstrainedIndices,
  unreachableRules,
  unheldTypes,
];

/** Without a subtarget or features, every subtarget is checked. */
export interface CheckOptions extends Selection {
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

export interface CheckResult {
  /** By file, then from top to bottom. They include the warnings of loading. */
  readonly findings: readonly Finding[];
  readonly claims: readonly Claim[];
}

const byPlace = ({ position: a }: Diagnostic, { position: b }: Diagnostic) =>
  a.source.name.localeCompare(b.source.name) || a.offset - b.offset;

export function check(description: Description, options: CheckOptions = {}): CheckResult {
  const isChosen = options.subtarget !== undefined || options.features !== undefined;
  const targets = isChosen ? [description.select(options)] : description.targets;
  let done = 0;
  const audit = new Audit(description, targets, ({ signature }, fraction) =>
    options.onProgress?.({
      code: CHECKS[done]!.code,
      opcode: signature.name,
      fraction: (done + fraction) / CHECKS.length,
    }),
  );
  for (; done < CHECKS.length; done++) CHECKS[done]!.run(audit);
  return { findings: [...description.warnings, ...audit.findings].sort(byPlace), claims: audit.claims };
}
