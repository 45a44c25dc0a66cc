// Following chains symbolically is expensive, so most rules are first cleared of being in a cycle by a termination
// argument.
//
// A cycle must stay within one strongly connected component of the graph of which rule can follow which; this file
// calls such a component a loop. If the rules of a loop move some measure, such as the lane count of type 0, in only
// one direction, then the rules that strictly move it are in no cycle. They are removed, and the argument is repeated
// on the rest.
import { Action } from "legalgen/runtime";
import type { OpcodeSignature, Rule } from "../../core/model.js";
import type { Solver } from "../solver/solver.js";

export class Successors extends Map<Rule, ReadonlySet<Rule>> {
  /**
   * Maps each rule to the rules that may answer the query after its step. Traversals of the graph are charged to the
   * solver's budget.
   */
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

/** The strongly connected components among these rules that contain a cycle. */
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
/** The directions in which a step may move a measure. Unless `isStrict` is set, the measure may also stay the same. */
type MeasureChange = { readonly rise?: boolean; readonly fall?: boolean; readonly isStrict?: boolean };

/** How a valid step changes a measure of the type at `index`. For this purpose `nxv1s8` has more lanes than `s8`. */
function changeOf(
  { action, typeIndex }: Rule,
  signature: OpcodeSignature,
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

/** Removes the rules that strictly move a measure which no rule moves back, since those cannot be in a cycle. */
export function withoutOneWayRules(rules: readonly Rule[], signature: OpcodeSignature): readonly Rule[] {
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

/**
 * A set of rules that every cycle passes through. A cycle has a step that does not grow a type and a step that does
 * not shrink one, so this is the smaller of those two sets.
 */
export function turningPoints(rules: readonly Rule[]): Rule[] {
  const without = (...actions: Action[]) => rules.filter(({ action }) => !actions.includes(action));
  const notGrowing = without(Action.WidenScalar, Action.MoreElements);
  const notShrinking = without(Action.NarrowScalar, Action.FewerElements);
  return notGrowing.length < notShrinking.length ? notGrowing : notShrinking;
}

/**
 * A set of rules that every cycle in the loop passes through. It is built from the rules that grow a type, since those
 * match few queries.
 */
export function cutOf(successors: Successors, loop: readonly Rule[], signature: OpcodeSignature): Set<Rule> {
  const cut = new Set(
    loop.filter(({ action }) => action === Action.WidenScalar || action === Action.MoreElements),
  );
  const rest = loop.filter((rule) => !cut.has(rule));
  return new Set([...cut, ...unrankedLoops(successors, rest, signature).flatMap(turningPoints)]);
}

/** The loops that the termination argument cannot clear. Every cycle stays within one of them. */
export function unrankedLoops(
  successors: Successors,
  rules: readonly Rule[],
  signature: OpcodeSignature,
): Rule[][] {
  return loopsAmong(successors, rules).flatMap((loop) => {
    const rest = withoutOneWayRules(loop, signature);
    return rest.length < loop.length ? unrankedLoops(successors, rest, signature) : [loop];
  });
}
