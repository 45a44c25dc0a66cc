// To prove a deep claim, the steps of all an opcode's queries must be followed at once, across opcodes.
//
// The walk is a breadth-first symbolic execution. Its state is a region of start queries, and the instruction that they
// have led to, whose fields are terms over the start query. The region splits at each rule and each condition in the
// step facts. The walk decides nothing itself: it hands each region that has a fault or an unknown step to an observer.
// If it runs out of instructions, every tree is finite, which rules out a cycle.
//
// Following everything would take exponential work, so the walk stops at an instruction that a lemma covers: see lemmas.ts.
import { Action } from "legalgen/runtime";
import { type Expr, field, not } from "../../core/expr.js";
import type { Rule, Target } from "../../core/model.js";
import { fieldOfQuery } from "../../core/query-expr.js";
import { NO_SUCH_EMITTED_TYPE } from "../../core/step-facts.js";
import type { QueryExpr } from "../../core/step-model.js";
import { factsOfRule } from "../../core/step-tree.js";
import { refuses, takesStep } from "../../core/steps.js";
import { at, partsByRule, type SymbolicQuery } from "../queries/rule-regions.js";
import type { GuardedTerm, Space, Spaces } from "../queries/space.js";
import { immediatePart, isImmediatePart, SLOTS } from "../queries/variables.js";
import { isBelow, isIn } from "../solver/atoms.js";
import { ALWAYS, and, type Formula, NEVER, negate, substituteTerm } from "../solver/formulas.js";
import type { Region } from "../solver/region.js";
import { findPoint, isPoint, QUICK_LOOK } from "../solver/solve.js";
import { OutOfReach, type Point, type Term } from "../solver/solver.js";
import { number } from "../solver/terms.js";
import { allowance, DEEP_CODES, type DeepCode, type Doubt, type Explorer } from "./explorer.js";

/** For each code, the start queries for which a fault would be a finding. */
type Watch = Readonly<Record<DeepCode, Formula>>;

export const watching = (queriesFor: (code: DeepCode) => Formula): Watch =>
  Object.fromEntries(DEEP_CODES.map((code) => [code, queriesFor(code)])) as Watch;

/** Receives what a walk finds. Every region and point consists of start queries. */
export interface WalkObserver {
  /** Whether it is still worth looking for faults of this code in the trees of other start queries. */
  isOpen(code: DeepCode): boolean;
  /** Receives a query that takes a path which no earlier one took. */
  visit(point: Point): void;
  /** Every query of the region has a fault of this code. The region may be empty. */
  suspect(code: DeepCode, region: Region, isFirstStep: boolean): void;
  /** The claim of this code cannot be proved. */
  doubt(code: DeepCode, doubt: Doubt): void;
  /** The walk relied on the default facts for this opcode. */
  guess(opcode: number): void;
}

/** What is proved about the trees of all the real queries that one rule answers. */
export interface Lemma {
  readonly absentFaults: ReadonlySet<DeepCode>;
  /** The opcodes for which the proof relies on the default facts. */
  readonly guesses: ReadonlySet<number>;
}

/** What the walks of one target share. */
export interface WalkContext {
  readonly target: Target;
  readonly spaces: Spaces;
  readonly explorer: Explorer;
  /** The condition that a query is real: a walk may start from it, and lemmas cover it. */
  isReal(opcode: number, space: Space): Expr;
  /** Undefined while that lemma is itself being proved. */
  lemma(opcode: number, space: Space, rule: Rule): Lemma | undefined;
}

/** The start queries in `region` lead to an instruction of `opcode` with the operands `current`. */
export interface SymbolicInstruction {
  readonly opcode: number;
  readonly space: Space;
  readonly region: Region;
  readonly current: SymbolicQuery;
  readonly watch: Watch;
}

const MOST_LEVELS = 40;

export class RegionWalk {
  /** The steps that are possible, and whose emitted instructions have not been looked at yet. */
  private pending: [SymbolicInstruction, Rule][] = [];

  constructor(
    private readonly context: WalkContext,
    private readonly observer: WalkObserver,
    private readonly start: SymbolicInstruction,
    /** The rule that answers all the start queries. */
    private readonly firstRule: Rule,
    /** Whether the start queries are all the rule's real queries, and all codes are watched for all of them. */
    private readonly mayUseInduction: boolean,
  ) {}

