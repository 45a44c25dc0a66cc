// Takes single queries of one target, and gives the faults in the tree of each. Trees share most of their
// queries, so each query is followed once.

import type { Expr } from "../../core/expr.js";
import { evaluatorFor } from "../../core/interpreter.js";
import type { Rule, Target } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { queryKey } from "../../core/step-facts.js";
import { type Application, apply, emittedBy, isRefused } from "../../core/step-tree.js";
import { positionKey } from "../../support/position.js";
import { allowedBy } from "../queries/subject.js";

export const DEEP_CODES = ["impossible-step", "emitted-unhandled", "emitted-cycle"] as const;
export type DeepCode = (typeof DEEP_CODES)[number];

/** The way from a query to a fault. */
export interface FaultPath {
  readonly application: Application;
  readonly rest: FaultPath | undefined;
}

export interface DeepFault {
  readonly code: DeepCode;
  /** The step that is held to account. */
  readonly culprit: Application;
  readonly path: FaultPath;
}

export interface Survey {
  /** One for each code and place. */
  readonly faults: ReadonlyMap<string, DeepFault>;
  /** False if the tree meets an unknown step, or was not followed to its ends. */
  readonly isComplete: boolean;
  /** The query's own answer, if that is a refusal which no allowance covers. It is a fault of whatever emits the query. */
  readonly refusal?: Application | undefined;
}

const DEEPEST = 200;
const MOST_QUERIES = 200_000;
const CUT_SHORT: Survey = { faults: new Map(), isComplete: false };

export function applicationsOn(start: FaultPath): Application[] {
  const applications: Application[] = [];
  for (let path: FaultPath | undefined = start; path; path = path.rest) applications.push(path.application);
  return applications;
}

/** The queries for which the file, the opcode's entry or the rule accepts this finding. */
export const allowance = (target: Target, opcode: number, rule: Rule, code: DeepCode): Expr =>
  allowedBy([...target.allow, ...(target.opcodes[opcode]!.entry?.allow ?? []), ...rule.origin.allow], code);

export class Explorer {
  private readonly surveyed = new Map<string, Survey>();
  /** The queries whose trees are being followed, from the first on. */
  private readonly open = new Map<string, Application>();

  constructor(private readonly target: Target) {}

  survey(query: Query): Survey {
    const key = queryKey(query);
    const known = this.surveyed.get(key);
    if (known) return known;
    if (this.open.size >= DEEPEST || this.surveyed.size >= MOST_QUERIES) return CUT_SHORT;
    const application = apply(this.target, query);
    this.open.set(key, application);
    const survey = this.surveyStep(application);
    this.open.delete(key);
    this.surveyed.set(key, survey);
    return survey;
  }

  private allows({ query, rule }: Application, code: DeepCode): boolean {
    return evaluatorFor(query)(allowance(this.target, query.opcode, rule, code)) === 1;
  }

  private surveyStep(application: Application): Survey {
    const faults = new Map<string, DeepFault>();
    const add = (code: DeepCode, culprit: Application, rest: FaultPath | undefined) => {
      const key = `${code} ${positionKey(culprit.rule.origin.position!)}`;
      if (!faults.has(key) && !this.allows(application, code))
        faults.set(key, { code, culprit, path: { application, rest } });
    };
    if (application.result?.verdict === "impossible") add("impossible-step", application, undefined);
    let isComplete = application.result?.verdict !== "unknown";
    for (const next of emittedBy(application)) {
      if (this.target.steps?.isArtifact(next.opcode)) continue;
      const earlier = this.open.get(queryKey(next));
      if (earlier) {
        // The queries on the loop are recorded before all that they lead to is known.
        isComplete = false;
        add("emitted-cycle", this.firstOnLoopFrom(earlier), this.loopFrom(earlier));
        continue;
      }
      const below = this.survey(next);
      if (below.refusal)
        add("emitted-unhandled", application, { application: below.refusal, rest: undefined });
      for (const { code, culprit, path } of below.faults.values()) add(code, culprit, path);
      isComplete &&= below.isComplete;
    }
    const isUnhandled = isRefused(application) && !this.allows(application, "emitted-unhandled");
    return { faults, isComplete, refusal: isUnhandled ? application : undefined };
  }

  private membersOfLoop(start: Application): Application[] {
    const open = [...this.open.values()];
    return open.slice(open.indexOf(start));
  }

  /** The whole loop, so that the path closes wherever a later query enters it. */
  private loopFrom(start: Application): FaultPath | undefined {
    return this.membersOfLoop(start).reduceRight<FaultPath | undefined>(
      (rest, application) => ({ application, rest }),
      undefined,
    );
  }

  /** The rule that is written first, so that a loop is one finding wherever it is entered. */
  private firstOnLoopFrom(start: Application): Application {
    const offsetOf = ({ rule }: Application) => rule.origin.position!.offset;
    return this.membersOfLoop(start).reduce((first, each) =>
      offsetOf(each) < offsetOf(first) ? each : first,
    );
  }
}
