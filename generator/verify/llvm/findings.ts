// Turns the failed runs of LLVM's legalizer into findings: blames a rule for each, and keeps one finding for each rule.
import { Action, actionOf, formatStep } from "legalgen/runtime";
import type { Description } from "../../core/description.js";
import { evaluatorFor } from "../../core/interpreter.js";
import type { Allowance, Target } from "../../core/model.js";
import { formatQuery } from "../../core/query.js";
import { apply } from "../../core/step-tree.js";
import { groupedBy } from "../../support/collections.js";
import { byPlace, locate, type Position, positionKey } from "../../support/position.js";
import { type Finding, listed, withExtent } from "../audit/findings.js";
import { type Explanation, explanationOf, formatExplanation, isRefused, trace } from "../explain.js";
import { allowedBy } from "../queries/subject.js";
import { type Answer, isFromCxx } from "./answers.js";
import { backendOf } from "./legalizer.js";
import { mirFile } from "./mir.js";
import type { Trial } from "./trial.js";
import { bySize, isTranslated, rarityOf } from "./witnesses.js";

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

const opcodeName = ({ opcodes }: Target, { query }: Answer) => opcodes[query.opcode]!.signature.name;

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
const earlierImpossibleStep = (target: Target, path: readonly Answer[]): Answer | undefined =>
  path.find((each) => each !== path.at(-1) && reasonInFacts(target, each));

/** LLVM gave up on the last query of the path, because the rules refuse it or the C++ rules fail on it. */
function unhandled(target: Target, path: readonly Answer[]): RunFault | undefined {
  const [first, last] = [path[0]!, path.at(-1)!];
  const promise = target.opcodes[first.query.opcode]!.entry?.mustHandle?.condition;
  if (!promise || !evaluatorFor(first.query)(promise)) return undefined;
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

/** A fault, with the function that showed it. */
export interface Sighting extends RunFault {
  readonly target: Target;
  readonly body: readonly string[];
}

export interface LlvmFinding extends Finding {
  /** The text of a `.mir` file that reproduces the finding. */
  readonly mir: string;
  /** If LLVM reached the fault only after steps that the step facts call impossible: the rules of those steps. */
  readonly follows?: readonly Position[];
}

const NOT_FROM_IR =
  "this query does not come straight from IR, but a combiner or another step may produce it";

function findingOf(description: Description, sightings: readonly Sighting[]): LlvmFinding {
  const rarity = ({ target, path: [first] }: Sighting) => rarityOf(target, first!.query);
  const isBetterWitness = (a: Sighting, b: Sighting) =>
    (rarity(a) - rarity(b) || a.path.length - b.path.length || bySize(a.path[0]!.query, b.path[0]!.query)) <
    0;
  const best = sightings.reduce((a, b) => (isBetterWitness(b, a) ? b : a));
  const { target, code, message, path, end, blamed, body } = best;
  const diagnostic = { code, severity: "error", message, position: blamed.rule.origin.position! } as const;
  const uses = sightings.map(({ target, blamed: { query } }) => ({ target, opcode: query.opcode, query }));
  const chain = explanationOf(target, {
    steps: path.map((answer) => ({ ...answer, fault: undefined })),
    end,
  });
  const causes = sightings.map((each) => earlierImpossibleStep(each.target, each.path)?.rule.origin.position);
  return {
    ...(causes.every((cause) => cause !== undefined) && { follows: [...new Set(causes)] }),
    ...withExtent(description, diagnostic, uses, target.subtarget === undefined ? target.features : []),
    ...(!isTranslated(opcodeName(target, path[0]!), path[0]!.query) && { hint: NOT_FROM_IR }),
    witness: chain.steps[0]!.query,
    subtarget: target.subtarget,
    chain,
    mir: mirFile(backendOf(target), body, [`${message} [${code}]`, ...formatExplanation(chain)]),
  };
}

/** Returns one finding for each rule and code, with the witness that a program is most likely to contain. */
export function findingsOf(description: Description, sightings: readonly Sighting[]): LlvmFinding[] {
  const groups = groupedBy(
    sightings,
    ({ code, blamed }) => `${code} ${positionKey(blamed.rule.origin.position!)}`,
  );
  return groups.map((group) => findingOf(description, group)).sort(byPlace);
}

/** Whether the rule that `other` blames is on the chain of `finding`. */
function passesThrough(finding: Finding, other: Finding): boolean {
  const { file, line, column } = locate(other.position);
  return !!finding.chain?.steps.some(
    ({ source }) => source?.file === file && source.line === line && source.column === column,
  );
}

/** The two checks may blame different rules of one loop, or of one path to a refused instruction. */
const isSameFault = (a: Finding, b: Finding): boolean =>
  a.code === b.code &&
  (positionKey(a.position) === positionKey(b.position) ||
    (a.code !== "impossible-step" && passesThrough(a, b) && passesThrough(b, a)));

/**
 * Leaves out each of `others` that shows the same fault as one of LLVM's findings. LLVM's finding is the one to keep,
 * since it comes with a `.mir` file. Its hint names any further opcodes for which `--deep` found the fault.
 * A hang or a refusal in LLVM is left out instead if it only follows from an impossible step in `others`.
 */
export function withoutDuplicates(
  others: readonly Finding[],
  ofLlvm: readonly LlvmFinding[],
): { others: Finding[]; ofLlvm: LlvmFinding[] } {
  const opcodesOf = ({ affects = [] }: Finding) => affects.map(({ opcode }) => opcode);
  function merged(finding: LlvmFinding): LlvmFinding {
    const alike = others.filter((other) => isSameFault(finding, other));
    const further = alike.flatMap(opcodesOf).filter((opcode) => !opcodesOf(finding).includes(opcode));
    if (further.length === 0) return finding;
    return {
      ...finding,
      hint: [`--deep also finds this for ${listed(further)}`, finding.hint ?? []].flat().join("; "),
    };
  }
  const impossible = new Set(
    others.filter(({ code }) => code === "impossible-step").map(({ position }) => positionKey(position)),
  );
  const isConsequence = ({ code, follows }: LlvmFinding) =>
    code !== "impossible-step" && follows?.every((position) => impossible.has(positionKey(position)));
  const kept = ofLlvm.filter((finding) => !isConsequence(finding));
  return {
    others: others.filter((other) => !kept.some((finding) => isSameFault(finding, other))),
    ofLlvm: kept.map(merged),
  };
}
