// Which rules can take part in a loop of steps.
import { Action } from "legalgen/runtime";
import type { Rule, Signature } from "../core/model.js";

import { spend } from "./solver/budget.js";

/** For each rule, those that may answer the query that its step leads to. */
export type Successors = ReadonlyMap<Rule, ReadonlySet<Rule>>;

export function reachableFrom(successors: Successors, start: Rule, within?: ReadonlySet<Rule>): Set<Rule> {
  const reached = new Set<Rule>();
  const visit = (rule: Rule) => {
    spend(1 + (successors.get(rule)?.size ?? 0) / 8);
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
/** `rise` and `fall` may also be no change, unless `isStrict`. */
type Change = { readonly rise?: boolean; readonly fall?: boolean; readonly isStrict?: boolean };

/** What a step without fault does to a measure of one type. `nxv1s8` has more lanes than `s8` here. */
function changeOf(
  { action, typeIndex }: Rule,
  { sameLanes }: Signature,
  index: number,
  measure: Measure,
): Change {
  const isOwn = index === typeIndex;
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

/** Few rules, of which every cycle has one: it cannot only grow types, nor only shrink them. */
export function turningPoints(rules: readonly Rule[]): Rule[] {
  const notGrowing = rules.filter(
    ({ action }) => action !== Action.WidenScalar && action !== Action.MoreElements,
  );
  const notShrinking = rules.filter(
    ({ action }) => action !== Action.NarrowScalar && action !== Action.FewerElements,
  );
  return notGrowing.length < notShrinking.length ? notGrowing : notShrinking;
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
