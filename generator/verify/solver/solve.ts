// The solver's search: finds a point in a region, or proves that the region is empty. The arithmetic is nonlinear, so
// the search has a budget and may give up.
//
// It has two layers. `meetChoices` finds a point that satisfies the facts, and branches only on a disjunction which
// that point violates. `meetFacts` tries the region's lowest corner. If that violates a fact, it enumerates small
// ranges, tries to refute the facts by residues or inequalities, and otherwise splits a variable's range.

import {
  between,
  contains,
  leastOf,
  mapRuns,
  memberCount,
  middleOf,
  mostOf,
  only,
  runsOf,
} from "../../support/integer-sets.js";
import { isIn } from "./atoms.js";
import { enumerate, pointCount, tiedTo } from "./enumerate.js";
import { ALWAYS, type Atom, and, atom, type Formula, holdsAt, mapAtoms, NEVER, negate } from "./formulas.js";
import { factsContradict } from "./inequalities.js";
import type { Region } from "./region.js";
import { residuesContradict } from "./residues.js";
import type { Point, Term } from "./solver.js";
import { divisorOf, gcd, isNatural, valueAt } from "./terms.js";

/** `none` means that the region is proved empty. `unknown` means that the budget ran out first. */
export type SearchResult = Point | "none" | "unknown";

const SMALL_SPAN = 24;
/** Up to this many points, or `MOST_VALUES` values of a single variable, enumeration is faster than reasoning. */
const FEW_POINTS = 4096;
const MOST_VALUES = 65_536;
const WORK_ON_REGION = 600_000;
/** The budget for a search that only prunes. There, an `unknown` result costs time but not correctness. */
export const QUICK_LOOK = 10_000;

export const isPoint = (answer: SearchResult): answer is Point => typeof answer !== "string";

function firstPoint(
  region: Region,
  cases: readonly Formula[],
  find: (part: Region) => SearchResult,
): SearchResult {
  let result: SearchResult = "none";
  for (const each of cases) {
    const part = region.where(each);
    const answer = part ? find(part) : "none";
    if (isPoint(answer)) return answer;
    if (answer === "unknown") result = answer;
  }
  return result;
}

const isPolynomialIn = (term: Term, unknown: Term): boolean =>
  term === unknown ||
  !(term.variables & unknown.variables) ||
  ((term.op === "sum" || term.op === "product") && term.args.every((arg) => isPolynomialIn(arg, unknown)));

/** The period of the terms as functions of the variable. Infinity if they may not be periodic. */
function periodOf(terms: readonly Term[], unknown: Term): number {
  let period = 1;
  for (const term of terms) {
    if (!(term.variables & unknown.variables)) continue;
    if (term === unknown) return Infinity;
    const repeats =
      term.op === "remainder" && isNatural(term.args[0]!) && isPolynomialIn(term.args[0]!, unknown);
    const own = (repeats && divisorOf(term)) || periodOf(term.args, unknown);
    if (own * period > 2 ** 40) return Infinity;
    period *= own / gcd(own, period);
  }
  return period;
}

const variablesOf = (term: Term) => term.solver.variables.filter((each) => each.variables & term.variables);

/**
 * If the facts are periodic in a variable of the violated fact, returns a condition that restricts that variable to
 * one period.
 */
function onePeriod(region: Region, broken: Term): Formula | undefined {
  const terms = [...region.facts.keys()];
  for (const unknown of variablesOf(broken)) {
    const period = periodOf(terms, unknown);
    const range = region.rangeOf(unknown);
    const needed = mapRuns(range, (least, most) => [least, Math.min(most, least + period - 1)]);
    if (memberCount(needed) < memberCount(range)) return atom(unknown, needed);
  }
  return undefined;
}

/** The cases to split a region into, when its corner violates the fact `broken`. */
function casesFor(region: Region, broken: Term): Formula[] {
  // Split `a != b` into `a < b` and `a > b` first, since the inequalities can use only those.
  const [sum, values] =
    [...region.facts].find(([term, fact]) => term.op === "sum" && runsOf(fact).length === 2) ?? [];
  if (sum) return runsOf(values!).map((run) => atom(sum, between(...run)));
  const unknown = variablesOf(broken).reduce((a, b) =>
    memberCount(region.rangeOf(b)) < memberCount(region.rangeOf(a)) ? b : a,
  );
  const [least, most] = [leastOf(region.rangeOf(unknown)), mostOf(region.rangeOf(unknown))];
  const middle = middleOf(least + 1, most);
  return [only(least), between(least + 1, middle), between(middle + 1, most)].map((part) =>
    atom(unknown, part),
  );
}

function brokenFact({ facts }: Region, point: Point): Term | undefined {
  for (const [term, values] of facts) if (!contains(values, valueAt(term, point))) return term;
  return undefined;
}

/**
 * Searches for a point that satisfies the region's facts. `mayList` forces enumeration, however large the ranges are.
 */
