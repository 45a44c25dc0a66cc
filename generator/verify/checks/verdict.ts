// Reasoning first, and a search only where that falls short.
import type { Query } from "../../core/model.js";
import type { Claim } from "../audit.js";
import { searchSamples, shrunk } from "../samples.js";
import { withBudget } from "../solver/budget.js";
import type { Region } from "../solver/region.js";
import { findPoint, isPoint } from "../solver/solve.js";
import type { Subject } from "../subject.js";
import { isSmaller } from "../variables.js";

export const WORK_ON_CLAIM = 6_000_000;

/** The witnesses of one check of one opcode, with one for each kind of fault. */
export class Verdict<Kind> {
  readonly witnesses = new Map<Kind, Query>();
  private isComplete = true;

  constructor(
    private readonly subject: Subject,
    /** The kind of fault that a query shows, found by running the rules on it. */
    private readonly classify: (query: Query) => Kind | undefined,
  ) {}

  get status(): Claim["status"] {
    return this.witnesses.size > 0 ? "refuted" : this.isComplete ? "proved" : "searched";
  }

  /** The smallest query of a region whose queries all show a fault. */
  smallestIn(region: Region | undefined): Query | undefined {
    const answer = findPoint(region);
    if (answer === "unknown") this.isComplete = false;
    return isPoint(answer) ? this.subject.space.smallest(region!, answer, this.subject.opcode) : undefined;
  }

  /** Nothing is reported on the solver's word alone. */
  offer(query: Query | undefined): void {
    if (!query) return;
    const kind = this.classify(query);
    if (kind === undefined)
      throw new Error(`internal: a witness for ${this.subject.signature.name} shows nothing`);
    if (!this.witnesses.has(kind) || isSmaller(query, this.witnesses.get(kind)!))
      this.witnesses.set(kind, query);
  }

  /** If this part of the reasoning falls short, the other parts still get their turn. */
  attempt(reason: () => void, work = WORK_ON_CLAIM / 2): void {
    const hasEnded = withBudget(work, () => {
      reason();
      return true;
    });
    if (!hasEnded) this.isComplete = false;
  }

  /** `reason` must offer a witness if there is any fault. `cost` is about how often `classify` walks the rules. */
  settle(reason: () => void, cost = 1): this {
    this.attempt(reason, WORK_ON_CLAIM);
    if (!this.isComplete)
      for (const query of searchSamples(this.subject, [this.subject], this.classify, cost).values())
        this.offer(query);
    if (cost > 1) {
      for (const [kind, query] of this.witnesses)
        this.offer(shrunk(this.subject, query, (smaller) => this.classify(smaller) === kind));
    }
    return this;
  }
}
