// The `cycle` check: no chain may return to an earlier query, or grow a type until the type cannot exist.
//
// It builds the graph of which rule can follow which, and clears most rules by the termination argument in
// chains/ranking.ts. The chains through each remaining loop of rules are followed symbolically, until they all end or
// one repeats a query.

import { Action } from "legalgen/runtime";
import { MAX_LANES, MAX_SCALAR_BITS } from "../../../runtime/format.js";
import { all, any, constant, type Expr, less, not } from "../../core/expr.js";
import { evaluatorFor } from "../../core/interpreter.js";
import type { Rule } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { takesStep } from "../../core/steps.js";
import type { Check } from "../audit/audit.js";
import { STEPS_IN_FINDING } from "../audit/findings.js";
import { Verdict, WORK_ON_CLAIM } from "../audit/verdict.js";
import { type ChainPath, firstWitness, LONGEST_SAMPLED_CHAIN, type Route, shrink } from "../chains/paths.js";
import {
  cutOf,
  loopsAmong,
  reachableFrom,
  Successors,
  turningPoints,
  unrankedLoops,
} from "../chains/ranking.js";
import { getsStuck, type TracedStep, trace } from "../explain.js";
import { at } from "../queries/rule-regions.js";
import { shrunk } from "../queries/samples.js";
import type { Subject } from "../queries/subject.js";
import { isEqual } from "../solver/atoms.js";
import { and } from "../solver/formulas.js";
import type { Region } from "../solver/region.js";
import { findPoint, QUICK_LOOK } from "../solver/solve.js";

const code = "cycle";
const WORK_ON_STEP = 100;

/** The condition that the rule's step asks for more than the largest size or lane count. */
const overflows = ({ action, newType }: Rule): Expr =>
  any([
    ...(action === Action.WidenScalar ? [less(constant(MAX_SCALAR_BITS), newType!.bits)] : []),
    ...(action === Action.MoreElements ? [less(constant(MAX_LANES), newType!.lanes)] : []),
  ]);

/** The steps that repeat in the query's chain. Empty if the chain ends, or if an `allow` covers one of its steps. */
function loopOf(subject: Subject, start: Query): readonly TracedStep[] {
  if (!evaluatorFor(start)(subject.isPossible)) return [];
  const { steps, end } = trace(subject.target, start, 2 * LONGEST_SAMPLED_CHAIN);
  subject.space.solver.spend(WORK_ON_STEP * steps.length);
  const last = steps.at(-1)!;
  let first = -1;
  if (end === "cycle") {
    const again = trace(subject.target, last.query, steps.length).steps;
    first = steps.length - again.length;
  } else if (evaluatorFor(last.query)(overflows(last.rule))) {
    first = steps.slice(0, -1).findLastIndex(({ rule }) => rule === last.rule);
  }
  if (first < 0 || steps.some(({ query, rule }) => evaluatorFor(query)(subject.allows(code, rule))))
    return [];
  return steps.slice(first);
}

/**
 * A type that grows slowly is caught only near the size limit. This finds a small query that starts the same growth.
 */
function startOfGrowth(subject: Subject, witness: Query): Query {
  const growing = new Set(loopOf(subject, witness).map(({ rule }) => rule));
  return shrunk(subject, witness, (query) => {
    if (!evaluatorFor(query)(subject.isPossible)) return false;
    const { steps, end } = trace(subject.target, query, STEPS_IN_FINDING);
    return end === "limit" && growing.has(steps.at(-1)!.rule);
  });
}

/** The rules that may take the next step, after this rule has taken a step from a query in the region. */
function successorsOf(subject: Subject, rule: Rule, region: Region | undefined): Set<Rule> {
  const known = subject.space.solver.withBudget(WORK_ON_CLAIM / 8, () => {
    const found = new Set<Rule>();
    const isNew = (other: Rule) => takesStep(other) && !found.has(other);
    for (const { guard, next } of region ? subject.movesOf(rule) : []) {
      for (const [other, part] of subject.partsByRule(region!.where(guard), isNew, next))
        if (findPoint(part, QUICK_LOOK) !== "none") found.add(other);
    }
    return found;
  });
  // If the budget of the whole claim ran out, this throws. If only the inner one did, any rule may be a successor.
  subject.space.solver.spend(1);
  return known ?? new Set(subject.rules.filter(takesStep));
}

