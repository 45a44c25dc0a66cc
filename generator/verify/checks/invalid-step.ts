// Steps that cannot be carried out.
import { Action } from "legalgen/runtime";
import { all, any, type Expr, not, TRUE } from "../../core/expr.js";
import type { Origin, Rule } from "../../core/model.js";
import { faultsOf, NO_SUCH_TYPE } from "../../core/steps.js";
import type { Check } from "../audit.js";
import { trace } from "../explain.js";
import { findPoint } from "../solver/solve.js";
import type { Subject } from "../subject.js";
import { faultyAnswers, type Verdict, WORK_ON_CLAIM } from "./verdict.js";

const code = "invalid-step";

const hasFault = (rule: Rule) => any(faultsOf(rule).map(({ condition }) => condition));
const hasNewType = ({ newType }: Rule) => !!newType;

/** The rules that are never excused: none of the `queries` that they answer meets `excuse`. */
function withoutExcuse(
  subject: Subject,
  rules: readonly Rule[],
  queries: Expr,
  excuse: (rule: Rule) => Expr,
): Rule[] {
  const suspects = new Set(rules.map(({ origin }) => origin));
  const isSuspect = ({ origin }: Rule) => suspects.has(origin);
  for (const [rule, part] of subject.partsByRule(subject.where(queries), isSuspect))
    if (findPoint(part.where(subject.space.formula(excuse(rule)))) !== "none") suspects.delete(rule.origin);
  return rules.filter(isSuspect);
}

/** A rule that only ill-formed queries or unknown types reach, and that is wrong for them all, is judged on those. */
function widerScopes(subject: Subject): Map<Origin, Expr> {
  const { rules, isReal, isKnown } = subject;
  const written = rules.filter((rule) => hasNewType(rule) && rule.origin.kind === "rule");
  const orRight = (queries: Expr) => (rule: Rule) => any([queries, not(hasFault(rule))]);
  const wrongIfKnown = withoutExcuse(subject, written, isKnown, orRight(isReal));
  const wrongIfUnknown = withoutExcuse(subject, wrongIfKnown, TRUE, orRight(isKnown));
  return new Map([
    ...wrongIfKnown.map(({ origin }) => [origin, isKnown] as const),
    ...wrongIfUnknown.map(({ origin }) => [origin, TRUE] as const),
  ]);
}

function examine(subject: Subject): Verdict<Rule> {
  const scopes = subject.space.solver.withBudget(WORK_ON_CLAIM, () => widerScopes(subject));
  const isReported = (rule: Rule) =>
    all([scopes?.get(rule.origin) ?? subject.isReal, hasFault(rule), not(subject.allows(code, rule))]);
  return faultyAnswers(subject, hasNewType, isReported);
}

const NO_SUCH_TYPE_HINT =
  'let an earlier rule take such types, or accept Unsupported for them with "allow" and "where"';

export const invalidSteps: Check = {
  code,
  run(audit) {
    for (const subject of audit.eachSubject()) {
      const { status, witnesses } = examine(subject);
      audit.claim(code, subject, status);
      for (const [{ action, origin }, query] of witnesses) {
        const { fault } = trace(subject.target, query, 1).steps[0]!;
        const message = `this ${Object.keys(Action)[action]} step ${fault}`;
        const hint = fault === NO_SUCH_TYPE ? NO_SUCH_TYPE_HINT : undefined;
        audit.report({ code, severity: "error", message, position: origin.position!, hint }, subject, query);
      }
    }
  },
};
