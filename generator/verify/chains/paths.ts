// Follows the steps of whole regions of queries at once.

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

/** First queries that take the same steps, and then meet `rule`. */
export interface ChainPath {
  readonly region: Region;
  /** One of them, if the solver found any. */
  readonly point: Point | undefined;
  /** The query that `rule` answers. */
  readonly current: SymbolicQuery;
  readonly rule: Rule;
  readonly before: ChainPath | undefined;
}

export interface Route {
  /** The rules that matter, after the step of this path. A chain that meets any other is dropped. */
  readonly isWanted: (rule: Rule, before: ChainPath | undefined) => boolean;
  /** Only queries that meet this take the rule's step. */
  readonly mayLeave?: (rule: Rule) => Formula;
  /** For a proof by induction: a set that holds the first queries. A chain is dropped when it comes back into it. */
  readonly starts?: Expr;
  /** Whether a chain goes on after the step of this path, even into `starts`. */
  readonly persists?: (path: ChainPath) => boolean;
}

const MOST_STEPS = 80;
/** How far a single query is followed: more steps than `pathsFrom` takes, so that all its witnesses are confirmed. */
export const LONGEST_SAMPLED_CHAIN = 128;
const WORK_ON_SMALLER = 1_500_000;

/** A path that does not exist costs little, unless it repeats a rule and so may go on for ever. */
const repeats = (rule: Rule, path: ChainPath | undefined): boolean =>
  !!path && (path.rule === rule || repeats(rule, path.before));

/** Every chain from the region, the shortest first. Throws OutOfReach rather than leave one out. */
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

/** Asks `findIn` for a better witness than the best so far, until there is none or no budget. */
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

// Proves that a rule's step cannot lead out of a set of queries, without working out its new type.
// The arithmetic of a new type is often beyond the solver, while any step in that direction would do.

/** A rule with the same action, whose new size or lane count may be anything. */
function loosened(rule: Rule): Rule {
  const { action, typeIndex, newType, origin } = rule;
  if (action === Action.Bitcast || origin.kind === "table") return rule;
  const [old, spare] = [operandType(typeIndex), operandType(SPARE)];
  return action === Action.WidenScalar || action === Action.NarrowScalar
    ? { ...rule, newType: { ...newType!, shape: old.shape, lanes: old.lanes, bits: spare.bits } }
    : { ...rule, newType: { ...old, shape: spare.shape, lanes: spare.lanes } };
}

/** True if it is proved that a sound step of the rule leads from each query of the set to another. */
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
  // Without the rule's condition, the question is the same for many rules, and is answered once.
  return space.isEmpty(leaves) || space.isEmpty(all([rule.condition, leaves]));
}
