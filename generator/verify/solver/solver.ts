// The state of one run of the solver: its variables, the terms made so far, and the work that is left.
// Every term knows its solver, so whatever is given a term, a formula or a region is given the solver too.
import { between, type IntegerSet } from "../../support/integer-sets.js";

export interface TermNode {
  readonly solver: Solver;
  readonly op: "constant" | "variable" | "sum" | "product" | "divide" | "remainder" | "nextPow2" | "rough";
  readonly args: readonly Term[];
  /** A sum has one for each argument. */
  readonly coefficients: readonly number[];
  /** The value of a constant, the index of a variable, the constant part of a sum, or the operator of a rough term. */
  readonly value: number;
}

/** An integer that depends on the variables. terms.ts makes them. */
export interface Term extends TermNode {
  readonly id: number;
  /** Bit n is set if the term reads variable n. */
  readonly variables: number;
  /** Holds every value that the term can have. */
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
  /** By the key that terms.ts gives each, so that equal terms are one object. */
  readonly terms = new Map<string | number, Term>();
  /** What atoms.ts found when it solved a test for its one variable. */
  readonly solutions = new Map<string, IntegerSet | undefined>();
  /** Facts that solve.ts found no point for: Infinity if there is none, or else the work that was not enough. */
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

  /** What `reason` returns, or undefined if it needs more than this much work or arithmetic that is out of reach. */
  withBudget<T>(work: number, reason: () => T): T | undefined {
    const granted = Math.min(work, this.left);
    const kept = this.left === Infinity ? this.left : this.left - granted;
    this.left = granted;
    try {
      return reason();
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
      this.lastFailure = error.message;
      return undefined;
    } finally {
      this.left += kept;
    }
  }

  /** Like `withBudget`, but the work is not charged to the caller. It suits a result that many callers will share. */
  withOwnBudget<T>(work: number, reason: () => T): T | undefined {
    const kept = this.left;
    this.left = Infinity;
    try {
      return this.withBudget(work, reason);
    } finally {
      this.left = kept;
    }
  }

  /** Whether `reason` came to its end within the budget. */
  finishes(work: number, reason: () => void): boolean {
    return this.withBudget(work, () => [reason()]) !== undefined;
  }
}
