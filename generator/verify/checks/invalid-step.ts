// Steps that cannot be carried out.
import { Action } from "legalgen/runtime";
import { all, any, not } from "../../core/expr.js";
import { decidingRule, evaluatorFor } from "../../core/interpreter.js";
import type { Origin, Query, Rule } from "../../core/model.js";
import type { Check } from "../audit.js";
import { trace } from "../explain.js";
import { withBudget } from "../solver/budget.js";
import { findPoint } from "../solver/solve.js";
import { faultsOf, NO_SUCH_TYPE } from "../steps.js";
import type { Subject } from "../subject.js";
import { Verdict, WORK_ON_CLAIM } from "./verdict.js";

const code = "invalid-step";

const hasFault = (rule: Rule) => any(faultsOf(rule).map(({ condition }) => condition));
const hasNewType = ({ newType }: Rule) => !!newType;

/** Rules that no well-formed query reaches, and that are wrong for every query that does reach them. */
function neverRight(subject: Subject): Set<Origin> {
  const suspects = new Set(subject.rules.filter(hasNewType).map(({ origin }) => origin));
  const isSuspect = ({ origin }: Rule) => origin.kind === "rule" && suspects.has(origin);
  for (const [rule, part] of subject.partsByRule(subject.where(subject.isKnown), isSuspect)) {
    const excuse = subject.space.formula(any([subject.isReal, not(hasFault(rule))]));
    if (findPoint(part.where(excuse)) !== "none") suspects.delete(rule.origin);
  }
  return new Set([...suspects].filter(({ kind }) => kind === "rule"));
}

function examine(subject: Subject): Verdict<Rule> {
  const wrong = withBudget(WORK_ON_CLAIM, () => neverRight(subject)) ?? new Set();
  const isReported = (rule: Rule) =>
    all([
      wrong.has(rule.origin) ? subject.isKnown : subject.isReal,
      hasFault(rule),
      not(subject.allows(code, rule)),
    ]);
  const verdict = new Verdict(subject, (query: Query) => {
    const rule = decidingRule(subject.rules, query);
    return evaluatorFor(query)(isReported(rule)) ? rule : undefined;
  });
  return verdict.settle(() => {
    for (const [rule, part] of subject.partsByRule(subject.where(subject.isKnown), hasNewType))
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
