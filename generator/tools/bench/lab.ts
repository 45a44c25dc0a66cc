// Builds modules in a temporary folder, and measures each in a process of its own.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { alignmentOf, formatStep, formatType, memoryTypeOf, orderingOf } from "legalgen/runtime";
import { interpret } from "../../core/interpreter.js";
import type { Target } from "../../core/model.js";
import { buildTables, emitTables } from "../../pipeline.js";
import { packageFile } from "../../support/files.js";
import { layoutNamed } from "../../tables/layouts.js";
import type { TargetTables } from "../../tables/target-tables.js";
import { constructionsOf } from "./constructions.js";
import { buildingDriver, floorModule, interpreterModule, loadProgram, replayDriver } from "./drivers.js";
import type { Job, JobQuery, Replay, Timing } from "./job.js";
import { tableBytesOf } from "./size.js";
import type { Workload } from "./workload.js";

/** A module whose `getAction` is timed. */
export interface TimedSubject {
  readonly name: string;
  readonly target: Target;
  /** The module's file in the lab. */
  readonly file: string;
  /** Other targets that its process loads and runs first. */
  readonly others?: Crowd | undefined;
}

export type Crowd = readonly (readonly [TimedSubject, Workload])[];

export interface LayoutSubject extends TimedSubject {
  readonly tableBytes: number;
  readonly gzippedBytes: number;
}

export interface TimeOptions {
  readonly buildsTypes?: boolean;
  readonly onStart?: (subject: TimedSubject) => void;
  /** Called after each round, so that something else, such as LLVM, can be timed in turn with the subjects. */
  readonly afterRound?: () => void;
}

export const FLOOR = "floor";
export const INTERPRETER = "interpreter";
/** The interpreter is timed on an even sample of a longer workload. */
const MOST_INTERPRETED = 20_000;
const LOADS = 7;

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1]!;

export class Lab {
  private readonly folder = mkdtempSync(join(tmpdir(), "legalgen-bench-"));
  private readonly described = new WeakMap<Workload, JobQuery[]>();
  private readonly built = new WeakMap<Target, TargetTables>();
  private files = 0;

  /** A timing is the fastest of `rounds` processes that each measure for `seconds`. */
  constructor(
    private readonly seconds: number,
    readonly rounds: number,
  ) {
    mkdirSync(join(this.folder, "node_modules"));
    symlinkSync(packageFile(""), join(this.folder, "node_modules/legalgen"), "junction");
    writeFileSync(join(this.folder, "package.json"), '{ "type": "module" }');
    writeFileSync(join(this.folder, "empty.js"), "");
    writeFileSync(join(this.folder, "runtime.js"), 'import "legalgen/runtime";');
  }

  close(): void {
    rmSync(this.folder, { recursive: true });
  }

  private write(text: string): string {
    const file = `./${this.files++}.js`;
    writeFileSync(join(this.folder, file), text);
    return file;
  }

  private run<T>(program: string, input = ""): T {
    const { status, stdout, stderr } = spawnSync(process.execPath, [...process.execArgv, program], {
      input,
      encoding: "utf8",
    });
    if (status !== 0)
      throw new Error(`a measurement failed: ${/^\w*Error: (.*)/m.exec(stderr)?.[1] ?? stderr}`);
    // With a flag such as --trace-deopt, the engine prints lines of its own.
    const lines = stdout.trimEnd().split("\n");
    const result = lines.splice(
      lines.findLastIndex((line) => /^(\{"|\[\d)/.test(line)),
      1,
    )[0]!;
    for (const line of lines) console.error(line);
    return JSON.parse(result);
  }

  layout(target: Target, name: string): LayoutSubject {
    const tables = this.built.get(target) ?? buildTables(target);
    this.built.set(target, tables);
    const { text } = emitTables(tables, { layout: name, format: "js" })[0]!;
    const tableBytes = tableBytesOf(tables, layoutNamed(name));
    return { name, target, file: this.write(text), tableBytes, gzippedBytes: gzipSync(text).length };
  }

  /** A subject whose `getAction` is a single load. It makes its types with the given subject's module. */
  floor({ target, file }: TimedSubject): TimedSubject {
    return { name: FLOOR, target, file: this.write(floorModule(file)) };
  }

  interpreter({ target, file }: TimedSubject, description: string): TimedSubject {
    const { subtarget, features } = target;
    const selection = subtarget === undefined ? { features } : { subtarget };
    return {
      name: INTERPRETER,
      target,
      file: this.write(interpreterModule(file, resolve(description), selection)),
    };
  }

  /** The medians of several fresh processes. */
  loadTimes({ file }: TimedSubject): { runtimeMs: number; moduleMs: number; firstQueriesMs: number } {
    const program = join(this.folder, this.write(loadProgram(file)));
    const loads = Array.from({ length: LOADS }, () => this.run<number[]>(program));
    const medianOf = (column: number) => median(loads.map((load) => load[column]!));
    return { runtimeMs: medianOf(0), moduleMs: medianOf(1), firstQueriesMs: medianOf(2) };
  }

  private queriesOf(target: Target, workload: Workload): JobQuery[] {
    const describe = () =>
      workload.queries.map((query, index): JobQuery => {
        const { opcode, types, memory, immediates } = query;
        return {
          opcode,
          types: types.map((type) => formatType(target.pointers, type)),
          immediates: memory === 0 ? [0, ...(immediates ?? [])] : immediates,
          memory: !memory
            ? undefined
            : [formatType(target.pointers, memoryTypeOf(memory)), alignmentOf(memory), orderingOf(memory)],
          answer: formatStep(target.pointers, workload.answers?.[index] ?? interpret(target, query)),
        };
      });
    return this.described.get(workload) ?? this.described.set(workload, describe()).get(workload)!;
  }

  private replayOf({ name, target, file }: TimedSubject, workload: Workload, buildsTypes: boolean): Replay {
    const queries = this.queriesOf(target, workload);
    const stride = name === INTERPRETER ? Math.ceil(workload.order.length / MOST_INTERPRETED) : 1;
    const made = buildsTypes ? constructionsOf(target, workload) : undefined;
    return {
      module: join(this.folder, file),
      driver: join(this.folder, this.write(made ? buildingDriver(file, made.forms) : replayDriver(file))),
      parts: made?.parts ?? [],
      queries: name === FLOOR ? queries.map((query) => ({ ...query, answer: undefined })) : queries,
      order: workload.order.filter((_, index) => index % stride === 0),
    };
  }

  /** The subjects take turns, so that a slow spell of the machine does not fall on all rounds of one. */
  time(
    subjects: readonly TimedSubject[],
    workload: Workload,
    { buildsTypes = false, onStart, afterRound }: TimeOptions = {},
  ): Timing[] {
    const worker = packageFile("dist/generator/tools/bench/worker.js");
    const fastest: Timing[] = [];
    for (let round = 0; round < this.rounds; round++) {
      for (const [index, subject] of subjects.entries()) {
        onStart?.(subject);
        if (round > 0 && subject.name === INTERPRETER) continue;
        const job: Job = {
          timed: this.replayOf(subject, workload, buildsTypes),
          others: (subject.others ?? []).map(([other, its]) => this.replayOf(other, its, false)),
          seconds: this.seconds,
        };
        const timing = this.run<Timing>(worker, JSON.stringify(job));
        if (timing.nanoseconds < (fastest[index]?.nanoseconds ?? Infinity)) fastest[index] = timing;
      }
      afterRound?.();
    }
    return fastest;
  }
}
