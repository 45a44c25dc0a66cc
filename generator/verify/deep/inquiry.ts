// Decides the three deep claims of one opcode in one target.
//
// A rule whose lemma excludes every fault needs no more work. Any other rule is walked again, this time with the
// opcode's `mustHandle`, and the solver picks a query from each suspect region. That query refutes a claim only if its
// concrete tree shows the fault. If a walk does not finish, the trees of sample queries are searched instead.

import { all, type Expr, FALSE } from "../../core/expr.js";
import { evaluatorFor } from "../../core/interpreter.js";
import type { Rule } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import type { Application } from "../../core/step-tree.js";
import type { ClaimOutcome } from "../audit/audit.js";
import { trace } from "../explain.js";
import { naturalWitness } from "../queries/natural-witness.js";
import { searchSamples, shrunk } from "../queries/samples.js";
import type { Subject } from "../queries/subject.js";
import { ALWAYS, NEVER } from "../solver/formulas.js";
import type { Region } from "../solver/region.js";
import { findPoint, isPoint, QUICK_LOOK } from "../solver/solve.js";
import { type Point, WORK_LIMIT } from "../solver/solver.js";
import {
  applicationsOn,
  DEEP_CODES,
  type DeepCode,
  type DeepFault,
  type Doubt,
  describeDoubt,
} from "./explorer.js";
import type { Lemmas, RealQueries } from "./lemmas.js";
import { RegionWalk, type WalkObserver, watching } from "./walk.js";

const WORK_ON_FIRST_STEP = 1_500_000;
/** The share of the budget that a walk gets when no claim can be proved any more, so that it can only add findings. */
const SHARE_FOR_WITNESSES = 1 / 8;
/** Following a sample's tree costs about as much as this many passes over the rules. */
const COST_OF_SAMPLE = 100;
/** How many steps longer a path may get, in return for starting from a more natural query. */
const MOST_ADDED_STEPS = 3;

export const firstQueryOf = ({ path }: DeepFault): Query => path.application.query;

const lengthOf = ({ path }: DeepFault): number => applicationsOn(path).length;

export class Inquiry implements WalkObserver {
  /** The simplest fault for each code and rule. */
  readonly faults = new Map<string, DeepFault>();
  readonly subject: Subject;
  /** The checks that apply to this opcode. `emitted-unhandled` needs a `mustHandle`. */
  readonly codes: readonly DeepCode[];
  private readonly promise: Expr;
  private readonly refuted = new Set<DeepCode>();
  private readonly doubts = new Map<DeepCode, Doubt>();
  private readonly guesses = new Set<number>();

  constructor(
    private readonly lemmas: Lemmas,
    private readonly queries: RealQueries,
  ) {
    this.subject = queries.subject;
    const { mustHandle } = this.subject.entry;
    this.promise = mustHandle?.condition ?? FALSE;
    this.codes = DEEP_CODES.filter((code) => code !== "emitted-unhandled" || mustHandle);
  }

  run(): void {
    const { byRule } = this.queries;
    const finished = [...(byRule ?? [])].map(([rule, region]) => this.examine(rule, region));
    if (byRule && finished.every(Boolean)) return;
    for (const code of this.codes) this.doubt(code, { reason: WORK_LIMIT });
    searchSamples(this.subject, [this.subject], (query) => void this.consider(query), COST_OF_SAMPLE);
  }

  outcomeOf(code: DeepCode): ClaimOutcome {
    const { target, opcode } = this.subject;
    const doubt = this.doubts.get(code);
    if (this.refuted.has(code)) return { status: "refuted" };
    if (doubt) return { status: "searched", reason: describeDoubt(target, opcode, doubt) };
    const guessedSteps = Array.from(this.guesses, (each) => target.opcodes[each]!.signature.name);
    return { status: "proved", ...(guessedSteps.length > 0 && { guessedSteps }) };
  }

  /** Returns false if the solver's budget ran out. */
  private examine(rule: Rule, region: Region): boolean {
    const { opcode, space } = this.subject;
    const lemma = this.lemmas.lemma(opcode, space, rule)!;
    const unproved = this.codes.filter((code) => !lemma.absentFaults.has(code));
    if (unproved.length < this.codes.length) for (const guessed of lemma.guesses) this.guess(guessed);
    if (unproved.length === 0) return true;
    let walk: RegionWalk | undefined;
    const takeFirstStep = () => {
      const point = findPoint(region, QUICK_LOOK);
      if (isPoint(point)) this.visit(point);
      const watch = watching((code) => {
        if (!unproved.includes(code)) return NEVER;
        return code === "emitted-unhandled" ? space.formula(this.promise) : ALWAYS;
      });
      walk = new RegionWalk(
        this.lemmas,
        this,
        { opcode, space, region, current: undefined, watch },
        rule,
        false,
      );
      walk.takeFirstStep();
    };
    if (!space.solver.finishes(WORK_ON_FIRST_STEP, takeFirstStep)) return false;
    const mayProve = unproved.some((code) => this.outcomeOf(code).status === "proved");
    return space.solver.finishes(this.lemmas.workOnRule * (mayProve ? 1 : SHARE_FOR_WITNESSES), () =>
      walk!.followToEnds(),
    );
  }

