// Decides the three deep claims of one opcode in one target: by a walk over all its queries where that comes to an
// end, and else by the trees of samples. Every witness is a query whose own tree shows the fault.
import { all, type Expr, FALSE, TRUE } from "../../core/expr.js";
import { evaluatorFor } from "../../core/interpreter.js";
import type { Query } from "../../core/query.js";
import type { Claim } from "../audit/audit.js";
import { trace } from "../explain.js";
import { searchSamples, shrunk } from "../queries/samples.js";
import type { Spaces } from "../queries/space.js";
import type { Subject } from "../queries/subject.js";
import type { Region } from "../solver/region.js";
import { findPoint, isPoint, QUICK_LOOK } from "../solver/solve.js";
import type { Point } from "../solver/solver.js";
import { applicationsOn, DEEP_CODES, type DeepCode, type DeepFault, type Explorer } from "./explorer.js";
import { RegionWalk, type WalkObserver, type Watch } from "./walk.js";

const WORK_ON_FIRST_STEPS = 1_500_000;
/** Of the work that a proof would get, when all that is left to gain is more findings. */
const SHARE_FOR_WITNESSES = 1 / 3;
/** A sample's tree costs about as much as this many walks through the rules. */
const COST_OF_SAMPLE = 100;

export const firstQueryOf = ({ path }: DeepFault): Query => path.application.query;

const lengthOf = ({ path }: DeepFault): number => applicationsOn(path).length;

export class Inquiry implements WalkObserver {
  /** By code and place. */
  readonly faults = new Map<string, DeepFault>();
  private readonly refuted = new Set<DeepCode>();
  private readonly doubted = new Set<DeepCode>();
  private readonly walk: RegionWalk;
  /** The queries that trees start from. */
  private readonly isReal: Expr;

  constructor(
    readonly subject: Subject,
    spaces: Spaces,
    private readonly explorer: Explorer,
  ) {
    this.walk = new RegionWalk(subject, spaces, explorer, this);
    this.isReal = all([subject.isReal, subject.target.steps?.wellFormed(subject.opcode) ?? TRUE]);
  }

  /** Those of which there is something to claim. */
  get codes(): DeepCode[] {
    return DEEP_CODES.filter((code) => code !== "emitted-unhandled" || this.subject.entry.mustHandle);
  }

  statusOf(code: DeepCode): Claim["status"] {
    return this.refuted.has(code) ? "refuted" : this.doubted.has(code) ? "searched" : "proved";
  }

  /** Looks at the step that each query takes itself. True if any emits something. */
  begin(): boolean {
    const { space } = this.subject;
    const takeFirstSteps = () => this.walk.takeFirstSteps(this.isReal, space.formula(this.promise));
    if (!space.solver.finishes(WORK_ON_FIRST_STEPS, takeFirstSteps)) this.fallBackOnSamples();
    return !this.walk.isAtEnd;
  }

  /** Follows what the first steps emit, with this much of the solver's work. */
  finish(work: number): void {
    const mayBeProved = this.codes.some((code) => this.statusOf(code) === "proved");
    const granted = mayBeProved ? work : work * SHARE_FOR_WITNESSES;
    if (!this.subject.space.solver.finishes(granted, () => this.walk.followToEnds()))
      this.fallBackOnSamples();
  }

  private fallBackOnSamples(): void {
    for (const code of DEEP_CODES) this.doubted.add(code);
    const classify = (query: Query) => void this.consider(query);
    searchSamples(this.subject, [this.subject], classify, COST_OF_SAMPLE);
  }

  /** A shorter path is plainer, and then a smaller query. */
  isPlainer(a: DeepFault, b: DeepFault): boolean {
    const saved = lengthOf(b) - lengthOf(a);
    return saved === 0 ? this.subject.isBetter(firstQueryOf(a), firstQueryOf(b)) : saved > 0;
  }

  /** The same fault, shown by a query that is as small as a short search can make it. */
  simplest(key: string): DeepFault {
    const known = this.faults.get(key)!;
    const shows = (query: Query) =>
      this.faultsOf(query).some(([each, fault]) => each === key && lengthOf(fault) <= lengthOf(known));
    const query = shrunk(this.subject, firstQueryOf(known), shows);
    return this.explorer.survey(query).faults.get(key)!;
  }

  visit(point: Point): void {
    this.consider(this.queryAt(point));
  }

  suspect(code: DeepCode, region: Region | undefined, isOwnStep: boolean): void {
    const point = findPoint(region, isOwnStep ? undefined : QUICK_LOOK);
    if (point === "none") return;
    if (isPoint(point)) this.visit(point);
    // If the query's tree shows the fault, the claim is refuted, which outweighs the doubt.
    this.doubted.add(code);
  }

  doubt(region: Region | undefined, watch: Watch): void {
    for (const code of DEEP_CODES) {
      if (region && !this.doubted.has(code) && findPoint(region.where(watch[code]), QUICK_LOOK) !== "none")
        this.doubted.add(code);
    }
  }

  private get promise() {
    return this.subject.entry.mustHandle?.condition ?? FALSE;
  }

  private queryAt(point: Point): Query {
    return this.subject.space.queryAt(point, this.subject.opcode);
  }

  private consider(query: Query): void {
    for (const [key, fault] of this.faultsOf(query)) {
      this.refuted.add(fault.code);
      const earlier = this.faults.get(key);
      if (!earlier || this.isPlainer(fault, earlier)) this.faults.set(key, fault);
    }
  }

  /** The faults of a query's tree that are findings. */
  private faultsOf(query: Query): [string, DeepFault][] {
    const holds = evaluatorFor(query);
    if (!holds(this.isReal)) return [];
    return [...this.explorer.survey(query).faults].filter(
      ([, fault]) =>
        (fault.code !== "emitted-unhandled" || holds(this.promise)) && !this.isInPlainSight(fault),
    );
  }

  /** Whether the fault lies on the first query's own chain, where plain `check` reports it. */
  private isInPlainSight({ code, path }: DeepFault): boolean {
    const { query } = path.application;
    if (code === "impossible-step") return false;
    const applications = applicationsOn(path);
    if (applications.some((each) => each.query.opcode !== query.opcode)) return false;
    const { steps, end } = trace(this.subject.target, query, applications.length + 1);
    return code === "emitted-cycle" ? end === "cycle" : steps.at(-1)!.rule === applications.at(-1)!.rule;
  }
}