  takeFirstStep(): void {
    this.takeStep(this.start, this.firstRule);
  }

  /** Follows what the first step emits to its ends, or throws OutOfReach. */
  followToEnds(): void {
    for (let level = 0; this.pending.length > 0; level++) {
      if (level > MOST_LEVELS) throw new OutOfReach();
      for (const [instruction, rule] of this.pending.splice(0)) this.emit(instruction, rule);
    }
  }

  private openCodes({ watch }: SymbolicInstruction): DeepCode[] {
    return DEEP_CODES.filter((code) => watch[code] !== NEVER && this.observer.isOpen(code));
  }

  /** Splits an emitted instruction into its real queries, which lemmas may cover, and the rest. */
  private answer(instruction: SymbolicInstruction): void {
    const { opcode, space, region, current } = instruction;
    const isReal = at(current, space.formula(this.context.isReal(opcode, space)));
    const unreal = region.where(negate(isReal));
    const hasUnreal = findPoint(unreal, QUICK_LOOK) !== "none";
    this.answerPart(instruction, hasUnreal ? region.where(isReal) : region, true);
    if (hasUnreal) this.answerPart(instruction, unreal, false);
  }

  private answerPart(instruction: SymbolicInstruction, region: Region | undefined, isReal: boolean): void {
    const { opcode, space, current } = instruction;
    const codes = this.openCodes(instruction);
    const coveringLemma = (rule: Rule) => {
      const lemma = isReal ? this.context.lemma(opcode, space, rule) : undefined;
      return lemma && codes.every((code) => lemma.absentFaults.has(code)) ? lemma : undefined;
    };
    const isWanted = (rule: Rule) =>
      (rule.action !== Action.Legal || !!rule.newType) && coveringLemma(rule)?.guesses.size !== 0;
    const { rules } = this.context.target.opcodes[opcode]!;
    for (const [rule, whole] of partsByRule(space, rules, region, isWanted, current)) {
      const part = isReal ? whole.where(negate(this.inductionHypothesis(instruction, rule))) : whole;
      const found = findPoint(part, QUICK_LOOK);
      if (found === "none") continue;
      const lemma = coveringLemma(rule);
      for (const guessed of lemma?.guesses ?? []) this.observer.guess(guessed);
      if (lemma) continue;
      if (isPoint(found)) this.observer.visit(found);
      this.takeStep({ ...instruction, region: part! }, rule);
    }
  }

  /**
   * A real query that comes back to the first rule with a smaller type is itself a start query. By induction on
   * the size of that type, it need not be followed.
   */
  private inductionHypothesis({ opcode, space, current }: SymbolicInstruction, rule: Rule): Formula {
    const isStart = opcode === this.start.opcode && space === this.start.space && rule === this.firstRule;
    if (!this.mayUseInduction || !isStart) return NEVER;
    const size = space.casesOf(field(takesStep(rule) ? rule.typeIndex : 0, "size"))[0]!.term;
    return isBelow(substituteTerm(size, current!), size);
  }

  private takeStep(instruction: SymbolicInstruction, rule: Rule): void {
    const { opcode, space, current } = instruction;
    const { target } = this.context;
    const holds = (condition: Expr) => at(current, space.formula(condition));
    const watch = watching((code) =>
      and([instruction.watch[code], holds(not(allowance(target, opcode, rule, code)))]),
    );
    const isRefusal = holds(refuses(rule));
    this.suspect("emitted-unhandled", instruction.region.where(isRefusal), watch, !current);

    const { obstacles, emissions, isGuess } = factsOfRule(target, opcode, rule);
    let region = instruction.region.where(negate(isRefusal));
    for (const { condition, verdict, reason } of obstacles) {
      const blocked = region?.where(holds(condition));
      if (verdict === "impossible") this.suspect("impossible-step", blocked, watch, !current);
      else if (this.doubt(blocked, watch, { reason, step: { opcode, action: rule.action } })) continue;
      region = region?.where(negate(holds(condition)));
    }
    if (region && isGuess) this.observer.guess(opcode);
    if (region && emissions.length > 0) this.pending.push([{ ...instruction, region, watch }, rule]);
  }

