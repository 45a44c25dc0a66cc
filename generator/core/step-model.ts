// The shape of step facts. step-facts.ts gives them their meaning.
import type { Expr } from "./expr.js";
import type { TypeExpr } from "./type-expr.js";

/** A query whose operands depend on another query. */
export interface QueryExpr {
  readonly opcode: number;
  readonly types: readonly TypeExpr[];
  readonly memory: { readonly type: TypeExpr; readonly align: Expr; readonly ordering: Expr } | undefined;
  /** Empty unless the opcode's rules read them. */
  readonly immediates: readonly Expr[];
}

/** A condition under which the step gives no list of instructions. */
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
  /** The first whose condition holds decides. */
  readonly obstacles: readonly Obstacle[];
  /** If no obstacle holds, the step leaves behind each of these whose condition holds. */
  readonly emissions: readonly Emission[];
}
