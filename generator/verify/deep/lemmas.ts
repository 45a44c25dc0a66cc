// Most steps emit the same few opcodes, such as additions, shifts and constants. Following those afresh for every step
// that emits them is what makes a deep proof expensive.
//
// So each rule is walked once from all the real queries that it answers, and the codes that are absent from those trees
// are kept as a lemma. A later walk that reaches the rule with a real query stops there. Lemmas are proved on demand,
// and one that is still being proved is never used, so the reasoning cannot be circular.
import { all, type Expr, TRUE } from "../../core/expr.js";
import type { Rule, Target } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { memoized } from "../../support/collections.js";
import type { Space, Spaces } from "../queries/space.js";
import { Subject } from "../queries/subject.js";
import type { Vocabulary } from "../queries/vocabulary.js";
import { ALWAYS } from "../solver/formulas.js";
import type { Region } from "../solver/region.js";
import { findPoint, QUICK_LOOK } from "../solver/solve.js";
import { DEEP_CODES, Explorer } from "./explorer.js";
import { type Lemma, RegionWalk, type WalkContext, type WalkObserver, watching } from "./walk.js";

const WORK_ON_REGIONS = 1_500_000;

const NOTHING_PROVED: Lemma = { absentFaults: new Set(), guesses: new Set() };

/** The real queries of one opcode, by the rule that answers them. */
export interface RealQueries {
  readonly subject: Subject;
  readonly isReal: Expr;
  /** Undefined if the solver could not divide them. A rule that plainly answers none is missing. */
  readonly byRule: ReadonlyMap<Rule, Region> | undefined;
  /** A rule maps to undefined while its lemma is being proved. */
  readonly lemmas: Map<Rule, Lemma | undefined>;
}

export class Lemmas implements WalkContext {
  readonly explorer: Explorer;
  private readonly known = memoized((opcode: number) =>
    memoized((space: Space) => this.divide(opcode, space)),
  );

  constructor(
    readonly target: Target,
    readonly spaces: Spaces,
    private readonly vocabulary: Vocabulary,
    /** The solver's budget for one walk. */
    readonly workOnRule: number,
  ) {
    this.explorer = new Explorer(target);
  }

  realQueries(opcode: number, space: Space): RealQueries {
    return this.known(opcode)(space);
  }

  spaceOf({ types, memory, immediates = [] }: Query): Space {
    return this.spaces.of(types.length, !!memory, immediates.length);
  }

  isReal(opcode: number, space: Space): Expr {
    return this.realQueries(opcode, space).isReal;
  }

  lemma(opcode: number, space: Space, rule: Rule): Lemma | undefined {
    const { lemmas, byRule } = this.realQueries(opcode, space);
    if (!lemmas.has(rule)) {
      lemmas.set(rule, undefined);
      const prove = () => this.prove(opcode, space, rule, byRule!.get(rule));
      lemmas.set(rule, (byRule && space.solver.withOwnBudget(this.workOnRule, prove)) ?? NOTHING_PROVED);
    }
    return lemmas.get(rule);
  }

  private divide(opcode: number, space: Space): RealQueries {
    const subject = new Subject(this.target, opcode, this.vocabulary, space);
    subject.standsFor.push({ target: this.target, opcode });
    const isReal = all([subject.isReal, this.target.steps?.wellFormed(opcode) ?? TRUE]);
    const divide = () => new Map(subject.partsByRule(subject.where(isReal), () => true));
    return {
      subject,
      isReal,
      byRule: space.solver.withOwnBudget(WORK_ON_REGIONS, divide),
      lemmas: new Map(),
    };
  }

  private prove(opcode: number, space: Space, rule: Rule, region: Region | undefined): Lemma {
    const [absentFaults, guesses] = [new Set(DEEP_CODES), new Set<number>()];
    if (!region || findPoint(region, QUICK_LOOK) === "none") return { absentFaults, guesses };
    const observer: WalkObserver = {
      isOpen: (code) => absentFaults.has(code),
      visit() {},
      suspect(code, part) {
        if (absentFaults.has(code) && findPoint(part, 4 * QUICK_LOOK) !== "none") absentFaults.delete(code);
      },
      doubt: (code) => absentFaults.delete(code),
      guess: (guessed) => guesses.add(guessed),
    };
    const start = { opcode, space, region, current: undefined, watch: watching(() => ALWAYS) };
    const walk = new RegionWalk(this, observer, start, rule, true);
    walk.takeFirstStep();
    walk.followToEnds();
    return { absentFaults, guesses };
  }
}