function meetFacts(region: Region, depth: number, mayList = false): SearchResult {
  const corner = region.corner();
  const broken = brokenFact(region, corner);
  if (!broken) return corner;
  const deeper = (part: Region) => meetFacts(part, depth + 1, mayList);
  const unknowns = tiedTo(region, broken);
  const count = pointCount(region, unknowns);
  if (count > FEW_POINTS && !mayList) {
    const hasRelations = region.facts.size > 1 || broken.op === "sum";
    const own = variablesOf(broken);
    if (residuesContradict(region)) return "none";
    if (pointCount(region, own) <= FEW_POINTS && !enumerate(region, own, corner)) return "none";
    if ((depth < 4 || unknowns.length === 1) && hasRelations && factsContradict(region)) return "none";
    const shorter = onePeriod(region, broken);
    if (shorter || unknowns.length > 1 || count > MOST_VALUES)
      return firstPoint(region, shorter ? [shorter] : casesFor(region, broken), deeper);
  }
  const point = enumerate(region, unknowns, corner);
  const cases = point ? [and(unknowns.map((each) => atom(each, only(point[each.value]!))))] : [];
  return firstPoint(region, cases, deeper);
}

/**
 * `meetFacts` with a cache. A search can get lost among large numbers, so one that gives up is retried on small values
 * only.
 */
function searchFacts(region: Region, work: number): SearchResult {
  const { solver, facts } = region;
  const read = [...facts.keys()].reduce((mask, term) => mask | term.variables, 0);
  const open = solver.variables.filter((each) => each.variables & read);
  // The same facts recur under many unrelated choices, so fruitless searches are cached.
  const key = [...[...facts.keys()].sort((a, b) => a.id - b.id), ...open]
    .map((term) => `${term.id}:${facts.get(term) ?? region.rangeOf(term)}`)
    .join(" ");
  const spent = solver.fruitless.get(key) ?? 0;
  if (spent >= work) return spent === Infinity ? "none" : "unknown";

  const bare = region.withChoices([]);
  const attempt = (share: number, mayList = false) =>
    solver.withBudget(work * share, () => meetFacts(bare, 0, mayList));
  const areBounded = () => open.every((each) => memberCount(region.rangeOf(each)) <= MOST_VALUES);
  const mayList = work > QUICK_LOOK && areBounded();
  let answer = (mayList ? (attempt(1 / 8) ?? attempt(3, true)) : undefined) ?? attempt(1) ?? "unknown";
  if (answer === "unknown") {
    const areSmall = open.map((each) =>
      isIn(each, between(-Infinity, leastOf(region.rangeOf(each)) + SMALL_SPAN)),
    );
    const second = solver.withBudget(work / 2, () =>
      firstPoint(bare, [and(areSmall)], (part) => meetFacts(part, 1)),
    );
    if (second && isPoint(second)) answer = second;
  }
  // If the caller's budget ran out, this throws, so that the failure is not cached.
  solver.spend(1);
  if (!isPoint(answer)) solver.fruitless.set(key, answer === "none" ? Infinity : work);
  return answer;
}

function atomToDecide(formula: Formula, point: Point): Atom {
  if (formula.op === "in") return formula;
  const failing = formula.parts.filter((part) => !holdsAt(part, point));
  return atomToDecide(failing[0] ?? formula.parts[0]!, point);
}

/** Finds a point that satisfies the facts, and branches only on the choices which that point violates. */
function meetChoices(region: Region, work: number, isHard = false): SearchResult {
  const corner = region.corner();
  const answer = !brokenFact(region, corner) ? corner : searchFacts(region, work / (isHard ? 32 : 6));
  region.solver.spend(1);
  if (answer === "none") return answer;
  const open = isPoint(answer) ? region.choices.filter((choice) => !holdsAt(choice, answer)) : region.choices;
  if (open.length === 0) return answer;
  const lightest = open.reduce((a, b) => (b.weight <= a.weight ? b : a));
  const test = atomToDecide(lightest, isPoint(answer) ? answer : corner);
  const given = (truth: Formula) =>
    mapAtoms(lightest, test.variables, (each) => (each === test ? truth : each));
  return firstPoint(
    region.withChoices(region.choices.filter((choice) => choice !== lightest)),
    [and([given(ALWAYS), test]), and([given(NEVER), negate(test)])],
    (part) => meetChoices(part, work, isHard || !isPoint(answer)),
  );
}

export function findPoint(region: Region | undefined, work = WORK_ON_REGION): SearchResult {
  if (!region) return "none";
  const answer = region.solver.withBudget(work, () => meetChoices(region, work));
  // If the caller's budget ran out, this throws, so that the caller stops too.
  region.solver.spend(1);
  return answer ?? "unknown";
}

/** Narrows a region and its point to the part where `wish` holds. Returns them unchanged if no such point is found. */
export function preferring(known: { region: Region; point: Point }, wish: Formula): typeof known {
  const region = known.region.where(wish);
  const point = findPoint(region);
  return isPoint(point) ? { region: region!, point } : known;
}

/**
 * The lexicographically smallest point of the region in this order of variables, or the smallest found within the
 * budget.
 */
export function leastPoint(region: Region, known: Point, order: readonly Term[]): Point {
  let best = known;
  region.solver.withBudget(WORK_ON_REGION, () => {
    let rest = region;
    for (const unknown of order) {
      const at = unknown.value;
      let least = leastOf(rest.rangeOf(rest.reduce(unknown)));
      for (let limit = least; least < best[at]!; limit = middleOf(least, best[at]! - 1)) {
        const answer = findPoint(rest.where(isIn(unknown, between(least, limit))));
        if (isPoint(answer)) best = answer;
        else least = limit + 1;
      }
      rest = rest.where(isIn(unknown, only(best[at]!)))!;
    }
  });
  return best;
}
