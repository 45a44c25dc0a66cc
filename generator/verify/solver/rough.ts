// The arithmetic of rules saturates at the largest safe integer, where the laws of algebra fail. A term that might
// saturate is kept as an opaque "rough" term: the solver can evaluate it at a point and bound it, but never rewrites
// it.

import { applyOperator, LARGEST, type Operator } from "../../core/expr.js";
import { type IntegerSet, leastOf, mostOf } from "../../support/integer-sets.js";

/** A rough term's `value` is its operator's index here. */
export const ROUGH_OPERATORS = [
  "add",
  "subtract",
  "multiply",
  "divide",
  "remainder",
  "nextPow2",
  "less",
  "equal",
  "isPow2",
] as const satisfies Operator[];

export type RoughOperator = (typeof ROUGH_OPERATORS)[number];

/**
 * The set from `least` to `most`. `nextPow2` can give 2^53, where the exclusive end must be 2 higher to be
 * representable.
 */
const upTo = (least: number, most: number): IntegerSet => [least + 0, most > LARGEST ? most + 2 : most + 1];

/** A superset of the operator's results on members of the two sets. */
export function roughRange(op: RoughOperator, a: IntegerSet, b: IntegerSet): IntegerSet {
  const corners = [leastOf(a), mostOf(a)].flatMap((x) =>
    [leastOf(b), mostOf(b)].map((y) => applyOperator(op, x, y, 0)),
  );
  const isExact = leastOf(a) === mostOf(a) && leastOf(b) === mostOf(b);
  const magnitude = Math.max(-leastOf(a), mostOf(a));
  if (!isExact && op === "equal") return upTo(0, +(leastOf(a) <= mostOf(b) && leastOf(b) <= mostOf(a)));
  if (!isExact && op === "isPow2") return upTo(0, +(mostOf(a) > 0));
  if (!isExact && op === "remainder") {
    const most = Math.min(magnitude, Math.max(1, -leastOf(b), mostOf(b)) - 1);
    return upTo(leastOf(a) < 0 ? -most : 0, mostOf(a) > 0 ? most : 0);
  }
  if (!isExact && op === "divide" && leastOf(b) <= 0 && mostOf(b) >= 0) return upTo(-magnitude, magnitude);
  // The other operators are monotonic in each argument.
  return upTo(Math.min(...corners), Math.max(...corners));
}
