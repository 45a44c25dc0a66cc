// The types of step facts, which step-facts.ts evaluates. They are in a file of their own because model.ts imports them.
import type { Expr } from "./expr.js";
import type { TypeExpr } from "./type-expr.js";

/** An emitted query, whose operands are expressions over the query that takes the step. */
export interface QueryExpr {
  readonly opcode: number;
  readonly types: readonly TypeExpr[];
  readonly memory: { readonly type: TypeExpr; readonly align: Expr; readonly ordering: Expr } | undefined;
  /** Empty unless the opcode's rules or step facts read its immediates. */
  readonly immediates: readonly Expr[];
}

/** A condition under which the step is impossible, or its outcome is unknown. */
export interface Obstacle {
  readonly condition: Expr;
  readonly verdict: "impossible" | "unknown";
  readonly reason: string;
}

export interface Emission {
  readonly condition: Expr;
  readonly query: QueryExpr;
}

export interface StepFacts {
  /** The first obstacle whose condition holds decides the outcome. */
  readonly obstacles: readonly Obstacle[];
  /** If no obstacle holds, the step emits each query whose condition holds. */
  readonly emissions: readonly Emission[];
  /** Set for the default facts, which stand in where nothing describes the step. */
  readonly isGuess?: boolean;
}
