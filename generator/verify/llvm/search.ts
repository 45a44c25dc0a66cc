// `check --llvm`: runs LLVM's own legalizer on chosen queries of every opcode, and collects what goes wrong.
import type { Description } from "../../core/description.js";
import type { Target } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { Audit } from "../audit/audit.js";
import { type CheckOptions, chosenTargets } from "../check.js";
import { trace } from "../explain.js";
import type { Subject } from "../queries/subject.js";
import { faultOf } from "./blame.js";
import { findingsOf, type LlvmFinding, type Sighting } from "./findings.js";
import { opcodesLeftToCxx, type RunEnding, type StartLegalizer } from "./legalizer.js";
import { actsOn, Queries } from "./queries.js";
import { Trials } from "./trial.js";

/** How much was tried. A search proves nothing, so the summary reports its extent. */
export interface Coverage {
  /** The number of functions that LLVM ran on. */
  runs: number;
  /** The number of runs that were stopped because the function grew too large. */
  tooLarge: number;
  /** The opcodes whose rules take steps, but for which no instruction could be built. */
  readonly notRun: Set<string>;
}

export interface LlvmCheckResult {
  readonly findings: readonly LlvmFinding[];
  readonly coverage: Readonly<Coverage>;
}

/**
 * Crashes and hangs are slow, and queries that go through the same rules tend to repeat the same one.
 * So each sequence of rules has this budget, and each slow ending uses up part of it.
 */
const PATIENCE = 6;
const PATIENCE_USED: Partial<Record<RunEnding, number>> = {
  crash: 2,
  malformed: 2,
  loop: 2,
  large: 3,
  stall: 6,
};

/** One opcode of one target. */
interface OpcodeJob {
  readonly subject: Subject;
  readonly target: Target;
  readonly opcode: number;
}

/** Runs every subtarget. Without subtargets, runs only one of the sets of features that give the opcode these rules. */
const jobsOf = (subject: Subject): OpcodeJob[] =>
  subject.standsFor
    .filter(({ target }) => target.subtarget !== undefined || target === subject.target)
    .map((use) => ({ subject, ...use }));

class LlvmSearch {
  readonly sightings: Sighting[] = [];
  readonly coverage: Coverage = { runs: 0, tooLarge: 0, notRun: new Set() };
  private readonly queries = new Queries();

  async run(trials: Trials, { subject, target, opcode }: OpcodeJob): Promise<void> {
    const queries = this.queries.of(subject, opcode, trials.answers, trials.legalizer.vectorIndexBits);
    const { runs } = this.coverage;
    await this.runEach(trials, target, queries);
    if (this.coverage.runs === runs) this.coverage.notRun.add(target.opcodes[opcode]!.signature.name);
  }

  private async runEach(trials: Trials, target: Target, queries: readonly Query[]): Promise<void> {
    const used = new Map<string, number>();
    for (const query of queries) {
      const { steps, end } = trace(target, trials.answers.to(query).query);
      const rules = steps.map(({ rule }) => target.opcodes[query.opcode]!.rules.indexOf(rule)).join();
      // The plain check reports a chain that loops or has an invalid step.
      if (end !== "done" || (used.get(rules) ?? 0) >= PATIENCE) continue;
      for (const trial of await trials.of(query)) {
        this.coverage.runs++;
        if (trial.ending === "large") this.coverage.tooLarge++;
        const fault = faultOf(target, trial);
        used.set(rules, (used.get(rules) ?? 0) + (PATIENCE_USED[trial.ending] ?? 0));
        if (fault) this.sightings.push({ ...fault, target, body: trial.body });
      }
    }
  }
}

export async function searchInLlvm(
  description: Description,
  start: StartLegalizer,
  options: CheckOptions = {},
): Promise<LlvmCheckResult> {
  const { targets, subjects } = new Audit(description, chosenTargets(description, options), () => {});
  const jobs = subjects.filter(({ rules }) => rules.some(actsOn)).flatMap(jobsOf);
  const search = new LlvmSearch();
  const leftToCxx = opcodesLeftToCxx(description);
  let done = 0;
  for (const target of targets.filter((each) => jobs.some((job) => job.target === each))) {
    const trials = await Trials.start(target, start, leftToCxx);
    try {
      for (const job of jobs.filter((each) => each.target === target)) {
        const opcode = target.opcodes[job.opcode]!.signature.name;
        options.onProgress?.({ code: "llvm", opcode, fraction: done++ / jobs.length });
        await search.run(trials, job);
      }
    } finally {
      await trials.legalizer.close();
    }
  }
  return { findings: findingsOf(description, search.sightings), coverage: search.coverage };
}
