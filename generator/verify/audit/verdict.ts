// Decides one claim. The check tries a proof with the solver, and if that is incomplete, sample queries are searched
// instead.
//
// Every witness is confirmed by running the interpreter on it, so a mistake in the solver cannot cause a false
// finding.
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

/** The state of one check of one subject. It keeps the best witness for each kind of fault. */
export class Verdict<Kind> {
  readonly witnesses = new Map<Kind, Query>();
  /** Why the proof is incomplete, if it is. */
  private gap: string | undefined;

  constructor(
    private readonly subject: Subject,
    /** Runs the rules on a query, and returns the kind of fault that it shows, if any. */
    private readonly classify: (query: Query) => Kind | undefined,
  ) {}

  get outcome(): ClaimOutcome {
    if (this.witnesses.size > 0) return REFUTED;
    return this.gap ? { status: "searched", reason: this.gap } : PROVED;
  }

  /**
   * The smallest query in a region of faulty queries. If the solver cannot decide the region, the proof is marked
   * incomplete.
   */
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

  /** Runs one part of a proof with its own budget, so that the other parts still run if this one gives up. */
  attempt(prove: () => void, work = WORK_ON_CLAIM / 2): void {
    const { solver } = this.subject.space;
    if (!solver.finishes(work, prove)) this.gap ??= solver.lastFailure;
  }

  /**
   * Runs the proof, and searches samples if it is incomplete. `prove` must offer a witness if there is any fault.
   * `cost` estimates how many passes over the rules `classify` makes.
   */
  settle(prove: () => void, cost = 1): this {
    this.attempt(prove, WORK_ON_CLAIM);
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

/**
 * Decides a claim about single answers. For each wanted rule, it finds the smallest query that the rule answers and
 * that meets `isFaulty`.
 */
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
