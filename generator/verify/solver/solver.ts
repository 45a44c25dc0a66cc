// The state of one run of the solver: its variables, its caches and its remaining budget. Every term refers to its
// solver, so functions on terms, formulas and regions need no solver parameter.
import { between, type IntegerSet } from "../../support/integer-sets.js";

export interface TermNode {
  readonly solver: Solver;
  readonly op: "constant" | "variable" | "sum" | "product" | "divide" | "remainder" | "nextPow2" | "rough";
  readonly args: readonly Term[];
  /** For a sum, the coefficient of each argument. Empty otherwise. */
  readonly coefficients: readonly number[];
  /** The value of a constant, the index of a variable, the constant part of a sum, or the operator of a rough term. */
  readonly value: number;
}

/** An integer expression over the variables. Only terms.ts constructs terms. */
export interface Term extends TermNode {
  readonly id: number;
  /** Bit n is set if the term reads variable n. */
  readonly variables: number;
  /** A superset of the values that the term can have. */
  readonly range: IntegerSet;
}

/** A value for each variable. */
export type Point = readonly number[];

export const WORK_LIMIT = "the solver reached its work limit";

/** Thrown when the arithmetic is beyond the solver, or its budget is spent. `withBudget` catches it. */
export class OutOfReach extends Error {
  /** The message tells the user why a claim is only searched. */
  constructor(message = WORK_LIMIT) {
    super(message);
  }
}

const MOST_VARIABLES = 31;
const MOST_REMEMBERED = 1 << 18;

export class Solver {
  readonly variables: readonly Term[];
  /** The terms made so far, keyed by their structure, so that equal terms are one object. */
  readonly terms = new Map<string | number, Term>();
  /** A cache for atoms.ts: the values of a variable that satisfy a one-variable test. */
  readonly solutions = new Map<string, IntegerSet | undefined>();
  /**
   * A cache for solve.ts, keyed by a set of facts: Infinity if they are contradictory, or else the budget that was too
   * small to decide.
   */
  readonly fruitless = new Map<string, number>();
  /** Why the latest `withBudget` that failed gave up. */
  lastFailure = WORK_LIMIT;
  private nextId = 0;
  // Work is counted, not timed, so that every machine gives the same findings.
  private left = Infinity;

  constructor(ranges: readonly { readonly least: number; readonly most: number }[]) {
    if (ranges.length > MOST_VARIABLES) throw new RangeError("the variables of a term must fit a mask");
    const leaf = { op: "variable", args: [], coefficients: [] } as const;
    this.variables = ranges.map(({ least, most }, value) =>
      this.add(`x${value}`, { ...leaf, value }, 1 << value, between(least, most)),
    );
  }

  add(key: string | number, node: Omit<TermNode, "solver">, variables: number, range: IntegerSet): Term {
    const { op, args, coefficients, value } = node;
    const term = { solver: this, op, args, coefficients, value, id: this.nextId++, variables, range };
    if (this.terms.size >= MOST_REMEMBERED) this.terms.clear();
    this.terms.set(key, term);
    return term;
  }

  spend(work: number): void {
    this.left -= work;
    if (this.left < 0) throw new OutOfReach();
  }

  /**
   * Returns the result of `compute`, or undefined if it needs more than this much work or throws OutOfReach. The work
   * is also charged to the caller.
   */
  withBudget<T>(work: number, compute: () => T): T | undefined {
    const granted = Math.min(work, this.left);
    const kept = this.left === Infinity ? this.left : this.left - granted;
    this.left = granted;
    try {
      return compute();
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
      this.lastFailure = error.message;
      return undefined;
    } finally {
      this.left += kept;
    }
  }

  /** Like `withBudget`, but the work is not charged to the caller. It suits a result that many callers will share. */
  withOwnBudget<T>(work: number, compute: () => T): T | undefined {
    const kept = this.left;
    this.left = Infinity;
    try {
      return this.withBudget(work, compute);
    } finally {
      this.left = kept;
    }
  }

  /** Runs `compute`, and returns whether it finished within the budget. */
  finishes(work: number, compute: () => void): boolean {
    return this.withBudget(work, () => [compute()]) !== undefined;
  }
}
