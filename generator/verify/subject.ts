// An opcode's rules in one subtarget, ready to be reasoned about.

import { all, any, type Expr, not } from "../core/expr.js";
import type { Allowance, Entry, Rule, Signature, Target } from "../core/model.js";
import { faultsOf, takesStep, typesAfter } from "../core/steps.js";
import { partsByRule, type SymbolicQuery } from "./reach.js";
import { and, type Formula } from "./solver/formulas.js";
import type { Region } from "./solver/region.js";
import { findPoint } from "./solver/solve.js";
import type { Term } from "./solver/solver.js";
import type { Space } from "./space.js";
import { SLOTS } from "./variables.js";
import type { Vocabulary } from "./vocabulary.js";

/** One case of a rule's step, where the step has no fault. */
export interface Move {
  readonly guard: Formula;
  /** The next query, as a term for each variable. */
  readonly next: readonly Term[];
}

export class Subject {
  readonly signature: Signature;
  readonly rules: readonly Rule[];
  readonly entry: Entry;
  /** Every query that steps can lead to. */
  readonly queries: Region;
  /** The queries whose types are all in the vocabulary. */
  readonly isKnown: Expr;
  /** Those of them that a real instruction can give. Chains start at these. */
  readonly isReal: Expr;
  /** This opcode and all that would get the same findings, here and in other subtargets. */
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
    this.queries = this.space.queries(vocabulary.hasKinds);
    this.isKnown = this.space.isIn(vocabulary);
    this.isReal = all([own.signature.wellFormed, this.isKnown]);
  }

  where(condition: Expr): Region | undefined {
    return this.queries.where(this.space.formula(condition));
  }

  partsByRule(region: Region | undefined, isWanted: (rule: Rule) => boolean, current?: SymbolicQuery) {
    return partsByRule(this.space, this.rules, region, isWanted, current);
  }

  /** The queries for which the file, the entry or the rule allows this finding. */
  allows(code: string, rule?: Rule): Expr {
    return allowedBy([...this.target.allow, ...this.entry.allow, ...(rule?.origin.allow ?? [])], code);
  }

  movesOf(rule: Rule): Move[] {
    if (!this.moves.has(rule)) this.moves.set(rule, this.findMoves(rule));
    return this.moves.get(rule)!;
  }

  private findMoves(rule: Rule): Move[] {
    if (!takesStep(rule)) return [];
    const { space } = this;
    const isSound = space.formula(not(any(faultsOf(rule).map(({ condition }) => condition))));
    const start = this.where(rule.condition)?.where(isSound);
    let moves = start ? [{ region: start, guard: isSound, next: space.solver.variables }] : [];
    const types = typesAfter(rule, this.signature);
    for (const { value: index } of space.variables) {
      const { operand, name } = SLOTS[index]!;
      if (name === "align" || name === "ordering") continue;
      const cases = space.casesOf(types[operand]![name]);
      moves = moves.flatMap((move) =>
        cases.flatMap(({ guard, term }) => {
          const region = move.region.where(guard);
          if (!region || (region !== move.region && findPoint(region) === "none")) return [];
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
