// The results of `explain --emits` and `explain --deep`: what one step emits, and the whole tree of a query's steps.
import { actionOf, formatStep, newTypeOf, type Step, typeIndexOf } from "legalgen/runtime";
import { TRUE } from "../../core/expr.js";
import { decidingRule, stepOf } from "../../core/interpreter.js";
import type { Rule, Target } from "../../core/model.js";
import { formatQuery, type Query } from "../../core/query.js";
import { NO_FACTS_REASON } from "../../core/step-facts.js";
import { apply, isFailure, isRefused, remarkOn, type StepTree, stepTree } from "../../core/step-tree.js";
import { literalType } from "../../core/type-expr.js";
import { memoized } from "../../support/collections.js";
import { type ExplainedStep, formatDecider, sourceOf } from "../explain.js";

/** A step tree as plain data, which can be printed as JSON. */
export interface ExplainedTree extends Omit<ExplainedStep, "fault"> {
  /** Why the step is impossible, unknown, guessed or not followed here. */
  readonly remark: string | undefined;
  /** Whether the legalizer gives up at this step, or loops for ever. */
  readonly fails: boolean;
  readonly emits: readonly ExplainedTree[];
}

export interface ExplainedEmits {
  readonly answer: string;
  /** The emitted queries with `; ` between them, or `nothing`, `impossible` or `unknown`. */
  readonly outcome: string;
  /** Why the step is impossible or unknown. */
  readonly reason: string | undefined;
}

/** A stand-in rule for a step that the user names. It is memoized because step facts are cached by rule. */
const ruleThatAnswers = memoized(
  (step: Step): Rule => ({
    condition: TRUE,
    action: actionOf(step),
    typeIndex: typeIndexOf(step),
    newType: newTypeOf(step) ? literalType(newTypeOf(step)) : undefined,
    origin: { kind: "default", name: "the given step", position: undefined, mentions: 0, allow: [] },
  }),
);

/** Prefers the description's own rule if that gives the step, since the rule may have an `emits`. */
function ruleFor(target: Target, query: Query, step: Step | undefined): Rule {
  const own = decidingRule(target.opcodes[query.opcode]!.rules, query);
  return step === undefined || step === stepOf(own, query) ? own : ruleThatAnswers(step);
}

/**
 * What one step emits. By default the step is the description's answer. A step without facts is `unknown`, not
 * guessed.
 */
export function explainEmits(target: Target, query: Query, step?: Step): ExplainedEmits {
  const application = apply(target, query, ruleFor(target, query, step));
  const answer = formatStep(target.pointers, step ?? application.step);
  const { result } = application;
  if (!result)
    return { answer, outcome: isRefused(application) ? "impossible" : "nothing", reason: undefined };
  if (result.verdict !== "possible") return { answer, outcome: result.verdict, reason: result.reason };
  if (result.isGuess) return { answer, outcome: "unknown", reason: NO_FACTS_REASON };
  const emitted = result.emitted.map((each) => formatQuery(target, each)).sort();
  return { answer, outcome: emitted.join("; ") || "nothing", reason: undefined };
}

/** Follows the query's step, and that of every instruction that it emits, to their ends. */
export function explainTree(target: Target, query: Query): ExplainedTree {
  const explained = (node: StepTree): ExplainedTree => ({
    query: formatQuery(target, node.query),
    answer: formatStep(target.pointers, node.step),
    rule: node.rule.origin.name,
    source: sourceOf(node.rule.origin),
    remark: remarkOn(node),
    fails: isFailure(node),
    emits: node.children.map(explained),
  });
  return explained(stepTree(target, query));
}

export const hasFailure = ({ fails, emits }: ExplainedTree): boolean => fails || emits.some(hasFailure);

/** One line for each query, indented below the step that emits it. */
export function formatTree(tree: ExplainedTree): string[] {
  const rowsOf = (node: ExplainedTree, indent: string): [string, ExplainedTree][] => [
    [`${indent}${node.query} -> ${node.answer}`, node],
    ...node.emits.flatMap((child) => rowsOf(child, `${indent}  `)),
  ];
  const rows = rowsOf(tree, "");
  const width = rows.reduce((most, [text]) => Math.max(most, text.length), 0);
  return rows.map(
    ([text, node]) =>
      `${text.padEnd(width)}  # ${formatDecider(node)}${node.remark ? `; ${node.remark}` : ""}`,
  );
}
