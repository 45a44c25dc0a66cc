// Step facts say when a step cannot be carried out, and which instructions it emits. They are expressions over the
// query that takes the step, so the same facts can be evaluated for one query or given to the solver.
import { Action, type Memory, memory, type Ordering } from "legalgen/runtime";
import { type Expr, FALSE, field, IMMEDIATE_0, is, MEMORY, not, TRUE } from "./expr.js";
import { evaluatorFor } from "./interpreter.js";
import type { OpcodeSignature, Rule } from "./model.js";
import type { Query } from "./query.js";
import type { QueryExpr, StepFacts } from "./step-model.js";
import { takesStep, typesAfter } from "./steps.js";
import { evaluateType } from "./type-expr.js";

/** The outcome of one step on one query. */
export type StepResult =
  | { readonly verdict: "possible"; readonly emitted: readonly Query[]; readonly isGuess: boolean }
  | { readonly verdict: "impossible" | "unknown"; readonly reason: string };

export const EMITS_NOTHING: StepFacts = { obstacles: [], emissions: [] };

export const NO_FACTS_REASON = 'no "emits" or "steps" describes it';

export const UNDESCRIBED: StepFacts = {
  obstacles: [{ condition: TRUE, verdict: "unknown", reason: NO_FACTS_REASON }],
  emissions: [],
};

/** The immediates of the query that takes the step, for an emitted query that keeps them. */
export const keptImmediates = ({ immediateCount }: OpcodeSignature): Expr[] =>
  Array.from({ length: immediateCount }, (_, index) => field(IMMEDIATE_0 + index, "value"));

/**
 * The facts for a step that nothing describes. They say what the chain of plain `check` and `getChain` assumes: a step
 * that changes a type emits the next query of the chain, and a library call emits nothing.
 */
export function defaultFacts(
  opcode: number,
  signature: OpcodeSignature,
  rule: Rule,
  keepsImmediates: boolean,
): StepFacts {
  if (rule.action === Action.Libcall) return { ...EMITS_NOTHING, isGuess: true };
  if (!takesStep(rule) || signature.endsAfter.includes(rule.action)) return UNDESCRIBED;
  const after = typesAfter(rule, signature);
  const types = after.slice(0, signature.typeCount);
  const immediates = keepsImmediates ? keptImmediates(signature) : [];
  const access = { type: after[MEMORY]!, align: field(MEMORY, "align"), ordering: field(MEMORY, "ordering") };
  const hasAccess = { none: FALSE, required: TRUE, optional: not(is(field(MEMORY, "bits"), 0)) }[
    signature.memory
  ];
  const emissions = [
    { condition: hasAccess, query: { opcode, types, memory: access, immediates } },
    { condition: not(hasAccess), query: { opcode, types, memory: undefined, immediates } },
  ];
  return {
    obstacles: [],
    emissions: emissions.filter(({ condition }) => condition !== FALSE),
    isGuess: true,
  };
}

export const NO_SUCH_EMITTED_TYPE = "it would emit a type that cannot exist";

/** A map key that is equal for equal queries. */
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

/** Evaluates the facts for one query. Each emitted query is listed once. */
export function carryOut({ obstacles, emissions, isGuess = false }: StepFacts, query: Query): StepResult {
  const value = evaluatorFor(query);
  const obstacle = obstacles.find(({ condition }) => value(condition));
  if (obstacle) return { verdict: obstacle.verdict, reason: obstacle.reason };
  const emitted = new Map<string, Query>();
  for (const emission of emissions) {
    if (!value(emission.condition)) continue;
    const next = evaluateQuery(emission.query, value);
    if (!next) return { verdict: "unknown", reason: NO_SUCH_EMITTED_TYPE };
    emitted.set(queryKey(next), next);
  }
  return { verdict: "possible", emitted: [...emitted.values()], isGuess };
}
