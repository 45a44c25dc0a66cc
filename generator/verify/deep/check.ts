// `check --deep`: steps that cannot be carried out, and emitted instructions that are refused or come round again.
import { hasFreeFeatures } from "../../core/feature-cover.js";
import type { Target } from "../../core/model.js";
import { queryKey } from "../../core/step-facts.js";
import type { Application } from "../../core/step-tree.js";
import type { Audit, Check } from "../audit/audit.js";
import { type Explanation, explanationOf } from "../explain.js";
import { Subject } from "../queries/subject.js";
import { applicationsOn, type DeepCode, type DeepFault, Explorer } from "./explorer.js";
import { firstQueryOf, Inquiry } from "./inquiry.js";

/** The solver's work below the first steps: for all the opcodes of a subtarget, and at most for one. */
const WORK_ON_TARGET = 4_000_000;
const WORK_ON_OPCODE = 1_500_000;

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

/** The path across opcodes, up to the first query that comes again. */
function chainOf(target: Target, { code, path }: DeepFault): Explanation {
  const applications = applicationsOn(path);
  const keys = applications.map(({ query }) => queryKey(query));
  const repeat = keys.findIndex((key, index) => keys.indexOf(key) < index);
  const steps = applications
    .slice(0, repeat < 0 ? undefined : repeat)
    .map((each) => ({ ...each, fault: reasonOf(each) && "cannot be carried out" }));
  return explanationOf(target, { steps, end: ENDS[code] });
}

/** Opcodes that share their rules differ in their steps, and subtargets in what is emitted, so none are merged. */
function subjectsByTarget(audit: Audit): Map<Target, Subject[]> {
  const byTarget = new Map(audit.targets.map((target) => [target, [] as Subject[]]));
  for (const { standsFor, vocabulary, space } of audit.subjects) {
    for (const use of standsFor.filter(({ target, opcode }) => !target.steps?.isArtifact(opcode))) {
      const subject = new Subject(use.target, use.opcode, vocabulary, space);
      subject.standsFor.push(use);
      byTarget.get(use.target)!.push(subject);
    }
  }
  return byTarget;
}

/** A finding names the opcodes whose own step is at fault. Only if there are none does it name those that lead there. */
function reportFaults(audit: Audit, inquiries: readonly Inquiry[]): void {
  const byPlace = new Map<string, Inquiry[]>();
  for (const inquiry of inquiries)
    for (const key of inquiry.faults.keys()) byPlace.set(key, [...(byPlace.get(key) ?? []), inquiry]);
  for (const [key, all] of byPlace) {
    const own = all.filter(({ faults, subject }) => faults.get(key)!.culprit.query.opcode === subject.opcode);
    const named = own.length > 0 ? own : all;
    const best = named.reduce((a, b) => (a.isPlainer(b.faults.get(key)!, a.faults.get(key)!) ? b : a));
    for (const inquiry of named) {
      const fault = inquiry === best ? inquiry.simplest(key) : inquiry.faults.get(key)!;
      const { code, culprit } = fault;
      const position = culprit.rule.origin.position!;
      const diagnostic = { code, severity: "error", message: messageOf(fault), position } as const;
      const { subject } = inquiry;
      audit.findings.add({
        diagnostic,
        subject,
        query: firstQueryOf(fault),
        chain: chainOf(subject.target, fault),
      });
    }
  }
}

/** `isChosen` tells whether the caller chose the targets. */
export const deepSteps = (isChosen: boolean): Check => ({
  code: "deep",
  run(audit) {
    // The choices of features that stand for all do so opcode by opcode, and a tree has many opcodes.
    const isSampleOfFeatures = !isChosen && hasFreeFeatures(audit.description);
    const byTarget = subjectsByTarget(audit);
    const progress = audit.eachSubject([...byTarget.values()].flat());
    for (const [target, subjects] of byTarget) {
      const explorer = new Explorer(target);
      const inquiries = subjects.map((subject) => new Inquiry(subject, audit.spaces, explorer));
      const unfinished = inquiries.filter((inquiry) => inquiry.begin());
      const sharers = unfinished.length * (isSampleOfFeatures ? byTarget.size : 1);
      for (const inquiry of inquiries) {
        progress.next();
        inquiry.finish(Math.min(WORK_ON_TARGET / sharers, WORK_ON_OPCODE));
        for (const code of inquiry.codes) {
          const status = inquiry.statusOf(code);
          audit.claim(code, inquiry.subject, isSampleOfFeatures && status === "proved" ? "searched" : status);
        }
      }
      reportFaults(audit, inquiries);
    }
  },
});
