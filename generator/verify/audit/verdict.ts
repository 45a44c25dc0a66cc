// Decides one claim: by proof where the solver can, and else by a search of samples.
import { Action } from "legalgen/runtime";
import { all, type Expr, TRUE } from "../../core/expr.js";
import { decidingRule, evaluatorFor } from "../../core/interpreter.js";
import type { Rule } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { searchSamples, shrunk } from "../queries/samples.js";
import type { Subject } from "../queries/subject.js";
import type { Region } from "../solver/region.js";
import { findPoint, isPoint, preferring } from "../solver/solve.js";
import { WORK_LIMIT } from "../solver/solver.js";
import { type ClaimOutcome, PROVED, REFUTED } from "./audit.js";

export const WORK_ON_CLAIM = 6_000_000;

/** The witnesses of one check of one opcode, with one for each kind of fault. */
export class Verdict<Kind> {
  readonly witnesses = new Map<Kind, Query>();
  /** Why the proof is incomplete, if it is. */
  private gap: string | undefined;

  constructor(
    private readonly subject: Subject,
    /** The kind of fault that a query shows, found by running the rules on it. */
    private readonly classify: (query: Query) => Kind | undefined,
  ) {}

  get outcome(): ClaimOutcome {
    if (this.witnesses.size > 0) return REFUTED;
    return this.gap ? { status: "searched", reason: this.gap } : PROVED;
  }

  /** The smallest query of a region whose queries all show a fault. */
  smallestIn(region: Region | undefined): Query | undefined {
    const answer = findPoint(region);
    if (answer === "unknown") this.gap ??= WORK_LIMIT;
    if (!isPoint(answer)) return undefined;
    const { space, isKnown, opcode } = this.subject;
    const best = preferring({ region: region!, point: answer }, space.formula(isKnown));
    return space.smallest(best.region, best.point, opcode);
  }

  /** Records a witness, once the interpreter has confirmed its fault. */
  offer(query: Query | undefined): void {
    if (!query) return;
    const kind = this.classify(query);
    if (kind === undefined)
      throw new Error(`internal: a witness for ${this.subject.signature.name} shows nothing`);
    if (!this.witnesses.has(kind) || this.subject.isBetter(query, this.witnesses.get(kind)!))
      this.witnesses.set(kind, query);
  }

  /** If this part of the reasoning falls short, the other parts still get their turn. */
  attempt(reason: () => void, work = WORK_ON_CLAIM / 2): void {
    const { solver } = this.subject.space;
    if (!solver.finishes(work, reason)) this.gap ??= solver.lastFailure;
  }

  /** `reason` must offer a witness if there is any fault. `cost` is about how often `classify` walks the rules. */
  settle(reason: () => void, cost = 1): this {
    this.attempt(reason, WORK_ON_CLAIM);
    if (this.gap)
      for (const query of searchSamples(this.subject, [this.subject], this.classify, cost).values())
        this.offer(query);
    if (cost > 1) {
      for (const [kind, query] of this.witnesses)
        this.offer(shrunk(this.subject, query, (smaller) => this.classify(smaller) === kind));
    }
    return this;
  }
}

/** For a fault that shows in a single answer: of each wanted rule, the smallest query that it answers and that is faulty. */
export function faultyAnswers(
  subject: Subject,
  isWanted: (rule: Rule) => boolean,
  isFaulty: (rule: Rule) => Expr,
  scope: Expr = TRUE,
): Verdict<Rule> {
  const verdict = new Verdict(subject, (query) => {
    const rule = decidingRule(subject.rules, query);
    return isWanted(rule) && evaluatorFor(query)(all([scope, isFaulty(rule)])) ? rule : undefined;
  });
  return verdict.settle(() => {
    for (const [rule, part] of subject.partsByRule(subject.where(scope), isWanted))
      verdict.offer(verdict.smallestIn(part.where(subject.space.formula(isFaulty(rule)))));
  });
}

export const isLegal = ({ action }: Rule): boolean => action === Action.Legal;
