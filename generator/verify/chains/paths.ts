// To prove something about every chain, the steps of all queries must be followed at once.
//
// A step is a substitution of the solver's variables, so the query after n steps is a tuple of terms over the start
// query. `pathsFrom` explores those symbolic chains breadth first, splitting the region of start queries at each rule.
// Induction keeps the paths short: a chain is dropped when it reaches a query that is itself a start query.

import { Action } from "legalgen/runtime";
import { all, type Expr, FALSE, MEMORY, not, substitute } from "../../core/expr.js";
import { evaluatorFor } from "../../core/interpreter.js";
import type { Rule } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { hasFault, typesAfter } from "../../core/steps.js";
import { operandType, sizeOfType, type TypeExpr } from "../../core/type-expr.js";
import { at, type SymbolicQuery } from "../queries/rule-regions.js";
import type { Subject } from "../queries/subject.js";
import { SPARE } from "../queries/variables.js";
import { ALWAYS, and, type Formula, or, substituteTerm } from "../solver/formulas.js";
import type { Region } from "../solver/region.js";
import { findPoint, isPoint, QUICK_LOOK } from "../solver/solve.js";
import { OutOfReach, type Point } from "../solver/solver.js";

/** The start queries that take the same sequence of steps and then reach `rule`. */
export interface ChainPath {
  readonly region: Region;
  /** One of those queries, if the solver found one. */
  readonly point: Point | undefined;
  /** The query that `rule` answers. */
  readonly current: SymbolicQuery;
  readonly rule: Rule;
  readonly before: ChainPath | undefined;
}

export interface Route {
  /**
   * Whether to follow a rule that is reached after the path `before`. A chain that reaches an unwanted rule is
   * dropped.
   */
  readonly isWanted: (rule: Rule, before: ChainPath | undefined) => boolean;
  /** Only the queries that meet this formula take the rule's step. */
  readonly mayLeave?: (rule: Rule) => Formula;
  /** For a proof by induction, the set of start queries. A chain is dropped when it returns to the set. */
  readonly starts?: Expr;
  /** Whether to follow this path further even if it returns to `starts`. */
  readonly persists?: (path: ChainPath) => boolean;
}

const MOST_STEPS = 80;
/**
 * How far a single query is followed. It exceeds `MOST_STEPS`, so that every witness of `pathsFrom` can be confirmed.
 */
export const LONGEST_SAMPLED_CHAIN = 128;
const WORK_ON_SMALLER = 1_500_000;

/**
 * Whether the rule is already on the path. Such a path could go on for ever, so it is worth a full search to show that
 * it is empty.
 */
const repeats = (rule: Rule, path: ChainPath | undefined): boolean =>
  !!path && (path.rule === rule || repeats(rule, path.before));

/** Yields every path from the region, shortest first. Throws OutOfReach rather than omit one. */
export function* pathsFrom(subject: Subject, start: Region | undefined, route: Route): Generator<ChainPath> {
  const { isWanted, mayLeave = () => ALWAYS, starts = FALSE, persists = () => false } = route;
  let open: [Region | undefined, SymbolicQuery?, ChainPath?][] = [[start]];
  for (let steps = 0; open.length > 0; steps++) {
    if (steps > MOST_STEPS) throw new OutOfReach(`a chain may have more than ${MOST_STEPS} steps`);
    const paths: ChainPath[] = [];
    for (const [from, current, before] of open) {
      for (const [rule, region] of subject.partsByRule(from, (each) => isWanted(each, before), current)) {
        const answer = findPoint(region, repeats(rule, before) ? undefined : QUICK_LOOK);
        if (answer === "none") continue;
        paths.push({ region, point: isPoint(answer) ? answer : undefined, current, rule, before });
        yield paths.at(-1)!;
      }
    }
    open = [];
    for (const path of paths) {
      const { rule, current } = path;
      const dropped = persists(path) ? FALSE : starts;
      if (!subject.goesOn(rule) || (!current && dropped !== FALSE && staysWithin(subject, rule, dropped)))
        continue;
      const leaving = path.region.where(at(current, mayLeave(rule)));
      for (const { guard, next } of leaving ? subject.movesOf(rule) : []) {
        const region = leaving!.where(at(current, guard));
        if (!region) continue;
        const reached = next.map((term) => region.reduce(current ? substituteTerm(term, current) : term));
        const entering = region.where(at(reached, subject.space.formula(not(dropped))));
        if (entering && (entering === leaving || findPoint(entering, QUICK_LOOK) !== "none"))
          open.push([entering, reached, path]);
      }
    }
  }
}

/** The witness on the shortest path that has one. */
export function firstWitness(
  subject: Subject,
  start: Region | undefined,
  route: Route,
  witnessOn: (path: ChainPath) => Query | undefined,
): Query | undefined {
  for (const path of pathsFrom(subject, start, route)) {
    const query = witnessOn(path);
    if (query) return query;
  }
  return undefined;
}

/** Improves a witness by asking `findIn` for a better one, until there is none or the budget runs out. */
export function shrink(
  subject: Subject,
  start: Region | undefined,
  known: Query,
  findIn: (region: Region | undefined) => Query | undefined,
): Query {
  let best = known;
  const { space, isKnown } = subject;
  const betterThan = (query: Query) =>
    evaluatorFor(query)(isKnown)
      ? and([space.formula(isKnown), space.smallerThan(query)])
      : or([space.formula(isKnown), space.smallerThan(query)]);
  space.solver.withBudget(WORK_ON_SMALLER, () => {
    for (let next: Query | undefined = known; next; ) {
      best = next;
      next = findIn(start?.where(betterThan(best)));
    }
  });
  return best;
}

/** A rule with the same action whose new size or lane count is arbitrary. */
function loosened(rule: Rule): Rule {
  const { action, typeIndex, newType, origin } = rule;
  if (action === Action.Bitcast || origin.kind === "table") return rule;
  const [old, spare] = [operandType(typeIndex), operandType(SPARE)];
  return action === Action.WidenScalar || action === Action.NarrowScalar
    ? { ...rule, newType: { ...newType!, shape: old.shape, lanes: old.lanes, bits: spare.bits } }
    : { ...rule, newType: { ...old, shape: spare.shape, lanes: spare.lanes } };
}

/**
 * True if every valid step of the rule provably leads from a query in the set to another one in the set. The new
 * type's arithmetic is often too hard for the solver and rarely matters, so the proof is for any new type in the same
 * direction.
 */
export function staysWithin(subject: Subject, rule: Rule, set: Expr): boolean {
  const { space, signature } = subject;
  const loose = loosened(rule);
  const types = typesAfter(loose, signature);
  const after = substitute(set, (2 << MEMORY) - 1, (read) =>
    read.field === "size"
      ? sizeOfType(types[read.operand]!)
      : (types[read.operand]![read.field as keyof TypeExpr] ?? read),
  );
  const leaves = all([set, not(hasFault(loose)), not(after)]);
  // Try without the rule's condition first, since that question is shared by many rules and its answer is cached.
  return space.isEmpty(leaves) || space.isEmpty(all([rule.condition, leaves]));
}
