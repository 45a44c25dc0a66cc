// Legalizing one query means taking its step, then legalizing every instruction that the step emits. That gives a
// tree of queries, which may repeat subtrees, contain a cycle, or grow without end.
//
// `StepTraversal` is a depth-first search of that tree which visits each distinct query once. Its caller says how to
// summarize a subtree: `stepTree` keeps the nodes for display, and `check --deep` keeps only the faults.
import { Action, actionOf, type Step } from "legalgen/runtime";
import { memoized } from "../support/collections.js";
import { decidingRule, stepOf } from "./interpreter.js";
import type { Rule, Target } from "./model.js";
import type { Query } from "./query.js";
import { readsImmediates } from "./query-expr.js";
import { carryOut, defaultFacts, EMITS_NOTHING, queryKey, type StepResult } from "./step-facts.js";
import type { StepFacts } from "./step-model.js";
import { faultsOf } from "./steps.js";

/** A query, its answer, and the outcome of that step. */
export interface Application {
  readonly query: Query;
  readonly rule: Rule;
  readonly step: Step;
  /** Undefined if the answer is Legal, Unsupported or NotFound, which leave nothing to carry out. */
  readonly result: StepResult | undefined;
}

export const isCarriedOut = (action: Action): boolean => action > Action.Legal && action < Action.Unsupported;

export const isRefused = ({ step }: Application): boolean => actionOf(step) >= Action.Unsupported;

const emittedBy = ({ result }: Application): readonly Query[] =>
  result?.verdict === "possible" ? result.emitted : [];

/** Plain `check` reports an invalid step, such as widening to a smaller type. Here its outcome is just unknown. */
function readFacts({ steps, opcodes }: Target, opcode: number, rule: Rule): StepFacts {
  if (!isCarriedOut(rule.action)) return EMITS_NOTHING;
  const own = opcodes[opcode]!;
  const facts =
    steps?.factsOf(opcode, rule) ?? defaultFacts(opcode, own.signature, rule, readsImmediates(own));
  const invalid = faultsOf(rule).map(
    ({ condition, reason }) => ({ condition, verdict: "unknown", reason: `the step ${reason}` }) as const,
  );
  return { ...facts, obstacles: [...invalid, ...facts.obstacles] };
}

const knownFacts = new WeakMap<Target, (opcode: number) => (rule: Rule) => StepFacts>();

export function factsOfRule(target: Target, opcode: number, rule: Rule): StepFacts {
  if (!knownFacts.has(target))
    knownFacts.set(
      target,
      memoized((opcode) => memoized((rule) => readFacts(target, opcode, rule))),
    );
  return knownFacts.get(target)!(opcode)(rule);
}

/** Takes one step. By default the rule is the one that the description has for the query. */
export function apply(
  target: Target,
  query: Query,
  rule = decidingRule(target.opcodes[query.opcode]!.rules, query),
): Application {
  const step = stepOf(rule, query);
  const hasOutcome = isCarriedOut(actionOf(step));
  const result = hasOutcome ? carryOut(factsOfRule(target, query.opcode, rule), query) : undefined;
  return { query, rule, step, result };
}

/**
 * Why a query's step is not followed. `cycle`: the query is its own ancestor. `artifact`: the instruction may fold
 * away. `limit`: the tree is too large.
 */
export type CutReason = "cycle" | "artifact" | "limit";

export interface TreeSummarizer<Summary> {
  followed(application: Application, children: readonly Summary[]): Summary;
  /** For a cycle, `loop` runs from the query's earlier occurrence to the step that emits it again. */
  cut(query: Query, reason: CutReason, loop: readonly Application[]): Summary;
  /** Adapts the summary of a query that was visited before. */
  repeated(summary: Summary): Summary;
}

const MOST_ANCESTORS = 200;

export class StepTraversal<Summary> {
  private readonly visited = new Map<string, Summary>();
  private readonly ancestors = new Map<string, Application>();

  constructor(
    private readonly target: Target,
    private readonly summarizer: TreeSummarizer<Summary>,
    private readonly mostQueries: number,
  ) {}

  visit(query: Query): Summary {
    const { target, summarizer, visited, ancestors } = this;
    if (ancestors.size > 0 && target.steps?.isArtifact(query.opcode))
      return summarizer.cut(query, "artifact", []);
    const key = queryKey(query);
    if (ancestors.has(key)) {
      const path = [...ancestors.values()];
      return summarizer.cut(query, "cycle", path.slice(path.indexOf(ancestors.get(key)!)));
    }
    if (visited.has(key)) return summarizer.repeated(visited.get(key)!);
    if (ancestors.size >= MOST_ANCESTORS || visited.size >= this.mostQueries)
      return summarizer.cut(query, "limit", []);
    const application = apply(target, query);
    ancestors.set(key, application);
    const children = emittedBy(application).map((emitted) => this.visit(emitted));
    ancestors.delete(key);
    visited.set(key, summarizer.followed(application, children));
    return visited.get(key)!;
  }
}

export interface StepTree extends Application {
  readonly children: readonly StepTree[];
  /** Why the children are left out. `repeat` means that they are shown earlier in the tree. */
  readonly cut: CutReason | "repeat" | undefined;
}

const MOST_SHOWN_QUERIES = 4000;

export function stepTree(target: Target, start: Query): StepTree {
  const summarizer: TreeSummarizer<StepTree> = {
    followed: (application, children) => ({ ...application, children, cut: undefined }),
    cut(query, reason) {
      const application = apply(target, query);
      const isLeaf = reason === "limit" && emittedBy(application).length === 0;
      return { ...application, children: [], cut: isLeaf ? undefined : reason };
    },
    repeated: (node) => (node.children.length > 0 ? { ...node, children: [], cut: "repeat" } : node),
  };
  return new StepTraversal(target, summarizer, MOST_SHOWN_QUERIES).visit(start);
}

const CUT_REMARKS = {
  cycle: "leads back to itself",
  repeat: "as above",
  artifact: "may fold away",
  limit: "not followed further",
};

/** The note that is printed beside a node: why it is cut off, impossible, unknown or guessed. */
export function remarkOn({ cut, result }: StepTree): string | undefined {
  if (cut) return CUT_REMARKS[cut];
  if (result?.verdict === "possible") return result.isGuess ? "guessed, as the step has no facts" : undefined;
  return result && `${result.verdict}: ${result.reason}`;
}

/** Whether the legalizer gives up at this node, or loops for ever. */
export const isFailure = (node: StepTree): boolean =>
  node.cut ? node.cut === "cycle" : isRefused(node) || node.result?.verdict === "impossible";
