// Takes a query, and gives all that legalizing it leads to: its step, the instructions that the step emits, and theirs.
import { Action, actionOf, type Step } from "legalgen/runtime";
import { memoized } from "../support/collections.js";
import { decidingRule, stepOf } from "./interpreter.js";
import type { Rule, Target } from "./model.js";
import type { Query } from "./query.js";
import { carryOut, EMITS_NOTHING, queryKey, type StepResult, unknownStep } from "./step-facts.js";
import type { StepFacts } from "./step-model.js";
import { faultsOf } from "./steps.js";

/** A query, its answer, and what comes of the step. */
export interface Application {
  readonly query: Query;
  readonly rule: Rule;
  readonly step: Step;
  /** Undefined if the answer is no step: Legal, Unsupported or NotFound. */
  readonly result: StepResult | undefined;
}

export interface StepTree extends Application {
  readonly children: readonly StepTree[];
  /**
   * Why the step is not followed. `cycle`: the query is one of its own ancestors. `repeat`: it stands earlier in
   * the tree. `artifact`: it may fold away. `limit`: the tree is too large.
   */
  readonly cut: "cycle" | "repeat" | "artifact" | "limit" | undefined;
}

const MOST_NODES = 2000;
const DEEPEST = 200;

export const isCarriedOut = (action: Action): boolean => action > Action.Legal && action < Action.Unsupported;

export const isRefused = ({ step }: Application): boolean => actionOf(step) >= Action.Unsupported;

export const emittedBy = ({ result }: Application): readonly Query[] =>
  result?.verdict === "possible" ? result.emitted : [];

/** A step that makes no sense is for plain `check` to report, so here it is unknown. */
function readFacts({ steps }: Target, opcode: number, rule: Rule): StepFacts {
  if (!isCarriedOut(rule.action)) return EMITS_NOTHING;
  const { obstacles, emissions } = steps?.factsOf(opcode, rule) ?? unknownStep("there are no step facts");
  const senseless = faultsOf(rule).map(
    ({ condition, reason }) => ({ condition, verdict: "unknown", reason: `the step ${reason}` }) as const,
  );
  return { obstacles: [...senseless, ...obstacles], emissions };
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

/** `rule` is the description's own unless another is given. */
export function apply(
  target: Target,
  query: Query,
  rule = decidingRule(target.opcodes[query.opcode]!.rules, query),
): Application {
  const step = stepOf(rule, query);
  const takesOne = isCarriedOut(actionOf(step));
  const result = takesOne ? carryOut(factsOfRule(target, query.opcode, rule), query) : undefined;
  return { query, rule, step, result };
}

export function stepTree(target: Target, start: Query): StepTree {
  const [ancestors, seen] = [new Set<string>(), new Set<string>()];
  function reasonToCut(application: Application, key: string): StepTree["cut"] {
    if (ancestors.size > 0 && target.steps?.isArtifact(application.query.opcode)) return "artifact";
    if (emittedBy(application).length === 0) return undefined;
    if (ancestors.has(key)) return "cycle";
    if (seen.has(key)) return "repeat";
    return seen.size >= MOST_NODES || ancestors.size >= DEEPEST ? "limit" : undefined;
  }
  function grow(query: Query): StepTree {
    const [application, key] = [apply(target, query), queryKey(query)];
    const cut = reasonToCut(application, key);
    if (cut) return { ...application, children: [], cut };
    seen.add(key);
    ancestors.add(key);
    const children = emittedBy(application).map(grow);
    ancestors.delete(key);
    return { ...application, children, cut };
  }
  return grow(start);
}

const CUTS = {
  cycle: "leads back to itself",
  repeat: "as above",
  artifact: "may fold away",
  limit: "not followed further",
};

/** What there is to say of a node beyond its answer. */
export function remarkOn({ cut, result }: StepTree): string | undefined {
  if (cut) return CUTS[cut];
  return result && result.verdict !== "possible" ? `${result.verdict}: ${result.reason}` : undefined;
}

/** Whether the legalizer gives up at this node, or never gets past it. */
export const isFailure = (node: StepTree): boolean =>
  node.cut ? node.cut === "cycle" : isRefused(node) || node.result?.verdict === "impossible";