  isOpen(code: DeepCode): boolean {
    // An impossible step or a cycle further down is reported by the inquiry into its own opcode.
    return code === "emitted-unhandled" || !this.refuted.has(code);
  }

  visit(point: Point): void {
    this.consider(this.subject.space.queryAt(point, this.subject.opcode));
  }

  suspect(code: DeepCode, region: Region, isFirstStep: boolean): void {
    // Plain `check` reports a promised query that is refused at once.
    if (code === "emitted-unhandled" && isFirstStep) return;
    const point = findPoint(region, isFirstStep ? undefined : 4 * QUICK_LOOK);
    if (point === "none") return;
    if (isPoint(point)) this.visit(point);
    // If the query's tree shows the fault, the claim is now refuted, which takes precedence over this doubt.
    this.doubt(code, {
      reason: isPoint(point) ? "another finding already covers some of the queries" : WORK_LIMIT,
    });
  }

  doubt(code: DeepCode, doubt: Doubt): void {
    // An unknown step is the more useful reason, since the user can describe the step.
    const earlier = this.doubts.get(code);
    if (!earlier || (doubt.step && !earlier.step)) this.doubts.set(code, doubt);
  }

  guess(opcode: number): void {
    this.guesses.add(opcode);
  }

  /** A fault is simpler if its path is shorter, and then if its query is smaller. */
  isSimpler(a: DeepFault, b: DeepFault): boolean {
    const saved = lengthOf(b) - lengthOf(a);
    return saved === 0 ? this.subject.isBetter(firstQueryOf(a), firstQueryOf(b)) : saved > 0;
  }

  /** The same fault, shown by the most natural query that a short search finds. */
  simplest(key: string): DeepFault {
    const known = this.faults.get(key)!;
    const shownBy = (query: Query) => new Map(this.findingsOf(query)).get(key);
    const showsWithin = (steps: number) => (query: Query) => {
      const fault = shownBy(query);
      return !!fault && lengthOf(fault) <= steps;
    };
    const smallest = shrunk(this.subject, firstQueryOf(known), showsWithin(lengthOf(known)));
    return shownBy(
      naturalWitness(this.subject.target, smallest, showsWithin(lengthOf(known) + MOST_ADDED_STEPS)),
    )!;
  }

  private consider(query: Query): void {
    for (const [key, fault] of this.findingsOf(query)) {
      this.refuted.add(fault.code);
      const earlier = this.faults.get(key);
      if (!earlier || this.isSimpler(fault, earlier)) this.faults.set(key, fault);
    }
  }

  /** The faults in a query's tree that `--deep` reports. */
  private findingsOf(query: Query): [string, DeepFault][] {
    const holds = evaluatorFor(query);
    if (!holds(this.queries.isReal)) return [];
    return [...this.lemmas.explorer.survey(query).faults].filter(
      ([, fault]) =>
        (fault.code !== "emitted-unhandled" || holds(this.promise)) && !this.isFoundByPlainCheck(fault),
    );
  }

  /** Whether the path joins a chain on which plain `check` finds the same cycle or refusal. */
  private isFoundByPlainCheck({ code, path }: DeepFault): boolean {
    if (code === "impossible-step") return false;
    const { target, opcode } = this.subject;
    const applications = applicationsOn(path);
    const last = applications.at(-1)!;
    const isChecked = ({ query }: Application) => {
      const { isPossible, isReal } = this.lemmas.realQueries(
        query.opcode,
        this.lemmas.spaceOf(query),
      ).subject;
      if (code === "emitted-cycle") return evaluatorFor(query)(isPossible);
      return query.opcode === opcode && evaluatorFor(query)(all([isReal, this.promise]));
    };
    const finalRun = applications.slice(
      applications.findLastIndex(({ query }) => query.opcode !== last.query.opcode) + 1,
    );
    return finalRun.filter(isChecked).some(({ query }) => {
      const { steps, end } = trace(target, query, finalRun.length + 1);
      return code === "emitted-cycle" ? end === "cycle" : steps.at(-1)!.rule === last.rule;
    });
  }
}
