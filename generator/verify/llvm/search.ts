// `check --llvm`. Takes a description, and a way to start LLVM's legalizer; gives what goes wrong when it runs.
import type { Description } from "../../core/description.js";
import type { Target } from "../../core/model.js";
import type { Query } from "../../core/query.js";
import { Audit } from "../audit/audit.js";
import { type CheckOptions, chosenTargets } from "../check.js";
import { trace } from "../explain.js";
import type { Subject } from "../queries/subject.js";
import { faultOf, findingsOf, type LlvmFinding, type Sighting } from "./findings.js";
import type { Ending, StartLegalizer } from "./legalizer.js";
import { actsOn, Queries } from "./queries.js";
import { Trials } from "./trial.js";

/** What was tried. A search proves nothing, so the summary says how far it went. */
export interface Coverage {
  /** The functions that LLVM ran on. */
  runs: number;
  /** Those of them that were stopped for their size. */
  tooLarge: number;
  /** The opcodes that have steps, but of which LLVM ran on no instruction. */
  readonly notRun: Set<string>;
}

export interface LlvmCheckResult {
  readonly findings: readonly LlvmFinding[];
  readonly coverage: Readonly<Coverage>;
}

/** Crashes and hangs are slow to meet, and tend to be the same one. Queries that take the same rules get this many. */
const PATIENCE = 6;
const PATIENCE_USED: Partial<Record<Ending, number>> = {
  crash: 2,
  malformed: 2,
  loop: 2,
  large: 3,
  stall: 6,
};

/** One opcode of one target. */
interface Job {
  readonly subject: Subject;
  readonly target: Target;
  readonly opcode: number;
}

/** Each subtarget is run in full. Of the many choices of features that there are without subtargets, one will do. */
const jobsOf = (subject: Subject): Job[] =>
  subject.standsFor
    .filter(({ target }) => target.subtarget !== undefined || target === subject.target)
    .map((use) => ({ subject, ...use }));

class Search {
  readonly sightings: Sighting[] = [];
  readonly coverage: Coverage = { runs: 0, tooLarge: 0, notRun: new Set() };
  private readonly queries = new Queries();

  async run(trials: Trials, { subject, target, opcode }: Job): Promise<void> {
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
  const search = new Search();
  let done = 0;
  for (const target of targets.filter((each) => jobs.some((job) => job.target === each))) {
    const trials = await Trials.start(target, start);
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
