// Compares the layouts on one target.
import type { Target } from "../../core/model.js";
import { LAYOUT_NAMES } from "../../tables/layouts.js";
import type { Timing } from "./job.js";
import type { Crowd, Lab, LayoutSubject, TimedSubject } from "./lab.js";
import type { Workload } from "./workload.js";

export interface Footprint {
  readonly tableBytes: number;
  readonly gzippedBytes: number;
  /** The time to import the module, once the runtime has been imported. */
  readonly moduleMs: number;
  readonly runtimeMs: number;
  /** The time of the first common query and the first odd one, which includes unpacking their opcode. */
  readonly firstQueriesMs: number;
}

export interface Comparison<Size = Footprint> {
  /** The size and load time of each layout. */
  readonly footprints: Record<string, Size>;
  /** For each workload, the timing of each layout, and of `floor` and `interpreter`. */
  readonly timings: Record<string, Record<string, Timing>>;
}

export interface Plan {
  readonly target: Target;
  /** The description's path. */
  readonly file: string;
  readonly workloads: readonly Workload[];
  readonly layouts?: readonly string[];
  /** Other targets that are in use beside the first layout. */
  readonly others?: Crowd;
}

export function compareLayouts(
  lab: Lab,
  { target, file, workloads, layouts = LAYOUT_NAMES, others }: Plan,
  onStep: (what: string) => void,
  afterRound?: (workload: Workload) => void,
): Comparison & { readonly modules: readonly LayoutSubject[] } {
  const footprints: Comparison["footprints"] = {};
  const modules = layouts.map((layout) => {
    onStep(`building and loading ${layout}`);
    const module = lab.layout(target, layout);
    footprints[layout] = {
      tableBytes: module.tableBytes,
      gzippedBytes: module.gzippedBytes,
      ...lab.loadTimes(module),
    };
    return layout === layouts[0] ? { ...module, others } : module;
  });
  const subjects: TimedSubject[] = [
    lab.interpreter(modules[0]!, file),
    lab.floor(modules[0]!),
    ...modules.toReversed(),
  ];
  const timingsOn = (workload: Workload) =>
    lab
      .time(subjects, workload, {
        onStart: ({ name }) => onStep(`${workload.name}: ${name}`),
        afterRound: () => afterRound?.(workload),
      })
      .map((timing, index): [string, Timing] => [subjects[index]!.name, timing]);
  const timings = Object.fromEntries(
    workloads.map((workload) => [workload.name, Object.fromEntries(timingsOn(workload).reverse())]),
  );
  return { footprints, timings, modules };
}

/** How often `compareLayouts` calls `onStep`. */
export const stepsIn = ({ rounds }: Lab, { workloads, layouts = LAYOUT_NAMES }: Plan): number =>
  layouts.length + rounds * workloads.length * (layouts.length + 2);
