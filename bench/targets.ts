// Measures the shipped targets on the recorded traces and cases, beside LLVM.
import { existsSync } from "node:fs";
import { formatQuery, loadDescription, type Target } from "legalgen";
import { packageFile } from "../generator/support/files.js";
import { type Comparison, compareLayouts, stepsIn } from "../generator/tools/bench/comparison.js";
import type { Timing } from "../generator/tools/bench/job.js";
import type { Lab } from "../generator/tools/bench/lab.js";
import { progressOf } from "../generator/tools/bench/summary.js";
import { readTrace, shuffled, type Workload } from "../generator/tools/bench/workload.js";
import { timeQueries } from "../test/llvm/oracle.js";
import { fullName, type Subtarget } from "../test/llvm/subtargets.js";

export const TRACE = "trace";
export const ODD_TYPES = "odd types";
export const LLVM = "LLVM";
export const BUILDING = "auto, making its types";

export function workloadsOf(name: string, target: Target): Workload[] {
  const trace = packageFile(`test/data/traces/${name}.trace.gz`);
  const cases = shuffled(
    readTrace(ODD_TYPES, target, packageFile(`test/data/cases/targets/${name}.cases.gz`)),
  );
  return existsSync(trace) ? [readTrace(TRACE, target, trace), cases] : [cases];
}

export function timeLlvm(
  oracle: string,
  subtarget: Subtarget,
  target: Target,
  { queries, order }: Workload,
): number {
  const texts = queries.map((query) => formatQuery(target, query));
  return timeQueries(
    oracle,
    subtarget,
    order.map((index) => texts[index]!),
  );
}

/** The fastest of a few runs, as for the layouts, with half of their spread as the error. */
const fastestOf = (runs: readonly number[]): Timing => ({
  nanoseconds: Math.min(...runs),
  error: (Math.max(...runs) - Math.min(...runs)) / 2,
  bytesPerQuery: 0,
});

export function measureTargets(
  lab: Lab,
  subtargets: readonly Subtarget[],
  layouts: readonly string[],
  oracle: string | undefined,
): Record<string, Comparison> {
  const plans = subtargets.map((subtarget) => {
    const file = packageFile(`descriptions/${subtarget.description}.yaml`);
    const target = loadDescription(file).select({ subtarget: subtarget.subtarget });
    const workloads = workloadsOf(fullName(subtarget), target);
    const isFirst = subtarget === subtargets.find(({ description }) => description === subtarget.description);
    return { subtarget, file, target, workloads, layouts: isFirst ? layouts : layouts.slice(0, 1) };
  });
  // One subtarget of each description. They run their odd types, which keeps the shared search busy.
  const crowd = [...new Map(plans.map((plan) => [plan.file, plan])).values()].map(
    ({ target, workloads }) => [lab.layout(target, "auto"), workloads.at(-1)!] as const,
  );
  const step = progressOf(plans.reduce((total, plan) => total + stepsIn(lab, plan) + 1, 0));

  const results = plans.map((plan): [string, Comparison] => {
    const { subtarget, target, workloads } = plan;
    const name = fullName(subtarget);
    const llvmRuns = new Map(workloads.map((workload): [Workload, number[]] => [workload, []]));
    const { footprints, timings, modules } = compareLayouts(
      lab,
      { ...plan, others: crowd.filter(([other]) => other.target !== target) },
      (what) => step(`${name}, ${what}`),
      (workload) => {
        if (oracle) llvmRuns.get(workload)!.push(timeLlvm(oracle, subtarget, target, workload));
      },
    );
    step(`${name}, making its types`);
    for (const workload of workloads) {
      const column = timings[workload.name]!;
      if (oracle) column[LLVM] = fastestOf(llvmRuns.get(workload)!);
      if (workload.name !== TRACE) continue;
      column[BUILDING] = lab.time([modules[0]!], workload, { buildsTypes: true })[0]!;
    }
    return [name, { footprints, timings }];
  });
  return Object.fromEntries(results);
}