  private emit(from: SymbolicInstruction, rule: Rule): void {
    const { target, spaces } = this.context;
    const tooLarge = { reason: NO_SUCH_EMITTED_TYPE, step: { opcode: from.opcode, action: rule.action } };
    for (const { condition, query } of factsOfRule(target, from.opcode, rule).emissions) {
      if (this.openCodes(from).length === 0) return;
      if (target.steps?.isArtifact(query.opcode)) continue;
      const space = spaces.of(query.types.length, query.memory !== undefined, query.immediates.length);
      const emitting = from.region.where(at(from.current, from.space.formula(condition)));
      if (!emitting || (emitting !== from.region && findPoint(emitting, QUICK_LOOK) === "none")) continue;
      for (const [region, current] of this.operandCases(
        query,
        space,
        { ...from, region: emitting },
        tooLarge,
      )) {
        const exists = region.simplify(at(current, space.formula(space.exists)));
        if (exists !== ALWAYS) this.doubt(region.where(negate(exists)), from.watch, tooLarge);
        if (exists === NEVER) continue;
        const next = { opcode: query.opcode, space, region, current, watch: from.watch };
        if (current.every((term) => term.op === "constant")) this.surveyConstant(next, current);
        else this.answer(next);
      }
    }
  }

  /** Splits the region until each field of the emitted query is a single term. */
  private operandCases(query: QueryExpr, space: Space, from: SymbolicInstruction, tooLarge: Doubt) {
    const unused = SLOTS.map(({ least }) => number(space.solver, least));
    let cases: [Region, readonly Term[]][] = [[from.region, unused]];
    for (const { value: slot, range } of space.variables) {
      const values = valuesOfSlot(query, slot, from.space);
      cases = cases.flatMap(([whole, terms]) =>
        values.flatMap(({ guard, term }): typeof cases => {
          const part = whole.where(at(from.current, guard));
          if (!part || (part !== whole && findPoint(part, QUICK_LOOK / 4) === "none")) return [];
          const value = part.reduce(from.current ? substituteTerm(term, from.current) : term);
          const exists = part.simplify(isIn(value, range));
          if (exists !== ALWAYS) this.doubt(part.where(negate(exists)), from.watch, tooLarge);
          const region = part.where(exists);
          return region ? [[region, terms.with(slot, value)]] : [];
        }),
      );
    }
    return cases;
  }

  /** All the start queries of the region emit the same query, so its concrete tree is exact. */
  private surveyConstant(
    { opcode, space, region, watch }: SymbolicInstruction,
    terms: readonly Term[],
  ): void {
    const point = terms.map(({ value }) => value);
    const { faults, doubt, guesses, refusal } = this.context.explorer.survey(space.queryAt(point, opcode));
    const codes = new Set(Array.from(faults.values(), ({ code }) => code));
    if (refusal) codes.add("emitted-unhandled");
    for (const code of codes) this.suspect(code, region, watch, false);
    for (const guessed of guesses) this.observer.guess(guessed);
    if (doubt) this.doubt(region, watch, doubt);
  }

  private suspect(code: DeepCode, region: Region | undefined, watch: Watch, isFirstStep: boolean): void {
    const watched = region?.where(watch[code]);
    if (watched) this.observer.suspect(code, watched, isFirstStep);
  }

  /** Returns true if the region is proved empty, so that there is nothing to doubt. */
  private doubt(region: Region | undefined, watch: Watch, doubt: Doubt): boolean {
    if (findPoint(region, 4 * QUICK_LOOK) === "none") return true;
    for (const code of DEEP_CODES) {
      if (watch[code] === ALWAYS || findPoint(region!.where(watch[code]), QUICK_LOOK) !== "none")
        this.observer.doubt(code, doubt);
    }
    return false;
  }
}

/** The value that an emitted query gives to one of the solver's variables, in terms of the emitting query. */
function valuesOfSlot(query: QueryExpr, slot: number, emitter: Space): readonly GuardedTerm[] {
  const { operand, name } = SLOTS[slot]!;
  if (!isImmediatePart(name)) return emitter.casesOf(fieldOfQuery(query, operand, name)!);
  return emitter.casesOf(immediatePart(fieldOfQuery(query, operand, "value")!, name));
}
