// Steps that cannot be carried out.
import { Action } from "legalgen/runtime";
import { all, any, not } from "../../core/expr.js";
import { decidingRule, evaluatorFor } from "../../core/interpreter.js";
import type { Query, Rule } from "../../core/model.js";
import type { Check } from "../audit.js";
import { trace } from "../explain.js";
import { faultsOf } from "../steps.js";
import type { Subject } from "../subject.js";
import { Verdict } from "./verdict.js";

const code = "invalid-step";

/** Where the rule's step has a fault that is not allowed. */
export const isFaulty = (subject: Subject, rule: Rule) =>
  all([any(faultsOf(rule).map(({ condition }) => condition)), not(subject.allows(code, rule))]);

function examine(subject: Subject): Verdict<Rule> {
  const verdict = new Verdict(subject, (query: Query) => {
    const rule = decidingRule(subject.rules, query);
    const value = evaluatorFor(query);
    return value(subject.isReal) && value(isFaulty(subject, rule)) ? rule : undefined;
  });
  return verdict.settle(() => {
    for (const [rule, part] of subject.partsByRule(subject.where(subject.isReal), (each) => !!each.newType))
      verdict.offer(verdict.smallestIn(part.where(subject.space.formula(isFaulty(subject, rule)))));
  });
}

export const invalidSteps: Check = {
  code,
  run(audit) {
    for (const subject of audit.eachSubject()) {
      const { status, witnesses } = examine(subject);
      audit.claim(code, subject, status);
      for (const [{ action, origin }, query] of witnesses) {
        const { fault } = trace(subject.target, query, 1).steps[0]!;
        const message = `this ${Object.keys(Action)[action]} step ${fault}`;
        audit.report({ code, severity: "error", message, position: origin.position! }, subject, query);
      }
    }
  },
};
