// `check --deep` finds steps that cannot be carried out, and emitted instructions that are refused or emitted again in a
// cycle. This file runs an inquiry for each opcode of each target, and turns the faults into findings.
import type { Description } from "../../core/description.js";
import { IMMEDIATE_0, MEMORY } from "../../core/expr.js";
import { hasFreeFeatures } from "../../core/feature-cover.js";
import type { Target } from "../../core/model.js";
import { queryKey } from "../../core/step-facts.js";
import type { Application } from "../../core/step-tree.js";
import { type Audit, type Check, TOO_MANY_FEATURES } from "../audit/audit.js";
import { type Explanation, explanationOf } from "../explain.js";
import { applicationsOn, type DeepCode, type DeepFault } from "./explorer.js";
import { firstQueryOf, Inquiry } from "./inquiry.js";
import { Lemmas } from "./lemmas.js";

/** The solver's budget for following what one rule's step emits. */
const WORK_ON_RULE = 300_000;
const MOST_COMBINED_FEATURES = 3;

const reasonOf = ({ result }: Application) => (result?.verdict === "impossible" ? result.reason : undefined);

function messageOf({ code, culprit }: DeepFault): string {
  if (code === "impossible-step") return `the step cannot be carried out: ${reasonOf(culprit)}`;
  return code === "emitted-cycle"
    ? "the steps emit an earlier query again"
    : "the step emits an instruction that ends without a way to legalize it";
}

const ENDS: Record<DeepCode, Explanation["end"]> = {
  "impossible-step": "invalid",
  "emitted-unhandled": "done",
  "emitted-cycle": "cycle",
};

/** The path across opcodes, up to the first repeated query. */
function chainOf(target: Target, { code, path }: DeepFault): Explanation {
  const applications = applicationsOn(path);
  const keys = applications.map(({ query }) => queryKey(query));
  const repeat = keys.findIndex((key, index) => keys.indexOf(key) < index);
  const steps = applications
    .slice(0, repeat < 0 ? undefined : repeat)
    .map((each) => ({ ...each, fault: reasonOf(each) && "cannot be carried out" }));
  return explanationOf(target, { steps, end: ENDS[code] });
}

/** One inquiry for each opcode, since opcodes that share their rules may still differ in what their steps emit. */
function inquiriesInto(lemmas: Lemmas): Inquiry[] {
  const { target, spaces } = lemmas;
  const readByAllow = target.allow.reduce((mask, { where }) => mask | where.operands, 0);
  return target.opcodes.flatMap((own, opcode) => {
    if (!own.entry || target.steps?.isArtifact(opcode)) return [];
    // The facts may read a memory operand or an immediate that no rule does.
    const readByFacts = (1 << MEMORY) | (target.steps?.readsImmediates?.(opcode) ? 1 << IMMEDIATE_0 : 0);
    return spaces
      .ofOpcode([own], readByAllow | readByFacts)
      .map((space) => new Inquiry(lemmas, lemmas.realQueries(opcode, space)));
  });
}

/** A finding names the opcodes whose own step is at fault or, if there are none, the opcodes that lead to it. */
function reportFaults(audit: Audit, inquiries: readonly Inquiry[]): void {
  for (const key of new Set(inquiries.flatMap(({ faults }) => [...faults.keys()]))) {
    const all = inquiries.filter(({ faults }) => faults.has(key));
    const own = all.filter(({ faults, subject }) => faults.get(key)!.culprit.query.opcode === subject.opcode);
    const named = (own.length > 0 ? own : all).map((inquiry) => ({ inquiry, fault: inquiry.simplest(key) }));
    for (const { inquiry, fault } of named) {
      const { subject } = inquiry;
      const position = fault.culprit.rule.origin.position!;
      audit.findings.add({
        diagnostic: { code: fault.code, severity: "error", message: messageOf(fault), position },
        subject,
        query: firstQueryOf(fault),
        chain: chainOf(subject.target, fault),
      });
    }
  }
}

/**
 * A tree has many opcodes, and so may depend on any feature. A deep proof for every set of features therefore needs
 * every combination, which is affordable only for a few features.
 */
export const featuresToCombine = ({ features }: Description): readonly string[] =>
  features.length <= MOST_COMBINED_FEATURES ? features : [];

/** `isChosen` says whether the caller chose the targets, by subtarget or by features. */
export const deepSteps = (isChosen: boolean): Check => ({
  code: "deep",
  run(audit) {
    const { description, targets } = audit;
    const isExhaustive =
      isChosen || !hasFreeFeatures(description) || featuresToCombine(description).length > 0;
    const byTarget = targets.map((target) => {
      const subject = audit.subjects.find(({ standsFor }) => standsFor.some((use) => use.target === target));
      const work = isExhaustive ? WORK_ON_RULE : WORK_ON_RULE / (4 * targets.length);
      return subject ? inquiriesInto(new Lemmas(target, audit.spaces, subject.vocabulary, work)) : [];
    });
    const progress = audit.eachSubject(byTarget.flat().map(({ subject }) => subject));
    for (const inquiries of byTarget) {
      for (const inquiry of inquiries) {
        progress.next();
        inquiry.run();
        for (const code of inquiry.codes) {
          const outcome = inquiry.outcomeOf(code);
          audit.claim(
            code,
            inquiry.subject,
            isExhaustive || outcome.status === "refuted" ? outcome : TOO_MANY_FEATURES,
          );
        }
      }
      reportFaults(audit, inquiries);
    }
  },
});
