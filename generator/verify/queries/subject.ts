// A subject is what one claim is about: an opcode's rules in one target, with the sets of queries that the checks
// start from.

import { all, any, type Expr, not, TRUE } from "../../core/expr.js";
import { evaluatorFor } from "../../core/interpreter.js";
import type { Allowance, Entry, OpcodeSignature, Rule, Target } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { hasFault, takesStep, typesAfter } from "../../core/steps.js";
import { TYPE_PARTS } from "../../core/type-expr.js";
import { and, type Formula } from "../solver/formulas.js";
import type { Region } from "../solver/region.js";
import { findPoint, QUICK_LOOK } from "../solver/solve.js";
import type { Term } from "../solver/solver.js";
import { partsByRule, type SymbolicQuery } from "./rule-regions.js";
import type { Space } from "./space.js";
import { isSmaller, SLOTS } from "./variables.js";
import { isKnownKind, isKnownPointer, type Vocabulary } from "./vocabulary.js";

/** One case of a rule's valid step: the queries that meet the guard lead to `next`. */
export interface Move {
  readonly guard: Formula;
  /** The next query, as a term for each variable. */
  readonly next: readonly Term[];
}

export class Subject {
  readonly signature: OpcodeSignature;
  readonly rules: readonly Rule[];
  readonly entry: Entry;
  /** Every query, well formed or not. */
  readonly queries: Region;
  /** The queries whose types all meet `assume`. */
  readonly isAssumed: Expr;
  /** The queries that meet `assume` and are well formed. */
  readonly isPossible: Expr;
  /** The queries whose pointers are all ones that the description mentions. */
  readonly hasKnownPointers: Expr;
  /** The queries whose pointers and scalar kinds are all ones that the description mentions. */
  readonly isKnown: Expr;
  /** The queries that are both possible and known. These are the ones that the description's author has in mind. */
  readonly isReal: Expr;
  /** The opcodes and targets that share this subject, because they would get the same findings. */
  readonly standsFor: { readonly target: Target; readonly opcode: number }[] = [];
  private readonly moves = new Map<Rule, Move[]>();

  constructor(
    readonly target: Target,
    readonly opcode: number,
    readonly vocabulary: Vocabulary,
    readonly space: Space,
  ) {
    const own = target.opcodes[opcode]!;
    this.signature = own.signature;
    this.rules = own.rules;
    this.entry = own.entry!;
    this.queries = space.queries;
    this.isAssumed = space.everyType(target.assume ?? TRUE);
    this.isPossible = all([own.signature.wellFormed, this.isAssumed]);
    this.hasKnownPointers = space.everyType(isKnownPointer(vocabulary, own));
    this.isKnown = all([this.hasKnownPointers, space.everyType(isKnownKind(vocabulary))]);
    this.isReal = all([this.isPossible, this.isKnown]);
  }

  where(condition: Expr): Region | undefined {
    return this.space.where(condition);
  }

  partsByRule(region: Region | undefined, isWanted: (rule: Rule) => boolean, current?: SymbolicQuery) {
    return partsByRule(this.space, this.rules, region, isWanted, current);
  }

  /** The queries for which the file, the entry or the rule allows this finding. */
  allows(code: string, rule?: Pick<Rule, "origin">): Expr {
    return allowedBy([...this.target.allow, ...this.entry.allow, ...(rule?.origin.allow ?? [])], code);
  }

  /** Whether `a` is the better witness. Types that the description mentions come first, and then the smaller query. */
  isBetter(a: Query, b: Query): boolean {
    const [first, second] = [a, b].map((query) => evaluatorFor(query)(this.isKnown));
    return first === second ? isSmaller(a, b) : !!first;
  }

  /** Whether the chain continues after a valid step of this rule. */
  goesOn(rule: Rule): boolean {
    return takesStep(rule) && !this.signature.endsAfter.includes(rule.action);
  }

  movesOf(rule: Rule): Move[] {
    if (!this.moves.has(rule)) this.moves.set(rule, this.findMoves(rule));
    return this.moves.get(rule)!;
  }

  private findMoves(rule: Rule): Move[] {
    if (!this.goesOn(rule)) return [];
    const { space } = this;
    const isSound = space.formula(not(hasFault(rule)));
    const start = this.where(rule.condition)?.where(isSound);
    let moves = start ? [{ region: start, guard: isSound, next: space.solver.variables }] : [];
    const types = typesAfter(rule, this.signature);
    for (const { value: index } of space.variables) {
      const { operand, name } = SLOTS[index]!;
      const part = TYPE_PARTS.find((each) => each === name);
      if (!part) continue;
      const cases = space.casesOf(types[operand]![part]);
      moves = moves.flatMap((move) =>
        cases.flatMap(({ guard, term }) => {
          const region = move.region.where(guard);
          if (!region || (region !== move.region && findPoint(region, QUICK_LOOK / 4) === "none")) return [];
          const needed = move.region.simplify(guard);
          return [{ region, guard: and([move.guard, needed]), next: move.next.with(index, term) }];
        }),
      );
    }
    return moves.map(({ guard, next }) => ({ guard, next }));
  }
}

export const allowedBy = (allowances: readonly Allowance[], code: string): Expr =>
  any(allowances.filter((allowance) => allowance.code === code).map(({ where }) => where));
