// What the benchmark measures: each shipped subtarget with its recorded workloads.
import { existsSync } from "node:fs";
import { formatQuery, loadDescription, type Target } from "legalgen";
import { memoized } from "../generator/support/collections.js";
import { packageFile } from "../generator/support/files.js";
import { readTrace, shuffled, type Workload } from "../generator/tools/bench/workload.js";
import { timeQueries } from "../test/llvm/oracle.js";
import { fullName, type Subtarget } from "../test/llvm/subtargets.js";

export const TRACE = "trace";
export const ODD_TYPES = "odd types";
export const LLVM = "LLVM";

/** One row of the results. */
export interface Bench {
  /** `TARGET.SUBTARGET`, and `.vectors` after it for the trace of a GPU's vector kernels. */
  readonly name: string;
  readonly subtarget: Subtarget;
  /** The description's path. */
  readonly file: string;
  readonly target: Target;
  readonly workloads: readonly Workload[];
  /** Only the first bench of each description is measured in every layout. */
  readonly isFirst: boolean;
}

export const traceFileOf = (name: string): string => packageFile(`test/data/traces/${name}.trace.gz`);

export const isGpu = (name: string): boolean => name.startsWith("amdgpu");

export const descriptionAt = memoized((file: string) => loadDescription(file));

export function benchesOf(subtargets: readonly Subtarget[]): Bench[] {
  return subtargets.flatMap((subtarget) => {
    const [name, file] = [fullName(subtarget), packageFile(`descriptions/${subtarget.description}.yaml`)];
    const target = descriptionAt(file).select({ subtarget: subtarget.subtarget });
    const traced = (each: string) =>
      existsSync(traceFileOf(each)) ? [readTrace(TRACE, target, traceFileOf(each))] : [];
    const odd = shuffled(
      readTrace(ODD_TYPES, target, packageFile(`test/data/cases/targets/${name}.cases.gz`)),
    );
    const isFirst = subtarget === subtargets.find(({ description }) => description === subtarget.description);
    return [
      { name, subtarget, file, target, workloads: [...traced(name), odd], isFirst },
      {
        name: `${name}.vectors`,
        subtarget,
        file,
        target,
        workloads: traced(`${name}.vectors`),
        isFirst: false,
      },
    ].filter(({ workloads }) => workloads.length > 0);
  });
}

export function timeLlvm(oracle: string, { subtarget, target }: Bench, { queries, order }: Workload): number {
  const texts = queries.map((query) => formatQuery(target, query));
  return timeQueries(
    oracle,
    subtarget,
    order.map((index) => texts[index]!),
  );
}
