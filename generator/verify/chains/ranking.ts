// Which rules can take part in a loop of steps.
import { Action } from "legalgen/runtime";
import type { Rule, Signature } from "../../core/model.js";
import type { Solver } from "../solver/solver.js";

export class Successors extends Map<Rule, ReadonlySet<Rule>> {
  /** For each rule, those that may answer the query that its step leads to. Walking it is charged to the solver. */
  constructor(readonly solver: Solver) {
    super();
  }
}

export function reachableFrom(successors: Successors, start: Rule, within?: ReadonlySet<Rule>): Set<Rule> {
  const reached = new Set<Rule>();
  const visit = (rule: Rule) => {
    successors.solver.spend(1 + (successors.get(rule)?.size ?? 0) / 8);
    for (const next of successors.get(rule) ?? []) if (!within || within.has(next)) reached.add(next);
  };
  visit(start);
  for (const rule of reached) visit(rule);
  return reached;
}

/** The largest groups of these rules in which each leads to each. */
export function loopsAmong(successors: Successors, rules: readonly Rule[]): Rule[][] {
  const within = new Set(rules);
  const reach = new Map(rules.map((rule) => [rule, reachableFrom(successors, rule, within)]));
  const loops: Rule[][] = [];
  for (const rule of rules) {
    if (!within.has(rule) || !reach.get(rule)!.has(rule)) continue;
    loops.push(rules.filter((other) => reach.get(rule)!.has(other) && reach.get(other)!.has(rule)));
    for (const member of loops.at(-1)!) within.delete(member);
  }
  return loops;
}

type Measure = "bits" | "lanes" | "size";
/** Which ways a measure may move. Unless `isStrict`, it may also stay as it is. */
type MeasureChange = { readonly rise?: boolean; readonly fall?: boolean; readonly isStrict?: boolean };

/** What a step without fault does to a measure of one type. `nxv1s8` has more lanes than `s8` here. */
function changeOf(
  { action, typeIndex }: Rule,
  signature: Signature,
  index: number,
  measure: Measure,
): MeasureChange {
  const { sameLanes, alsoWidens = [] } = signature;
  const isOwn = index === typeIndex;
  const followsElement = alsoWidens.some(([widened, other]) => widened === typeIndex && other === index);
  // The follower's element is replaced, and the old one may have been wider.
  if (!isOwn && action === Action.WidenScalar && followsElement && measure !== "lanes")
    return { rise: true, fall: true };
  if (!isOwn && !(sameLanes.includes(index) && sameLanes.includes(typeIndex))) return {};
  if (action === Action.Bitcast)
    return measure === (isOwn ? "size" : "bits") ? {} : { rise: true, fall: true };
  const resizes = action === Action.WidenScalar || action === Action.NarrowScalar;
  if (resizes ? !isOwn || measure === "lanes" : measure === "bits") return {};
  const rise = action === Action.WidenScalar || action === Action.MoreElements;
  return { rise, fall: !rise, isStrict: isOwn };
}

/** Without the rules that move a measure which none of them moves back. Those cannot be in a cycle. */
export function withoutOneWayRules(rules: readonly Rule[], signature: Signature): readonly Rule[] {
  for (let index = 0; index < signature.typeCount; index++) {
    for (const measure of ["bits", "lanes", "size"] as const) {
      const changes = rules.map((rule) => changeOf(rule, signature, index, measure));
      if (changes.some(({ rise }) => rise) && changes.some(({ fall }) => fall)) continue;
      const rest = rules.filter((_, at) => !changes[at]!.isStrict);
      if (rest.length < rules.length) return withoutOneWayRules(rest, signature);
    }
  }
  return rules;
}

/** Every cycle has a step that does not grow a type, and one that does not shrink it. These are the fewer of the two. */
export function turningPoints(rules: readonly Rule[]): Rule[] {
  const without = (...actions: Action[]) => rules.filter(({ action }) => !actions.includes(action));
  const notGrowing = without(Action.WidenScalar, Action.MoreElements);
  const notShrinking = without(Action.NarrowScalar, Action.FewerElements);
  return notGrowing.length < notShrinking.length ? notGrowing : notShrinking;
}

/** Rules of a loop, of which every cycle in it has one. Those that grow a type mostly do, and match few queries. */
export function cutOf(successors: Successors, loop: readonly Rule[], signature: Signature): Set<Rule> {
  const cut = new Set(
    loop.filter(({ action }) => action === Action.WidenScalar || action === Action.MoreElements),
  );
  const rest = loop.filter((rule) => !cut.has(rule));
  return new Set([...cut, ...unrankedLoops(successors, rest, signature).flatMap(turningPoints)]);
}

/** Every cycle stays within one of these groups. */
export function unrankedLoops(
  successors: Successors,
  rules: readonly Rule[],
  signature: Signature,
): Rule[][] {
  return loopsAmong(successors, rules).flatMap((loop) => {
    const rest = withoutOneWayRules(loop, signature);
    return rest.length < loop.length ? unrankedLoops(successors, rest, signature) : [loop];
  });
}
