// Takes an opcode's rules; gives the queries to run LLVM on. The solver finds one for each rule and for each type
// that it lists. Variants of those are kept for as long as they show a trait that none before them had.
import { Action, scalar } from "legalgen/runtime";
import { all, type Expr } from "../../core/expr.js";
import { evaluatorFor } from "../../core/interpreter.js";
import type { Rule, Signature } from "../../core/model.js";
import { operandsOf, type Query } from "../../core/query.js";
import { memoized } from "../../support/collections.js";
import type { Subject } from "../queries/subject.js";
import type { Region } from "../solver/region.js";
import { findPoint, isPoint } from "../solver/solve.js";
import { type Answers, withKinds } from "./answers.js";
import { byPlainness, startsOf, verifierAccepts } from "./starts.js";
import { paletteFor, traitsOf, variantsOf, withImmediates } from "./variants.js";

const WORK_ON_SEEDS = 3_000_000;
/** How many queries have their variants tried. */
const MOST_VARIED = 150;

/** Whether LLVM has anything to do. */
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
  // Where the solver is out of its depth, the variants of any query at all may still reach the rules.
  space.solver.withBudget(WORK_ON_SEEDS, () => addFrom(subject.where(isStart)));
  return seeds;
}

/** Of `sN` and pointers alone, as LLVM's types are. The plainest come first. */
function queriesFor(subject: Subject, signature: Signature, accepted: Expr, answers: Answers): Query[] {
  const isStart = all([startsOf(subject), accepted]);
  const tried = new Set<string>();
  const traitsByRule = new Map<Rule, Set<string>>();
  const kept: Query[] = [];
  /** The fewer queries a rule has, the sooner one of them is varied. */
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
    for (const trait of traitsOf(answer, subject)) seen.add(trait);
    traitsByRule.set(rule, seen);
    if (seen.size === before) return;
    const turn = counts.get(rule) ?? 0;
    counts.set(rule, turn + 1);
    byTurn[turn] = [...(byTurn[turn] ?? []), query];
    if (actsOn(rule)) kept.push(query);
  }

  const palette = paletteFor(subject.target, subject);
  function offerAll(queries: Iterable<Query>): void {
    for (const query of queries) withImmediates(query, signature, palette).forEach(offer);
  }

  offerAll(seedsOf(subject, isStart));
  for (let varied = 0; varied < MOST_VARIED; varied++) {
    const next = byTurn.find((waiting) => waiting.length > 0)?.shift();
    if (!next) break;
    offerAll(variantsOf(next, palette));
  }
  return kept.sort(byPlainness);
}

/** Opcodes that share their rules share the search, unless LLVM wants more of one of them. */
export class Queries {
  private readonly known = memoized((_: Subject) => new Map<string, readonly Query[]>());

  of(subject: Subject, opcode: number, answers: Answers, vectorIndexBits: number): Query[] {
    const { signature } = subject.target.opcodes[opcode]!;
    const accepted = verifierAccepts(signature.name, vectorIndexBits);
    const key = `${accepted.id} ${signature.immediateCount > 0 && signature.name}`;
    const known = this.known(subject);
    if (!known.has(key)) known.set(key, queriesFor(subject, signature, accepted, answers));
    return known.get(key)!.map((query) => ({ ...query, opcode }));
  }
}
