// The entry point of `check`: runs each check on every opcode of every chosen target, and gathers the findings and
// claims.

import type { Description, Selection } from "../core/description.js";
import { hasFreeFeatures, withoutSubtargets } from "../core/feature-cover.js";
import type { Target } from "../core/model.js";
import { byPlace } from "../support/position.js";
import { assumptionsOf, type PromiseCount, promisesOf } from "./audit/assumptions.js";
import { Audit, type Check, type Claim, type Progress } from "./audit/audit.js";
import type { Finding } from "./audit/findings.js";
import { cycles } from "./checks/cycle.js";
import { deadEnds } from "./checks/dead-end.js";
import { invalidSteps } from "./checks/invalid-step.js";
import { oddArguments } from "./checks/odd-argument.js";
import { unconstrainedIndices } from "./checks/unconstrained.js";
import { unhandledQueries } from "./checks/unhandled.js";
import { unheldTypes } from "./checks/unheld-type.js";
import { unreachableRules } from "./checks/unreachable.js";
import { deepSteps, featuresToCombine } from "./deep/check.js";
import type { Subject } from "./queries/subject.js";

const CHECKS: readonly Check[] = [
  invalidSteps,
  cycles,
  unhandledQueries,
  unconstrainedIndices,
  unreachableRules,
  deadEnds,
  unheldTypes,
  oddArguments,
];

/** By default every subtarget is checked or, if the description has none, every combination of features. */
export interface CheckOptions extends Selection {
  /** Several subtargets, in place of `subtarget`. */
  readonly subtargets?: readonly string[] | undefined;
  /** Checks every set of features, even if the description has subtargets. */
  readonly allFeatures?: boolean | undefined;
  /** Also follows the instructions that each step emits, using the step facts. */
  readonly deep?: boolean | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

export interface CheckResult {
  /** Sorted by file and position. They include the warnings from loading the description. */
  readonly findings: readonly Finding[];
  readonly claims: readonly Claim[];
  /** Which queries the proofs cover, in one line. Missing if the description does not load. */
  readonly assumptions?: string;
  /** How many entries have no `mustHandle`. Missing if the description does not load. */
  readonly promises?: PromiseCount;
  /** Which sets of features the claims cover, in one line. Missing if the description has no features. */
  readonly featureSets?: string | undefined;
}

/** The targets that the options select. Undefined if they select none, which means all. */
export function chosenTargets({ select }: Description, options: CheckOptions): Target[] | undefined {
  if (options.subtarget !== undefined || options.features) return [select(options)];
  return options.subtargets?.map((subtarget) => select({ subtarget }));
}

function featureSetsOf(description: Description, chosen: readonly Target[] | undefined): string | undefined {
  if (description.features.length === 0) return undefined;
  if (!chosen && hasFreeFeatures(description)) return "every set of features";
  const names = (chosen ?? description.targets).map(
    ({ subtarget, features }) => subtarget ?? `{${features.join(", ")}}`,
  );
  return `only the features of ${names.join(", ")}; check --all-features covers every set`;
}

/** The targets and opcodes that a check with these options looks at. `chosen` is the result of `chosenTargets`. */
export function auditFor(
  description: Description,
  options: CheckOptions,
  chosen: readonly Target[] | undefined,
  onSubject: (subject: Subject, fraction: number) => void = () => {},
): Audit {
  const audited = options.allFeatures ? withoutSubtargets(description) : description;
  return new Audit(audited, chosen, onSubject, options.deep ? featuresToCombine(audited) : []);
}

export function check(description: Description, options: CheckOptions = {}): CheckResult {
  const chosen = chosenTargets(description, options);
  const checks = options.deep ? [...CHECKS, deepSteps(chosen !== undefined)] : CHECKS;
  let done = 0;
  const audit = auditFor(description, options, chosen, ({ signature }, fraction) =>
    options.onProgress?.({
      code: checks[done]!.code,
      opcode: signature.name,
      fraction: (done + fraction) / checks.length,
    }),
  );
  for (; done < checks.length; done++) checks[done]!.run(audit);
  const findings = [...description.warnings, ...audit.findings.list()].sort(byPlace);
  return {
    findings,
    claims: audit.claims,
    assumptions: assumptionsOf(audit, !!options.deep),
    promises: promisesOf(audit),
    featureSets: featureSetsOf(audit.description, chosen),
  };
}
