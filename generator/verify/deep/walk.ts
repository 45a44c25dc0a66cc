// Takes an opcode, and follows the steps of all its queries at once, across opcodes and level by level. It proves
// nothing itself: it hands each region that may hold a fault, or of which nothing can be said, to an observer.
import { Action } from "legalgen/runtime";
import { type Expr, not } from "../../core/expr.js";
import type { Rule } from "../../core/model.js";
import { fieldOfQuery } from "../../core/query-expr.js";
import type { QueryExpr } from "../../core/step-model.js";
import { factsOfRule } from "../../core/step-tree.js";
import { refuses } from "../../core/steps.js";
import { at, partsByRule, type SymbolicQuery } from "../queries/rule-regions.js";
import type { Space, Spaces } from "../queries/space.js";
import type { Subject } from "../queries/subject.js";
import { SLOTS, type StoredField } from "../queries/variables.js";
import { isIn } from "../solver/atoms.js";
import { ALWAYS, and, type Formula, negate, substituteTerm } from "../solver/formulas.js";
import type { Region } from "../solver/region.js";
import { findPoint, isPoint, QUICK_LOOK } from "../solver/solve.js";
import { OutOfReach, type Point, type Term } from "../solver/solver.js";
import { allowance, DEEP_CODES, type DeepCode, type Explorer } from "./explorer.js";

/** For each code, the first queries for which a fault would be a finding. */
export type Watch = Readonly<Record<DeepCode, Formula>>;

/** All regions and points are of first queries. */
export interface WalkObserver {
  /** A query that goes a way which no earlier one went. */
  visit(point: Point): void;
  /** Every query of the region has a fault of this code. */
  suspect(code: DeepCode, region: Region | undefined, isOwnStep: boolean): void;
  /** Nothing can be said of the queries of the region. */
  doubt(region: Region | undefined, watch: Watch): void;
}

/** The first queries of `region` lead to an instruction of `opcode` with the operands `current`. */
interface SymbolicInstruction {
  readonly opcode: number;
  readonly space: Space;
  readonly region: Region | undefined;
  readonly current: SymbolicQuery;
  readonly watch: Watch;
}

/** The first queries of a branch that take one rule's step, which is possible for them. */
interface Fork {
  readonly branch: SymbolicInstruction;
  readonly rule: Rule;
}

const MOST_LEVELS = 40;

export class RegionWalk {
  private forks: Fork[] = [];

  constructor(
    private readonly subject: Subject,
    private readonly spaces: Spaces,
    private readonly explorer: Explorer,
    private readonly observer: WalkObserver,
  ) {}

  /** Looks at the step that each first query takes itself. */
  takeFirstSteps(isReal: Expr, promise: Formula): void {
    const { opcode, space } = this.subject;
    const watch = { "impossible-step": ALWAYS, "emitted-unhandled": promise, "emitted-cycle": ALWAYS };
    this.answer({ opcode, space, region: this.subject.where(isReal), current: undefined, watch });
  }

  get isAtEnd(): boolean {
    return this.forks.length === 0;
  }

  /** Follows what those steps emit to its ends, which shows that there is no loop. Throws OutOfReach otherwise. */
  followToEnds(): void {
    for (let level = 0; !this.isAtEnd; level++) {
      if (level > MOST_LEVELS) throw new OutOfReach();
      for (const fork of this.forks.splice(0)) this.emit(fork);
    }
  }

