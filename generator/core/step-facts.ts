// What a step does: when it cannot be carried out, and which instructions it leaves behind. The facts are
// expressions over the query that takes the step, so they serve one query and the solver alike.
import { type Memory, memory, type Ordering } from "legalgen/runtime";
import { type Expr, TRUE } from "./expr.js";
import { evaluatorFor } from "./interpreter.js";
import type { Query } from "./query.js";
import type { QueryExpr, StepFacts } from "./step-model.js";
import { evaluateType } from "./type-expr.js";

/** What comes of one step on one query. */
export type StepResult =
  | { readonly verdict: "possible"; readonly emitted: readonly Query[] }
  | { readonly verdict: "impossible" | "unknown"; readonly reason: string };

export const EMITS_NOTHING: StepFacts = { obstacles: [], emissions: [] };

export const unknownStep = (reason: string): StepFacts => ({
  obstacles: [{ condition: TRUE, verdict: "unknown", reason }],
  emissions: [],
});

/** Equal queries have equal keys. */
export const queryKey = ({ opcode, types, memory, immediates = [] }: Query): string =>
  `${opcode} ${types} ${memory || ""} ${immediates}`;

function evaluateAccess(access: NonNullable<QueryExpr["memory"]>, value: (expr: Expr) => number) {
  try {
    return memory(evaluateType(access.type, value), value(access.align), value(access.ordering) as Ordering);
  } catch {
    return undefined;
  }
}

/** Undefined if one of the types, or the memory operand, cannot exist. */
function evaluateQuery(query: QueryExpr, value: (expr: Expr) => number): Query | undefined {
  const types = query.types.map((type) => evaluateType(type, value));
  const access: Memory | undefined = query.memory && evaluateAccess(query.memory, value);
  const exists = types.every(Boolean) && (access || !query.memory);
  const immediates = query.immediates.length > 0 ? query.immediates.map(value) : undefined;
  return exists ? { opcode: query.opcode, types, memory: access, immediates } : undefined;
}

/** The result of a step that has these facts. Each emitted query is listed once. */
export function carryOut({ obstacles, emissions }: StepFacts, query: Query): StepResult {
  const value = evaluatorFor(query);
  const obstacle = obstacles.find(({ condition }) => value(condition));
  if (obstacle) return { verdict: obstacle.verdict, reason: obstacle.reason };
  const emitted = new Map<string, Query>();
  for (const emission of emissions) {
    if (!value(emission.condition)) continue;
    const next = evaluateQuery(emission.query, value);
    if (!next) return { verdict: "unknown", reason: "it would emit a type that cannot exist" };
    emitted.set(queryKey(next), next);
  }
  return { verdict: "possible", emitted: [...emitted.values()] };
}
