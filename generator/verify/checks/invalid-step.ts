// Steps that cannot be carried out.
import { Action } from "legalgen/runtime";
import { all, any, type Expr, not, TRUE } from "../../core/expr.js";
import { decidingRule, evaluatorFor } from "../../core/interpreter.js";
import type { Origin, Query, Rule } from "../../core/model.js";
import { faultsOf, NO_SUCH_TYPE } from "../../core/steps.js";
import type { Check } from "../audit.js";
import { trace } from "../explain.js";
import { withBudget } from "../solver/budget.js";
import { findPoint } from "../solver/solve.js";
import type { Subject } from "../subject.js";
import { Verdict, WORK_ON_CLAIM } from "./verdict.js";

const code = "invalid-step";

const hasFault = (rule: Rule) => any(faultsOf(rule).map(({ condition }) => condition));
const hasNewType = ({ newType }: Rule) => !!newType;

/** Those of the rules that answer no query of `queries` for which they have an excuse. */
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

/** A rule that no real query reaches is still reported if it is wrong for all that do: these are its queries. */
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
  const scopes = withBudget(WORK_ON_CLAIM, () => widerScopes(subject));
  const isReported = (rule: Rule) =>
    all([scopes?.get(rule.origin) ?? subject.isReal, hasFault(rule), not(subject.allows(code, rule))]);
  const verdict = new Verdict(subject, (query: Query) => {
    const rule = decidingRule(subject.rules, query);
    return evaluatorFor(query)(isReported(rule)) ? rule : undefined;
  });
  return verdict.settle(() => {
    for (const [rule, part] of subject.partsByRule(subject.queries, hasNewType))
      verdict.offer(verdict.smallestIn(part.where(subject.space.formula(isReported(rule)))));
  });
}

const HINTS: Partial<Record<string, string>> = {
  [NO_SUCH_TYPE]:
    'let an earlier rule take such types, or accept Unsupported for them with "allow" and "where"',
};

export const invalidSteps: Check = {
  code,
  run(audit) {
    for (const subject of audit.eachSubject()) {
      const { status, witnesses } = examine(subject);
      audit.claim(code, subject, status);
      for (const [{ action, origin }, query] of witnesses) {
        const { fault } = trace(subject.target, query, 1).steps[0]!;
        const message = `this ${Object.keys(Action)[action]} step ${fault}`;
        audit.report(
          { code, severity: "error", message, position: origin.position!, hint: HINTS[fault!] },
          subject,
          query,
        );
      }
    }
  },
};
