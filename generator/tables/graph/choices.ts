// Takes a `?:` out of an expression, so that the graph branches on its condition and no query has to compute it.
import { type Expr, rebuild } from "../../core/expr.js";

/** Each condition may double the work, so expressions with more than this many are left as they are. */
const MOST_CONDITIONS = 6;
/** The same for expressions of more parts than this, which are walked once for each case. */
const MOST_WEIGHT = 2000;

/** The outermost condition of a `?:` in the expressions that is worth branching on. */
export function firstChoice(exprs: readonly Expr[], isCheap: (condition: Expr) => boolean): Expr | undefined {
  const parts = new Set(exprs);
  const conditions = new Set<Expr>();
  for (const part of parts) {
    if (!("args" in part)) continue;
    if (part.weight > MOST_WEIGHT) return undefined;
    if (part.op === "select" && isCheap(part.args[0]!)) conditions.add(part.args[0]!);
    for (const arg of part.args) parts.add(arg);
  }
  return conditions.size <= MOST_CONDITIONS ? [...conditions][0] : undefined;
}

/** The expression with each `?:` on this condition replaced by one of its sides. */
export function chosen(expr: Expr, condition: Expr, holds: boolean): Expr {
  if (!("args" in expr)) return expr;
  if (expr.op === "select" && expr.args[0] === condition)
    return chosen(expr.args[holds ? 1 : 2]!, condition, holds);
  return rebuild(
    expr,
    expr.args.map((arg) => chosen(arg, condition, holds)),
  );
}
