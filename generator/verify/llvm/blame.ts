// Decides whether a run of LLVM's legalizer shows a fault of the description, and which rule is to blame.
import { Action, actionOf, formatStep } from "legalgen/runtime";
import { evaluatorFor } from "../../core/interpreter.js";
import type { Allowance, Target } from "../../core/model.js";
import { formatQuery, type Query } from "../../core/query.js";
import { apply } from "../../core/step-tree.js";
import { type Explanation, isRefused, trace } from "../explain.js";
import { allowedBy } from "../queries/subject.js";
import { type Answer, isFromCxx } from "./answers.js";
import type { RunEnding } from "./legalizer.js";

/** One run of LLVM on one function. */
export interface Trial {
  readonly body: readonly string[];
  readonly ending: RunEnding;
  /** LLVM's error message, or empty if there was none. */
  readonly note: string;
  /** The answers from the first query to the faulty one. A repeated query is represented by the same object. */
  readonly path: readonly Answer[];
}

/** What went wrong in one run. */
export interface RunFault {
  readonly code: "impossible-step" | "emitted-unhandled" | "emitted-cycle";
  readonly message: string;
  /** The answer whose rule the finding points at. */
  readonly blamed: Answer;
  /** The answers from the first query to the fault. */
  readonly path: readonly Answer[];
  readonly end: Explanation["end"];
}

const IMPOSSIBLE = {
  failure: "LLVM cannot carry out the step",
  crash: "the step crashes LLVM",
  malformed: "LLVM's machine verifier rejects what the step leaves",
};

/** The function of LLVM that carries out each action. */
const CARRIED_OUT_BY: Partial<Record<Action, string>> = {
  [Action.NarrowScalar]: "LegalizerHelper::narrowScalar",
  [Action.WidenScalar]: "LegalizerHelper::widenScalar",
  [Action.FewerElements]: "LegalizerHelper::fewerElementsVector",
  [Action.MoreElements]: "LegalizerHelper::moreElementsVector",
  [Action.Bitcast]: "LegalizerHelper::bitcast",
  [Action.Lower]: "LegalizerHelper::lower",
  [Action.Libcall]: "LegalizerHelper::libcall",
  [Action.Custom]: "the back end's legalizeCustom",
};

const isRefusal = ({ step }: Answer) => actionOf(step) >= Action.Unsupported;

/** Whether the answer is a step that a rule of the description asked for. Only such an answer can be blamed. */
const isDescribedStep = (answer: Answer) => !isRefusal(answer) && !isFromCxx(answer);

/** Whether the `mustHandle` of the query's entry covers the query. */
export function isPromised({ opcodes }: Target, query: Query): boolean {
  const promise = opcodes[query.opcode]!.entry?.mustHandle?.condition;
  return !!promise && !!evaluatorFor(query)(promise);
}

function isAllowed(target: Target, code: string, { query, rule }: Answer): boolean {
  const ofEntry: readonly Allowance[] = target.opcodes[query.opcode]!.entry?.allow ?? [];
  return evaluatorFor(query)(allowedBy([...target.allow, ...ofEntry, ...rule.origin.allow], code)) > 0;
}

/** Why the step facts say that the step is impossible, if they do. LLVM itself refuses a step without a reason. */
function reasonInFacts(target: Target, answer: Answer): string | undefined {
  const result = isDescribedStep(answer) ? apply(target, answer.query, answer.rule).result : undefined;
  return result?.verdict === "impossible" ? result.reason : undefined;
}

/** LLVM carries out some impossible steps, and trips over the malformed result only at a later step. */
export const earlierImpossibleStep = (target: Target, path: readonly Answer[]): Answer | undefined =>
  path.find((each) => each !== path.at(-1) && reasonInFacts(target, each));

