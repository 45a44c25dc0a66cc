// The `invalid-step` check: finds steps that do not do what their action says, such as widening to a smaller type.
//
// It first asks the solver for a start query that meets a rule's fault conditions directly. For a rule that is invalid
// only on other queries, it follows chains to see whether an earlier step can lead there.
import { Action } from "legalgen/runtime";
import { all, any, type Expr, FALSE, not, TRUE } from "../../core/expr.js";
import { decidingRule, evaluatorFor } from "../../core/interpreter.js";
import type { Origin, Rule } from "../../core/model.js";
import { hasFault, NO_SUCH_TYPE } from "../../core/steps.js";
import type { Check } from "../audit/audit.js";
import { Verdict, WORK_ON_CLAIM } from "../audit/verdict.js";
import {
  type ChainPath,
  firstWitness,
  LONGEST_SAMPLED_CHAIN,
  pathsFrom,
  shrink,
  staysWithin,
} from "../chains/paths.js";
import { getsStuck, trace } from "../explain.js";
import { at } from "../queries/rule-regions.js";
import type { Subject } from "../queries/subject.js";
import type { Region } from "../solver/region.js";
import { findPoint, QUICK_LOOK } from "../solver/solve.js";
import { OutOfReach } from "../solver/solver.js";

const code = "invalid-step";

const hasNewType = ({ newType }: Rule) => !!newType;

/** The rules for which none of the `queries` that they answer meets `excuse`. */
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

/**
 * The rules that no usual query reaches, each with the wider set of queries that it is checked on. A rule that only
 * undeclared pointers reach is checked on those. A rule that only ill-formed queries reach is checked on those, if it
 * is invalid for them all.
 */
function widerScopes(subject: Subject, usual: Expr): Map<Origin, Expr> {
  const { rules, isPossible, isAssumed, hasKnownPointers } = subject;
  const written = rules.filter((rule) => hasNewType(rule) && rule.origin.kind === "rule");
  const orRight = (queries: Expr) => (rule: Rule) => any([queries, not(hasFault(rule))]);
  const known = all([isAssumed, hasKnownPointers]);
  const forOtherPointers = withoutExcuse(subject, written, usual, () => TRUE);
  const illFormed = withoutExcuse(subject, forOtherPointers, isPossible, () => TRUE);
  const wrongIfKnown = withoutExcuse(subject, illFormed, known, orRight(FALSE));
  const wrongIfUnknown = withoutExcuse(subject, wrongIfKnown, isAssumed, orRight(known));
  const judged = (some: readonly Rule[], scope: Expr) => some.map(({ origin }) => [origin, scope] as const);
  return new Map([
    ...judged(forOtherPointers, isPossible),
    ...judged(wrongIfKnown, known),
    ...judged(wrongIfUnknown, isAssumed),
  ]);
}

function examine(subject: Subject): Verdict<Rule> {
  const { space, target, signature } = subject;
  const isStart = all([subject.isPossible, subject.hasKnownPointers]);
  const scopes = space.solver.withBudget(WORK_ON_CLAIM, () => widerScopes(subject, isStart));
  const isWrong = (rule: Rule) => all([hasFault(rule), not(subject.allows(code, rule))]);
  const isWrongAtOnce = (rule: Rule) => all([scopes?.get(rule.origin) ?? isStart, isWrong(rule)]);
  const isWrongLater = (rule: Rule) => all([isWrong(rule), not(getsStuck(rule, signature))]);
  const verdict = new Verdict(subject, (query) => {
    const value = evaluatorFor(query);
    const first = decidingRule(subject.rules, query);
    if (value(isWrongAtOnce(first))) return first;
    const last = value(isStart) && trace(target, query, LONGEST_SAMPLED_CHAIN).steps.at(-1);
    return last && evaluatorFor(last.query)(isWrongLater(last.rule)) ? last.rule : undefined;
  });

  function findAtOnce(): Rule[] {
    const suspects: Rule[] = [];
    for (const [rule, part] of subject.partsByRule(subject.queries, hasNewType)) {
      if (findPoint(part.where(space.formula(isWrong(rule))), QUICK_LOOK) === "none") continue;
      const witness = verdict.smallestIn(part.where(space.formula(isWrongAtOnce(rule))));
      verdict.offer(witness);
      if (!witness) suspects.push(rule);
    }
    return suspects;
  }

  // By induction, a chain is followed only until it reaches a start query, which `findAtOnce` has covered.
  function findLater(suspects: Set<Rule>): void {
    const mayLeaveStarts = (rule: Rule) => subject.goesOn(rule) && !staysWithin(subject, rule, isStart);
    const isWanted = (rule: Rule, before?: ChainPath) => (before ? hasNewType(rule) : mayLeaveStarts(rule));
    const route = { isWanted, starts: isStart };
    const start = subject.where(isStart);
    const witnessOn = ({ region, rule, current, before }: ChainPath) =>
      before && verdict.smallestIn(region.where(at(current, space.formula(isWrongLater(rule)))));
    for (const path of pathsFrom(subject, start, route)) {
      const witness = suspects.has(path.rule) && witnessOn(path);
      if (!witness) continue;
      const findIn = (region: Region | undefined) =>
        firstWitness(subject, region, route, (other) =>
          other.rule === path.rule ? witnessOn(other) : undefined,
        );
      verdict.offer(shrink(subject, start, witness, findIn));
      suspects.delete(path.rule);
      if (suspects.size === 0) return;
    }
  }

  return verdict.settle(() => {
    if (!scopes) throw new OutOfReach();
    const suspects = findAtOnce();
    if (suspects.length > 0) findLater(new Set(suspects));
  });
}

const NO_SUCH_TYPE_HINT =
  'handle such types in an earlier rule, or accept Unsupported for them with "allow" and "where"';

export const invalidSteps: Check = {
  code,
  run(audit) {
    for (const subject of audit.eachSubject()) {
      const { outcome, witnesses } = examine(subject);
      audit.claim(code, subject, outcome);
      for (const [{ action, origin }, query] of witnesses) {
        const { fault } = trace(subject.target, query, LONGEST_SAMPLED_CHAIN).steps.at(-1)!;
        const message = `this ${Object.keys(Action)[action]} step ${fault}`;
        const hint = fault === NO_SUCH_TYPE ? NO_SUCH_TYPE_HINT : undefined;
        audit.report({ code, severity: "error", message, position: origin.position!, hint }, subject, query);
      }
    }
  },
};
