// Follows one query's chain of steps with the interpreter, and records the rule behind each step. This serves
// `explain`, and confirms the witnesses of `check`.
import {
  Action,
  actionOf,
  followSteps,
  formatStep,
  type Memory,
  type Step,
  type Type,
} from "legalgen/runtime";
import { all, type Expr, not } from "../core/expr.js";
import { decidingRule, evaluatorFor, stepOf } from "../core/interpreter.js";
import type { OpcodeSignature, Origin, Rule, Target } from "../core/model.js";
import { formatQuery, type Query, queryOf } from "../core/query.js";
import { couplingOf, faultsOf, stepsToItself } from "../core/steps.js";
import { type Location, lineAt, locate } from "../support/position.js";

/** Long enough for a chain that passes through every lane count. */
const LONGEST_CHAIN = 1 << 16;
const MOST_SHOWN = 24;

export interface TracedStep {
  readonly query: Query;
  readonly rule: Rule;
  readonly step: Step;
  /** Why the step is invalid, if it is. */
  readonly fault: string | undefined;
}

export interface Trace {
  readonly steps: readonly TracedStep[];
  /**
   * `done`: the last step changes no type. `invalid`: the last step is invalid. `cycle`: the last step leads to an
   * earlier query. `limit`: the chain was cut off.
   */
  readonly end: "done" | "invalid" | "cycle" | "limit";
}

export interface ExplainedStep {
  readonly query: string;
  readonly answer: string;
  /** The name of the rule or table that decided. */
  readonly rule: string;
  /** The rule's location and source line. Missing for an opcode that has no entry. */
  readonly source: (Location & { readonly text: string }) | undefined;
  readonly fault: string | undefined;
}

/** A chain as plain data, which can be printed as JSON. */
export interface Explanation {
  readonly steps: readonly ExplainedStep[];
  readonly end: Trace["end"];
}

/**
 * The condition that an ill-formed query steps to itself. If an earlier step produced that query, the rule was not
 * written for it, so this counts as a cycle rather than as an invalid step.
 */
export const getsStuck = (rule: Rule, { wellFormed }: OpcodeSignature): Expr =>
  all([stepsToItself(rule), not(wellFormed)]);

/** Follows the query's chain. Pass `answer` to take the steps from compiled tables instead of the interpreter. */
export function trace(target: Target, start: Query, limit = LONGEST_CHAIN, answer = stepOf): Trace {
  const { signature, rules } = target.opcodes[start.opcode]!;
  const steps: TracedStep[] = [];
  let isStuck = false;
  function ask(opcode: number, ...operands: number[]): Step {
    const types = operands.slice(0, signature.typeCount) as Type[];
    const access = operands[signature.typeCount] as Memory | undefined;
    const query = queryOf(signature, opcode, types, access, start.immediates);
    const rule = decidingRule(rules, query);
    const step = answer(rule, query);
    const value = evaluatorFor(query);
    const reason = faultsOf(rule).find(({ condition }) => value(condition))?.reason;
    isStuck = !!reason && steps.length > 0 && !!value(getsStuck(rule, signature));
    const fault = isStuck ? undefined : reason;
    steps.push({ query, rule, step, fault });
    return fault || isStuck ? (Action.Unsupported as Step) : step;
  }
  const operands = start.memory ? [...start.types, start.memory] : start.types;
  const { end } = followSteps(ask, couplingOf(signature), start.opcode, operands, limit);
  return { steps, end: isStuck ? "cycle" : steps.at(-1)?.fault ? "invalid" : end };
}

/** Whether the chain ends in Unsupported or NotFound. */
export const isRefused = ({ steps }: Trace): boolean => actionOf(steps.at(-1)!.step) >= Action.Unsupported;

export const sourceOf = ({ position }: Origin): ExplainedStep["source"] =>
  position && { ...locate(position), text: lineAt(position).trim() };

export function explanationOf(target: Target, { steps, end }: Trace): Explanation {
  const explained = steps.map(({ query, rule: { origin }, step, fault }) => ({
    query: formatQuery(target, query),
    answer: formatStep(target.pointers, step),
    rule: origin.name,
    source: sourceOf(origin),
    fault,
  }));
  return { steps: explained, end };
}

/** Follows the query's steps to their end, or for `limit` steps. */
export const explain = (target: Target, query: Query, limit?: number): Explanation =>
  explanationOf(target, trace(target, query, limit));

/** A line that explains how the chain ends, unless it ends normally. */
export function closingLines({ steps, end }: Explanation | Trace): string[] {
  if (end === "invalid") return [`the last step ${steps.at(-1)!.fault}`];
  if (end === "cycle") return ["the last step leads back to an earlier query"];
  return end === "limit" ? [`no end after ${steps.length.toLocaleString("en")} steps`] : [];
}

export const formatDecider = ({ rule, source }: Pick<ExplainedStep, "rule" | "source">): string =>
  source ? `${rule} at ${source.file}:${source.line}` : rule;

/** One line for each step. The middle of a long chain is left out. */
export function formatExplanation(explanation: Explanation): string[] {
  const { steps } = explanation;
  const skipped = Math.max(0, steps.length - MOST_SHOWN);
  const shown = steps.toSpliced(MOST_SHOWN / 2, skipped);
  const cases = shown.map(({ query, answer }) => `${query} -> ${answer}`);
  const width = Math.max(...cases.map((text) => text.length));
  const lines = shown.map((step, index) => `${cases[index]!.padEnd(width)}  # ${formatDecider(step)}`);
  if (skipped) lines.splice(MOST_SHOWN / 2, 0, `# ... ${skipped.toLocaleString("en")} more`);
  return [...lines, ...closingLines(explanation).map((line) => `# ${line}`)];
}
