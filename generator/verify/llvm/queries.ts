// Chooses the queries to run LLVM on for one opcode.
//
// There are far too many queries to try them all, and most behave alike. So the search is guided by coverage, as in a
// fuzzer. The solver finds seed queries: one for each rule, and one for each type that a rule lists. Each query is
// then varied in one respect at a time, and a variant is kept only if it shows a trait that is new for its rule.
import { Action, scalar } from "legalgen/runtime";
import { all, type Expr } from "../../core/expr.js";
import { evaluatorFor } from "../../core/interpreter.js";
import type { OpcodeSignature, Rule } from "../../core/model.js";
import { operandsOf, type Query } from "../../core/query.js";
import { memoized } from "../../support/collections.js";
import type { Subject } from "../queries/subject.js";
import type { Region } from "../solver/region.js";
import { findPoint, isPoint } from "../solver/solve.js";
import { type RuleAnswers, withKinds } from "./answers.js";
import { startsOf, verifierAccepts } from "./starts.js";
import { paletteFor, traitsOf, variantsOf, withImmediates } from "./variants.js";
import {
  asTranslated,
  bySize,
  hasFixedAccess,
  isTranslated,
  rarityOf,
  translationKindOf,
} from "./witnesses.js";

const WORK_ON_SEEDS = 3_000_000;
/** How many queries have their variants tried. */
const MOST_VARIED = 150;

/** Whether the rule gives LLVM a step to carry out, rather than accepting or refusing the query. */
export const actsOn = ({ action }: Rule): boolean => action > Action.Legal && action < Action.Unsupported;

const alternativesOf = (condition: Expr | undefined): readonly Expr[] =>
  condition?.op === "or" ? condition.args : condition ? [condition] : [];

function seedsOf(subject: Subject, isStart: Expr): Query[] {
  const { space, entry, opcode } = subject;
  const seeds: Query[] = [];
  function addFrom(region: Region | undefined): void {
    const point = findPoint(region);
    if (isPoint(point)) seeds.push(withKinds(space.smallest(region!, point, opcode), () => scalar));
  }
  const partsOf = (isWanted: (rule: Rule) => boolean) =>
    subject.partsByRule(subject.where(isStart), isWanted);
  space.solver.withBudget(WORK_ON_SEEDS, () => {
    for (const [, part] of partsOf(actsOn)) addFrom(part);
  });
  space.solver.withBudget(WORK_ON_SEEDS, () => {
    for (const [rule, part] of partsOf(actsOn)) {
      const listed = alternativesOf(rule.condition);
      for (const narrower of [
        ...(listed.length > 1 ? listed : []),
        ...alternativesOf(entry.mustHandle?.condition),
      ])
        addFrom(part.where(space.formula(narrower)));
    }
  });
  // If the solver gave up on some rules, the variants of an arbitrary query may still reach them.
  space.solver.withBudget(WORK_ON_SEEDS, () => addFrom(subject.where(isStart)));
  return seeds;
}

/** The queries have only `sN` and pointer types, as LLVM's do. Those that are most common in programs come first. */
function queriesFor(
  subject: Subject,
  signature: OpcodeSignature,
  accepted: Expr,
  answers: RuleAnswers,
): Query[] {
  const isStart = all([startsOf(subject), accepted]);
  const tried = new Set<string>();
  const traitsByRule = new Map<Rule, Set<string>>();
  const kept: Query[] = [];
  /** Element n holds the nth query of each rule, so that the rules with the fewest queries are varied first. */
  const byTurn: Query[][] = [];
  const counts = new Map<Rule, number>();
  function offer(query: Query): void {
    const key = operandsOf(query).join();
    if (tried.has(key)) return;
    tried.add(key);
    const read = subject.vocabulary.hasKinds ? answers.to(query).query : query;
    if (!evaluatorFor(read)(isStart)) return;
    const answer = answers.to(query);
    const { rule } = answer;
    const seen = traitsByRule.get(rule) ?? new Set();
    const before = seen.size;
    // A trait counts again for a query that comes straight from IR, since that makes the better witness.
    const isFromIr = isTranslated(signature.name, query);
    for (const trait of traitsOf(answer, subject)) {
      seen.add(trait);
      if (isFromIr) seen.add(`from IR: ${trait}`);
    }
    traitsByRule.set(rule, seen);
    if (seen.size === before) return;
    const turn = counts.get(rule) ?? 0;
    counts.set(rule, turn + 1);
    byTurn[turn] = [...(byTurn[turn] ?? []), query];
    if (actsOn(rule)) kept.push(query);
  }

  const palette = paletteFor(subject.target, subject);
  function offerAll(queries: Iterable<Query>): void {
    for (const query of queries) {
      const translated = asTranslated(signature.name, query);
      withImmediates(translated, signature, palette).forEach(offer);
      const own = hasFixedAccess(signature.name) ? { ...query, memory: translated.memory } : query;
      withImmediates(own, signature, palette).forEach(offer);
    }
  }

  offerAll(seedsOf(subject, isStart));
  for (let varied = 0; varied < MOST_VARIED; varied++) {
    const next = byTurn.find((waiting) => waiting.length > 0)?.shift();
    if (!next) break;
    offerAll(variantsOf(next, palette));
  }
  const rarity = memoized((query: Query) => rarityOf(subject.target, query));
  return kept.sort((a, b) => rarity(a) - rarity(b) || bySize(a, b));
}

/** Caches the queries, so that opcodes with the same rules and the same demands on their operands share one search. */
export class Queries {
  private readonly known = memoized((_: Subject) => new Map<string, readonly Query[]>());

  of(subject: Subject, opcode: number, answers: RuleAnswers, vectorIndexBits: number): Query[] {
    const { signature } = subject.target.opcodes[opcode]!;
    const accepted = verifierAccepts(signature.name, vectorIndexBits);
    const key = `${accepted.id} ${translationKindOf(signature.name)} ${signature.immediateCount > 0 && signature.name}`;
    const known = this.known(subject);
    if (!known.has(key)) known.set(key, queriesFor(subject, signature, accepted, answers));
    return known.get(key)!.map((query) => ({ ...query, opcode }));
  }
}