function examine(subject: Subject): Verdict<Rule> {
  const { space, rules, signature, opcode } = subject;
  // A cycle is identified by its first rule in source order.
  const nameOf = (query: Query) => {
    const loop = new Set(loopOf(subject, query).map(({ rule }) => rule));
    return loop.size > 0 ? rules.find((rule) => loop.has(rule)) : undefined;
  };
  const verdict = new Verdict(subject, nameOf);
  const mayLeave = (rule: Rule) => space.formula(not(subject.allows(code, rule)));

  const isStuck = (rule: Rule) => and([space.formula(getsStuck(rule, signature)), mayLeave(rule)]);

  function loopingQuery(
    { region, point, rule, current, before }: ChainPath,
    loop: readonly Rule[],
  ): Query | undefined {
    if (!loop.includes(rule)) return undefined;
    // Running one query finds a long cycle faster than the solver does.
    const example = point && space.queryAt(point, opcode);
    if (example && loop.includes(nameOf(example)!)) {
      const smallest = space.smallest(region, point, opcode);
      return nameOf(smallest) ? smallest : example;
    }
    for (let earlier = before; earlier; earlier = earlier.before) {
      if (earlier.rule !== rule) continue;
      const then = earlier.current ?? space.solver.variables;
      const isBack = and(space.variables.map(({ value }) => isEqual(current![value]!, then[value]!)));
      const isGone = at(current, space.formula(all([overflows(rule), not(subject.allows(code, rule))])));
      const query = verdict.smallestIn(region.where(isBack)) ?? verdict.smallestIn(region.where(isGone));
      if (query) return query;
    }
    return undefined;
  }

  /**
   * Finds a witness by the `quick` route, whose induction may skip all witnesses but one, and then shrinks it by the
   * `full` route.
   */
  function search(witnessOn: (path: ChainPath) => Query | undefined, quick: Route, full: Route): void {
    const findIn = (start: Region | undefined, route = full) =>
      firstWitness(subject, start, { ...route, mayLeave }, witnessOn);
    const start = subject.where(subject.isPossible);
    const found = findIn(start, quick);
    verdict.offer(found);
    if (found) verdict.offer(shrink(subject, start, found, findIn));
  }

  /**
   * Searches one loop of rules for a cycle. Every cycle passes through the loop's cut, so induction can drop any chain
   * except one that has reached the cut and stayed in the loop since.
   */
  function follow(successors: Successors, loop: readonly Rule[]): void {
    const leadsThere = new Set(rules.filter((rule) => reachableFrom(successors, rule).has(loop[0]!)));
    const isWanted = (rule: Rule) => leadsThere.has(rule);
    const cut = cutOf(successors, loop, signature);
    const persists = (path: ChainPath | undefined): boolean =>
      !!path && loop.includes(path.rule) && (cut.has(path.rule) || persists(path.before));
    search(
      (path) => loopingQuery(path, loop),
      { isWanted, starts: subject.isPossible, persists },
      { isWanted },
    );
  }

  function findStuck(stuck: readonly Rule[]): void {
    const witnessOn = ({ region, rule, current, before }: ChainPath) =>
      before && stuck.includes(rule)
        ? verdict.smallestIn(region.where(at(current, isStuck(rule))))
        : undefined;
    search(witnessOn, { isWanted: takesStep, starts: subject.isPossible }, { isWanted: takesStep });
  }

  return verdict.settle(() => {
    const parts = new Map(subject.partsByRule(subject.queries, takesStep));
    const stepping = [...parts.keys()];
    const overflowing = stepping.filter(
      (rule) =>
        findPoint(
          parts.get(rule)!.where(and([space.formula(overflows(rule)), mayLeave(rule)])),
          QUICK_LOOK,
        ) !== "none",
    );
    const stuck = stepping.filter(
      (rule) => findPoint(parts.get(rule)!.where(isStuck(rule)), QUICK_LOOK) !== "none",
    );
    const successors = new Successors(space.solver);
    const include = (from: readonly Rule[]) => {
      const open = new Set(from);
      for (const rule of open) {
        if (!successors.has(rule))
          successors.set(rule, successorsOf(subject, rule, parts.get(rule)?.where(mayLeave(rule))));
        for (const next of successors.get(rule)!) open.add(next);
      }
      return stepping.filter((rule) => open.has(rule));
    };
    const suspects = include([...turningPoints(stepping), ...overflowing]);
    const growing = loopsAmong(successors, suspects).filter((loop) =>
      loop.some((rule) => overflowing.includes(rule)),
    );
    const isGrowing = (loop: readonly Rule[]) =>
      growing.some((other) => other.length === loop.length && other[0] === loop[0]);
    const loops = [
      ...unrankedLoops(successors, suspects, signature).filter((loop) => !isGrowing(loop)),
      ...growing,
    ];
    if (loops.length > 0) include(stepping);
    if (stuck.length > 0) verdict.attempt(() => findStuck(stuck));
    for (const loop of loops) verdict.attempt(() => follow(successors, loop));
  }, 8);
}

export const cycles: Check = {
  code,
  run(audit) {
    for (const subject of audit.eachSubject()) {
      const { outcome, witnesses } = examine(subject);
      audit.claim(code, subject, outcome);
      for (const [{ origin }, query] of witnesses) {
        const grows = !!loopOf(subject, query).at(-1)!.fault;
        const message = grows
          ? "the steps never end: they grow the type until it cannot exist"
          : "the steps come back to an earlier query";
        const witness = grows ? startOfGrowth(subject, query) : query;
        audit.report({ code, severity: "error", message, position: origin.position! }, subject, witness);
      }
    }
  },
};
