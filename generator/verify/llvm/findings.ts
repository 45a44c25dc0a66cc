// Takes the faults of all runs; gives one finding for each rule and each way in which it goes wrong.
import { Action, actionOf } from "legalgen/runtime";
import type { Description } from "../../core/description.js";
import { evaluatorFor } from "../../core/interpreter.js";
import type { Allowance, Target } from "../../core/model.js";
import { groupedBy } from "../../support/collections.js";
import { byPlace, positionKey } from "../../support/position.js";
import { type Finding, withExtent } from "../audit/findings.js";
import { type Explanation, explanationOf, formatExplanation, isRefused, trace } from "../explain.js";
import { allowedBy } from "../queries/subject.js";
import type { Answer } from "./answers.js";
import { backendOf } from "./legalizer.js";
import { mirFile } from "./mir.js";
import { byPlainness, oddityOf } from "./starts.js";
import type { Trial } from "./trial.js";

export interface Fault {
  readonly code: "impossible-step" | "emitted-unhandled" | "emitted-cycle";
  readonly message: string;
  /** LLVM's own words, or empty. */
  readonly note: string;
  readonly blamed: Answer;
  /** From the first query to the fault. */
  readonly path: readonly Answer[];
  readonly end: Explanation["end"];
}

const IMPOSSIBLE = {
  failure: "LLVM cannot carry out the step",
  crash: "the step crashes LLVM",
  malformed: "LLVM's machine verifier rejects what the step leaves",
};

const isRefusal = ({ step }: Answer) => actionOf(step) >= Action.Unsupported;

function isAllowed(target: Target, code: string, { query, rule }: Answer): boolean {
  const ofEntry: readonly Allowance[] = target.opcodes[query.opcode]!.entry?.allow ?? [];
  return evaluatorFor(query)(allowedBy([...target.allow, ...ofEntry, ...rule.origin.allow], code)) > 0;
}

function refusal(target: Target, path: readonly Answer[]): Fault | undefined {
  const [first, last] = [path[0]!, path.at(-1)!];
  const promise = target.opcodes[first.query.opcode]!.entry?.mustHandle?.condition;
  if (!promise || !evaluatorFor(first.query)(promise)) return undefined;
  // That is `unhandled`, which needs no LLVM.
  if (isRefused(trace(target, first.query))) return undefined;
  const code = "emitted-unhandled";
  const blamed =
    path.findLast((each) => !isRefusal(each) && each.query.opcode !== last.query.opcode) ?? first;
  if ([first, blamed, last].some((each) => isAllowed(target, code, each))) return undefined;
  const message = "the step emits an instruction that ends without a way to legalize it";
  return { code, message, note: "", blamed, path, end: "done" };
}

/** An order that stays when lines move. */
function byOpcodeAndRule({ opcodes }: Target, a: Answer, b: Answer): number {
  const [first, second] = [opcodes[a.query.opcode]!, opcodes[b.query.opcode]!];
  if (first !== second) return first.signature.name < second.signature.name ? -1 : 1;
  return first.rules.indexOf(a.rule) - first.rules.indexOf(b.rule);
}

function loop(target: Target, whole: readonly Answer[]): Fault | undefined {
  const code = "emitted-cycle";
  const last = whole.at(-1)!;
  const [entered, repeated] = [whole.indexOf(last), whole.indexOf(last, whole.indexOf(last) + 1)];
  const path = repeated < 0 ? whole : whole.slice(0, repeated + 1);
  const round = path.slice(repeated < 0 ? 0 : entered).filter((each) => !isRefusal(each));
  if (round.length === 0 || round.some((each) => isAllowed(target, code, each))) return undefined;
  if (repeated < 0)
    return {
      code,
      message: "LLVM's steps do not come to an end",
      note: "",
      blamed: round.at(-1)!,
      path,
      end: "limit",
    };
  // A loop is one finding, wherever it is entered.
  const blamed = round.toSorted((a, b) => byOpcodeAndRule(target, a, b))[0]!;
  const again = path.findIndex((each, at) => path.indexOf(each) < at && round.includes(each));
  const message = "the steps emit an earlier query again, so LLVM hangs";
  return { code, message, note: "", blamed, path: again < 0 ? path : path.slice(0, again + 1), end: "cycle" };
}

export function faultOf(target: Target, { ending, note, path }: Trial): Fault | undefined {
  if (ending === "done" || ending === "unbuilt" || ending === "large") return undefined;
  if (ending === "loop") return loop(target, path);
  if (ending === "failure" && isRefusal(path.at(-1)!)) return refusal(target, path);
  const blamed = path.findLast((each) => !isRefusal(each));
  if (!blamed) return undefined;
  const [code, message] =
    ending === "stall"
      ? (["emitted-cycle", "LLVM hangs in the step, or in folding what it leaves"] as const)
      : (["impossible-step", IMPOSSIBLE[ending]] as const);
  return isAllowed(target, code, blamed) ? undefined : { code, message, note, blamed, path, end: "done" };
}

export interface Sighting extends Fault {
  readonly target: Target;
  readonly body: readonly string[];
}

export interface LlvmFinding extends Finding {
  /** The text of a `.mir` file that shows it. */
  readonly mir: string;
}

function isPlainer({ path: a }: Sighting, { path: b }: Sighting): boolean {
  const [first, second] = [a[0]!.query, b[0]!.query];
  return (oddityOf(first) - oddityOf(second) || a.length - b.length || byPlainness(first, second)) < 0;
}

function findingOf(description: Description, sightings: readonly Sighting[]): LlvmFinding {
  const best = sightings.reduce((a, b) => (isPlainer(b, a) ? b : a));
  const { target, code, note, path, end, blamed, body } = best;
  const message = note ? `${best.message}: ${note}` : best.message;
  const diagnostic = { code, severity: "error", message, position: blamed.rule.origin.position! } as const;
  const uses = sightings.map(({ target, blamed: { query } }) => ({ target, opcode: query.opcode, query }));
  const chain = explanationOf(target, {
    steps: path.map((answer) => ({ ...answer, fault: undefined })),
    end,
  });
  return {
    ...withExtent(description, diagnostic, uses, target.subtarget === undefined ? target.features : []),
    witness: chain.steps[0]!.query,
    subtarget: target.subtarget,
    chain,
    mir: mirFile(backendOf(target), body, [`${message} [${code}]`, ...formatExplanation(chain)]),
  };
}

export function findingsOf(description: Description, sightings: readonly Sighting[]): LlvmFinding[] {
  const groups = groupedBy(
    sightings,
    ({ message, blamed }) => `${message} ${positionKey(blamed.rule.origin.position!)}`,
  );
  return groups.map((group) => findingOf(description, group)).sort(byPlace);
}