/** LLVM gave up on the last query of the path, because the rules refuse it or the C++ rules fail on it. */
function unhandled(target: Target, path: readonly Answer[]): RunFault | undefined {
  const [first, last] = [path[0]!, path.at(-1)!];
  if (!isPromised(target, first.query)) return undefined;
  // The plain check already reports this case, as `unhandled`.
  if (isRefused(trace(target, first.query))) return undefined;
  const code = "emitted-unhandled";
  const blamed =
    path.findLast((each) => isDescribedStep(each) && each.query.opcode !== last.query.opcode) ?? first;
  if ([first, blamed, last].some((each) => isAllowed(target, code, each))) return undefined;
  const outcome = isRefusal(last) ? `is ${formatStep(target.pointers, last.step)}` : "fails in its C++ rules";
  const message = `the step emits an instruction that ends without a way to legalize it: ${formatQuery(target, last.query)} ${outcome}`;
  return { code, message, blamed, path, end: "done" };
}

/** Orders answers in a way that does not change when entries move within a description. */
function byOpcodeAndRule({ opcodes }: Target, a: Answer, b: Answer): number {
  const [first, second] = [opcodes[a.query.opcode]!, opcodes[b.query.opcode]!];
  if (first !== second) return first.signature.name < second.signature.name ? -1 : 1;
  return first.rules.indexOf(a.rule) - first.rules.indexOf(b.rule);
}

function loop(target: Target, whole: readonly Answer[]): RunFault | undefined {
  const code = "emitted-cycle";
  const last = whole.at(-1)!;
  const [entered, repeated] = [whole.indexOf(last), whole.indexOf(last, whole.indexOf(last) + 1)];
  const path = repeated < 0 ? whole : whole.slice(0, repeated + 1);
  const round = path.slice(repeated < 0 ? 0 : entered).filter((each) => !isRefusal(each));
  if (round.length === 0 || round.some((each) => isAllowed(target, code, each))) return undefined;
  // A loop is blamed on the same rule wherever it is entered. A loop within the C++ rules is blamed on its way in.
  const inRound = round.filter(isDescribedStep).sort((a, b) => byOpcodeAndRule(target, a, b))[0];
  const blamed = (repeated >= 0 && inRound) || path.findLast(isDescribedStep);
  if (!blamed) return undefined;
  if (repeated < 0)
    return { code, message: "LLVM's steps do not come to an end", blamed, path, end: "limit" };
  const again = path.findIndex((each, at) => path.indexOf(each) < at && round.includes(each));
  const message = "the steps emit an earlier query again, so LLVM hangs";
  return { code, message, blamed, path: again < 0 ? path : path.slice(0, again + 1), end: "cycle" };
}

/** Returns undefined if the run succeeded, was inconclusive, or shows a fault that the description allows. */
export function faultOf(target: Target, { ending, note, path }: Trial): RunFault | undefined {
  if (ending === "done" || ending === "unbuilt" || ending === "large") return undefined;
  const fault = (code: RunFault["code"], blamed: Answer, ...parts: (string | undefined)[]) =>
    isAllowed(target, code, blamed)
      ? undefined
      : ({ code, message: parts.filter(Boolean).join(": "), blamed, path, end: "done" } as const);

  if (ending === "loop") return loop(target, path);
  if (ending === "failure" && !isDescribedStep(path.at(-1)!)) return unhandled(target, path);
  const blamed = path.findLast(isDescribedStep);
  if (!blamed) return undefined;
  if (ending === "stall")
    return fault("emitted-cycle", blamed, "LLVM hangs in the step, or in folding what it leaves");
  const earlier = earlierImpossibleStep(target, path);
  if (earlier)
    return fault(
      "impossible-step",
      earlier,
      "LLVM fails later on, and the step facts call this step impossible",
      reasonInFacts(target, earlier),
    );
  const refusal = `${CARRIED_OUT_BY[blamed.rule.action]} is unable to legalize ${formatQuery(target, blamed.query)}`;
  const reason = ending === "failure" ? (reasonInFacts(target, blamed) ?? refusal) : note;
  return fault("impossible-step", blamed, IMPOSSIBLE[ending], reason);
}