  private answer(branch: SymbolicInstruction): void {
    const { opcode, space, current } = branch;
    const { target } = this.subject;
    const isWanted = (rule: Rule) => rule.action !== Action.Legal || rule.newType !== undefined;
    for (const [rule, part] of partsByRule(
      space,
      target.opcodes[opcode]!.rules,
      branch.region,
      isWanted,
      current,
    )) {
      if (!this.mayHoldQueries(part)) continue;
      const here = (formula: Formula) => at(current, formula);
      const unlessAllowed = (code: DeepCode) =>
        [
          code,
          and([branch.watch[code], here(space.formula(not(allowance(target, opcode, rule, code))))]),
        ] as const;
      const watch = Object.fromEntries(DEEP_CODES.map(unlessAllowed)) as Watch;
      const isRefusal = here(space.formula(refuses(rule)));
      if (current) this.suspect("emitted-unhandled", part.where(isRefusal), watch, false);

      const { obstacles, emissions } = factsOfRule(target, opcode, rule);
      let region = part.where(negate(isRefusal));
      for (const { condition, verdict } of obstacles) {
        const holds = here(space.formula(condition));
        if (verdict === "impossible") this.suspect("impossible-step", region?.where(holds), watch, !current);
        else this.observer.doubt(region?.where(holds), watch);
        region = region?.where(negate(holds));
      }
      if (region && emissions.length > 0) this.forks.push({ branch: { ...branch, region, watch }, rule });
    }
  }

  private emit({ branch, rule }: Fork): void {
    const { target } = this.subject;
    for (const { condition, query } of factsOfRule(target, branch.opcode, rule).emissions) {
      if (target.steps?.isArtifact(query.opcode)) continue;
      const space = this.spaces.of(query.types.length, query.memory !== undefined);
      const emitting = branch.region?.where(at(branch.current, branch.space.formula(condition)));
      if (query.immediates.length > 0) {
        // The solver keeps an immediate in parts, which an emitted one does not come in.
        this.observer.doubt(emitting, branch.watch);
        continue;
      }
      for (const [region, current] of emitting ? this.casesOf(query, space, branch, emitting) : []) {
        const next = { opcode: query.opcode, space, region, current, watch: branch.watch };
        if (space.variables.every(({ value }) => current[value]!.op === "constant"))
          this.surveyOne(next, current);
        else this.answer(next);
      }
    }
  }

  /** Splits the region until each field of the emitted query is one term. */
  private casesOf(
    query: QueryExpr,
    space: Space,
    from: SymbolicInstruction,
    start: Region,
  ): [Region, readonly Term[]][] {
    let cases: [Region, readonly Term[]][] = [[start, space.solver.variables]];
    for (const { value: slot, range } of space.variables) {
      const { operand, name } = SLOTS[slot]!;
      const values = from.space.casesOf(fieldOfQuery(query, operand, name as StoredField)!);
      cases = cases.flatMap(([whole, terms]) =>
        values.flatMap(({ guard, term }): typeof cases => {
          const part = whole.where(at(from.current, guard));
          if (!part || (part !== whole && findPoint(part, QUICK_LOOK / 4) === "none")) return [];
          const value = part.reduce(from.current ? substituteTerm(term, from.current) : term);
          const exists = isIn(value, range);
          this.observer.doubt(part.where(negate(exists)), from.watch);
          const region = part.where(exists);
          return region ? [[region, terms.with(slot, value)]] : [];
        }),
      );
    }
    return cases;
  }

  /** All the queries of the region emit the same one, so its tree stands for theirs. */
  private surveyOne({ opcode, space, region, watch }: SymbolicInstruction, terms: readonly Term[]): void {
    const point = terms.map((term, slot) => (term.op === "constant" ? term.value : SLOTS[slot]!.least));
    const query = space.queryAt(point, opcode);
    const { faults, isComplete, refusal } = this.explorer.survey(query);
    const codes = new Set(Array.from(faults.values(), ({ code }) => code));
    if (refusal) codes.add("emitted-unhandled");
    for (const code of codes) this.suspect(code, region, watch, false);
    if (!isComplete) this.observer.doubt(region, watch);
  }

  private suspect(code: DeepCode, region: Region | undefined, watch: Watch, isOwnStep: boolean): void {
    this.observer.suspect(code, region?.where(watch[code]), isOwnStep);
  }

  private mayHoldQueries(region: Region): boolean {
    const found = findPoint(region, QUICK_LOOK);
    if (isPoint(found)) this.observer.visit(found);
    return found !== "none";
  }
}
