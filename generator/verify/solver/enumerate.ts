// Exhaustive search over a few variables. For nonlinear arithmetic on small ranges, it is faster than symbolic
// reasoning.

import {
  contains,
  type IntegerSet,
  leastOf,
  memberCount,
  mostOf,
  runsOf,
} from "../../support/integer-sets.js";
import type { Region } from "./region.js";
import type { Point, Term } from "./solver.js";
import { valueAt } from "./terms.js";

/** The variables of a fact, and all the variables that are connected to them through other facts. */
export function tiedTo({ facts, solver }: Region, fact: Term): Term[] {
  let tied = fact.variables;
  for (let before = 0; before !== tied; ) {
    before = tied;
    for (const term of facts.keys()) if (term.variables & tied) tied |= term.variables;
  }
  return solver.variables.filter((each) => each.variables & tied);
}

export const pointCount = (region: Region, unknowns: readonly Term[]): number =>
  unknowns.reduce((count, each) => count * memberCount(region.rangeOf(each)), 1);

/** Whether a product of positive variables already exceeds its bound, so that larger values need not be tried. */
const isOutgrown = ([term, values]: readonly [Term, IntegerSet], point: Point): boolean =>
  term.op === "product" &&
  term.args.every((arg) => arg.op === "variable" && leastOf(arg.range) > 0) &&
  valueAt(term, point) > mostOf(values);

/**
 * Finds values for the given variables that satisfy every fact which reads only those variables. The other variables
 * keep their values from `start`. Undefined if there are no such values.
 */
export function enumerate(region: Region, given: readonly Term[], start: Point): Point | undefined {
  const point = [...start];
  // The variables that most facts read come first, so that few values are tried for the others.
  const readers = (unknown: Term) =>
    [...region.facts.keys()].filter((term) => term.variables & unknown.variables).length;
  const unknowns = given.toSorted((a, b) => readers(b) - readers(a));
  const mask = unknowns.reduce((all, each) => all | each.variables, 0);
  // A fact is tested as soon as the last of its variables has a value.
  const lastOf = (term: Term) => unknowns.findLast((each) => each.variables & term.variables);
  const levels = unknowns.map((unknown) => ({
    at: unknown.value,
    runs: runsOf(region.rangeOf(unknown)),
    facts: [...region.facts].filter(([term]) => lastOf(term) === unknown && !(term.variables & ~mask)),
  }));
  function fill(depth: number): boolean {
    if (depth === levels.length) return true;
    const { at, runs, facts } = levels[depth]!;
    for (const [least, most] of runs) {
      for (let value = least; value <= most; value++) {
        point[at] = value;
        const broken = facts.find(([term, values]) => !contains(values, valueAt(term, point)));
        if (!broken && fill(depth + 1)) return true;
        if (broken && isOutgrown(broken, point)) return false;
      }
    }
    return false;
  }
  return fill(0) ? point : undefined;
}
