// Measures the JavaScript output on the recorded traces and cases, in turn with LLVM.
import { type Comparison, compareLayouts, stepsIn } from "../generator/tools/bench/comparison.js";
import { fastestOf } from "../generator/tools/bench/job.js";
import type { Lab } from "../generator/tools/bench/lab.js";
import { progressOf } from "../generator/tools/bench/summary.js";
import type { Workload } from "../generator/tools/bench/workload.js";
import { type Bench, LLVM, TRACE, timeLlvm } from "./benches.js";

export const BUILDING = "auto, making its types";

export function measureTargets(
  lab: Lab,
  benches: readonly Bench[],
  layouts: readonly string[],
  oracle: string | undefined,
): Record<string, Comparison> {
  const plans = benches.map((bench) => ({
    ...bench,
    layouts: bench.isFirst ? layouts : layouts.slice(0, 1),
  }));
  // One subtarget of each description. They run their odd types, which keeps the shared search busy.
  const crowd = plans
    .filter(({ isFirst }) => isFirst)
    .map(({ target, workloads }) => [lab.layout(target, "auto"), workloads.at(-1)!] as const);
  const step = progressOf(plans.reduce((total, plan) => total + stepsIn(lab, plan) + 1, 0));

  const results = plans.map((plan): [string, Comparison] => {
    const { name, target, workloads } = plan;
    const llvmRuns = new Map(workloads.map((workload): [Workload, number[]] => [workload, []]));
    const { footprints, timings, modules } = compareLayouts(
      lab,
      { ...plan, others: crowd.filter(([other]) => other.target !== target) },
      (what) => step(`${name}, ${what}`),
      (workload) => {
        if (oracle) llvmRuns.get(workload)!.push(timeLlvm(oracle, plan, workload));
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
