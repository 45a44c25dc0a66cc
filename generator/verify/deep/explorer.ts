// Finds the faults in the step tree of one concrete query. Every deep finding comes from here, so each has a witness
// that `explain --deep` reproduces. The trees of one target share most subtrees, so one traversal serves them all.

import { Action, actionOf } from "legalgen/runtime";
import type { Expr } from "../../core/expr.js";
import { evaluatorFor } from "../../core/interpreter.js";
import type { Rule, Target } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import {
  type Application,
  type CutReason,
  isRefused,
  StepTraversal,
  type TreeSummarizer,
} from "../../core/step-tree.js";
import { positionKey } from "../../support/position.js";
import { allowedBy } from "../queries/subject.js";

export const DEEP_CODES = ["impossible-step", "emitted-unhandled", "emitted-cycle"] as const;
export type DeepCode = (typeof DEEP_CODES)[number];

/** The steps from a query to a fault, as a linked list, so that paths can share their tails. */
export interface FaultPath {
  readonly application: Application;
  readonly rest: FaultPath | undefined;
}

export interface DeepFault {
  readonly code: DeepCode;
  /** The step at whose rule the fault is reported. */
  readonly culprit: Application;
  readonly path: FaultPath;
  /** For `emitted-unhandled`, the opcode of the query that is refused. */
  readonly refusedOpcode?: number | undefined;
}

/** Why a proof is incomplete. */
export interface Doubt {
  readonly reason: string;
  /** Set if the cause is a step whose outcome is unknown. */
  readonly step?: { readonly opcode: number; readonly action: Action };
}

/** A summary of one query's step tree. */
export interface Survey {
  /** The first fault found for each code and rule. */
  readonly faults: ReadonlyMap<string, DeepFault>;
  /** Set if the tree has an unknown step or was cut off, and so may have more faults. */
  readonly doubt?: Doubt | undefined;
  /** The opcodes for which the tree relies on the default facts. */
  readonly guesses: ReadonlySet<number>;
  /** Set if the query itself is refused and no `allow` covers that. It is a fault of any step that emits the query. */
  readonly refusal?: Application | undefined;
}

const MOST_QUERIES = 200_000;
const NO_FAULTS: Survey = { faults: new Map(), guesses: new Set() };

export const ENDLESS: Doubt = { reason: "the steps could not be followed to an end" };

export function applicationsOn(start: FaultPath): Application[] {
  const applications: Application[] = [];
  for (let path: FaultPath | undefined = start; path; path = path.rest) applications.push(path.application);
  return applications;
}

/** The condition under which the file, the opcode's entry or the rule allows this finding. */
export const allowance = (target: Target, opcode: number, rule: Rule, code: DeepCode): Expr =>
  allowedBy([...target.allow, ...(target.opcodes[opcode]!.entry?.allow ?? []), ...rule.origin.allow], code);

const faultKey = ({ code, culprit }: DeepFault) => `${code} ${positionKey(culprit.rule.origin.position!)}`;

/** A cycle is reported at the rule that is written first, so that it is one finding wherever it is entered. */
function cycleFault(loop: readonly Application[]): DeepFault {
  const offsetOf = ({ rule }: Application) => rule.origin.position!.offset;
  return {
    code: "emitted-cycle",
    culprit: loop.reduce((first, each) => (offsetOf(each) < offsetOf(first) ? each : first)),
    path: loop.reduceRight<FaultPath | undefined>((rest, application) => ({ application, rest }), undefined)!,
  };
}

/**
 * A fault of an emitted query, as a fault of the step that emits it. A refusal is blamed on the last step of another
 * opcode, if there is one, so that the refused opcode's own steps on the way add no findings.
 */
function inheritedBy(application: Application, fault: DeepFault): DeepFault {
  const { culprit, refusedOpcode } = fault;
  const takesBlame = culprit.query.opcode === refusedOpcode && application.query.opcode !== refusedOpcode;
  return { ...fault, culprit: takesBlame ? application : culprit, path: { application, rest: fault.path } };
}

export class Explorer implements TreeSummarizer<Survey> {
  private readonly traversal: StepTraversal<Survey>;

  constructor(private readonly target: Target) {
    this.traversal = new StepTraversal(target, this, MOST_QUERIES);
  }

  survey(query: Query): Survey {
    return this.traversal.visit(query);
  }

  followed(application: Application, children: readonly Survey[]): Survey {
    const { query, rule, step, result } = application;
    const isAllowed = (code: DeepCode) =>
      evaluatorFor(query)(allowance(this.target, query.opcode, rule, code));
    const faults = new Map<string, DeepFault>();
    const add = (fault: DeepFault) => {
      if (!faults.has(faultKey(fault)) && !isAllowed(fault.code)) faults.set(faultKey(fault), fault);
    };
    if (result?.verdict === "impossible")
      add({ code: "impossible-step", culprit: application, path: { application, rest: undefined } });
    const guesses = new Set(result?.verdict === "possible" && result.isGuess ? [query.opcode] : []);
    for (const child of children) {
      if (child.refusal) {
        const path = { application, rest: { application: child.refusal, rest: undefined } };
        add({
          code: "emitted-unhandled",
          culprit: application,
          path,
          refusedOpcode: child.refusal.query.opcode,
        });
      }
      for (const fault of child.faults.values()) add(inheritedBy(application, fault));
      for (const opcode of child.guesses) guesses.add(opcode);
    }
    const doubt =
      result?.verdict === "unknown"
        ? { reason: result.reason, step: { opcode: query.opcode, action: actionOf(step) } }
        : children.find((child) => child.doubt)?.doubt;
    const refusal = isRefused(application) && !isAllowed("emitted-unhandled") ? application : undefined;
    return { faults, doubt, guesses, refusal };
  }

  cut(_: Query, reason: CutReason, loop: readonly Application[]): Survey {
    if (reason === "artifact") return NO_FAULTS;
    // The queries on a cycle are summarized before all their descendants are, so they too may have more faults.
    const faults = reason === "cycle" ? [cycleFault(loop)] : [];
    return { ...NO_FAULTS, faults: new Map(faults.map((fault) => [faultKey(fault), fault])), doubt: ENDLESS };
  }

  repeated(survey: Survey): Survey {
    return survey;
  }
}

/** A doubt in words, as the reason why a claim about `opcode` is only searched. */
export function describeDoubt({ opcodes }: Target, opcode: number, { reason, step }: Doubt): string {
  if (!step) return reason;
  const action = Object.keys(Action)[step.action];
  const owner = step.opcode === opcode ? "a" : `${opcodes[step.opcode]!.signature.name} is emitted, and its`;
  return `${owner} ${action} step is unknown: ${reason}`;
}
