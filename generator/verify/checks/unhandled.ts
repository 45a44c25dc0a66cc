// The `unhandled` check: no query under `mustHandle` may have a chain that ends in Unsupported or NotFound. It follows
// the chains of all promised queries symbolically, and looks for one that reaches a refusal.

import { all, constantOf, type Expr, FALSE, not } from "../../core/expr.js";
import { evaluatorFor } from "../../core/interpreter.js";
import type { Rule } from "../../core/model.js";
import { refuses, takesStep } from "../../core/steps.js";
import type { Check } from "../audit/audit.js";
import { Verdict, WORK_ON_CLAIM } from "../audit/verdict.js";
import { firstWitness, LONGEST_SAMPLED_CHAIN, shrink } from "../chains/paths.js";
import { trace } from "../explain.js";
import { at } from "../queries/rule-regions.js";
import { allowedBy, type Subject } from "../queries/subject.js";
import type { Region } from "../solver/region.js";
import { findPoint } from "../solver/solve.js";

const code = "unhandled";

const breaksPromise = (rule: Rule): Expr => all([refuses(rule), not(allowedBy(rule.origin.allow, code))]);

function examine(subject: Subject, promise: Expr): Verdict<true> {
  const { space, target, isReal, isPossible, isKnown, isAssumed } = subject;
  // If a promise covers only ill-formed queries or undeclared pointers, check those, so that it does not hold
  // vacuously.
  const isMetIn = (queries: Expr) =>
    space.solver.withBudget(WORK_ON_CLAIM, () => findPoint(subject.where(all([promise, queries])))) !==
    "none";
  const checked = [isReal, isPossible, all([isKnown, isAssumed])].find(isMetIn) ?? isAssumed;
  const isPromised = all([promise, checked, not(subject.allows(code))]);
  const verdict = new Verdict(subject, (query) => {
    if (!evaluatorFor(query)(isPromised)) return undefined;
    const last = trace(target, query, LONGEST_SAMPLED_CHAIN).steps.at(-1)!;
    return evaluatorFor(last.query)(breaksPromise(last.rule)) ? true : undefined;
  });
  const isWanted = (rule: Rule) => takesStep(rule) || constantOf(breaksPromise(rule)) !== 0;

  const findIn = (start: Region | undefined, starts: Expr = FALSE) =>
    firstWitness(subject, start, { isWanted, starts }, ({ region, rule, current }) =>
      verdict.smallestIn(region.where(at(current, space.formula(breaksPromise(rule))))),
    );

  return verdict.settle(() => {
    const start = subject.where(isPromised);
    // By induction, a chain need not be followed past another promised query, whose own chain is checked too.
    const found = findIn(start, isPromised);
    verdict.offer(found);
    if (found) verdict.offer(shrink(subject, start, found, findIn));
  }, 4);
}

export const unhandledQueries: Check = {
  code,
  run(audit) {
    for (const subject of audit.eachSubject()) {
      const { mustHandle } = subject.entry;
      if (!mustHandle) continue;
      const { outcome, witnesses } = examine(subject, mustHandle.condition);
      audit.claim(code, subject, outcome);
      for (const query of witnesses.values()) {
        const message = "a query that must be handled ends without a way to legalize it";
        audit.report({ code, severity: "error", message, position: mustHandle.position }, subject, query);
      }
    }
  },
};
