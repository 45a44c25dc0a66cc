// Times the C or the Rust output, with the program time.c or time.rs.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { interpret } from "../../../core/interpreter.js";
import type { Target } from "../../../core/model.js";
import { formatQuery } from "../../../core/query.js";
import { buildTables, nativeTablesOf } from "../../../pipeline.js";
import { packType } from "../../../tables/encode/native/format.js";
import { type NativeTables, nativeBytesOf } from "../../../tables/encode/native/tables.js";
import { plainStep } from "../../../tables/plain.js";
import { asVariants } from "../../../tables/variant-tables.js";
import { ToolchainError } from "../../llvm/toolchain.js";
import type { Comparison } from "../comparison.js";
import { fastestOf } from "../job.js";
import type { Workload } from "../workload.js";
import { compileC, compileRust, findProgram, type Modules, run, writeC, writeRust } from "./program.js";

const SOURCES = "generator/tools/bench/native";
/** The timed programs go through the queries this often. */
const PASSES = 21n;
/** The fastest of this many runs counts. */
export const RUNS = 3;

/** `eytzinger` is left out, since in C and Rust it is the same as `sorted`. */
export const NATIVE_LAYOUTS = ["auto", "sorted", "direct", "hash"];

/** `build` writes the modules into the folder, and gives the path of a program that times them. */
export const NATIVE_LANGUAGES = {
  c: {
    name: "C",
    compiler: "cc",
    build: (folder: string, modules: Modules) =>
      compileC(folder, `${SOURCES}/time.c`, writeC(folder, modules), ["-O2", "-w"]),
  },
  rust: {
    name: "Rust",
    compiler: "rustc",
    build(folder: string, modules: Modules) {
      writeRust(folder, modules);
      return compileRust(folder, `${SOURCES}/time.rs`, ["-Copt-level=2", "-Awarnings"]);
    },
  },
};

/** What a timed program must print if all of its answers are the interpreter's. */
function checksumOf(target: Target, { queries, order }: Workload): bigint {
  const sums = queries.map((query) => {
    const { action, typeIndex, newType } = plainStep(interpret(target, query));
    return BigInt(action + typeIndex) + packType(newType);
  });
  return BigInt.asUintN(64, PASSES * order.reduce((sum, index) => sum + sums[index]!, 0n));
}

/** Returns a function that gives the nanoseconds per query of a program. `args` are the module and its features. */
export function timerFor(
  target: Target,
  workload: Workload,
): (program: string, args: readonly string[]) => Promise<number> {
  const { queries, order } = workload;
  const texts = queries.map((query) => formatQuery(target, query));
  const input = `${[`${queries.length} ${order.length}`, ...texts, order.join("\n")].join("\n")}\n`;
  const expected = checksumOf(target, workload);
  return async (program, args) => {
    const [nanoseconds, checksum] = (await run(program, args, { input })).split(" ");
    if (BigInt(checksum!) !== expected) throw new Error(`${program} gave a wrong answer for ${args[0]}`);
    return Number(nanoseconds);
  };
}

/** The target's tables in each layout, without its registers. Each module's name is `prefix` and then its layout. */
export function inLayouts(target: Target, layouts: readonly string[], prefix = ""): NativeTables[] {
  const tables = asVariants(buildTables({ ...target, registerFile: undefined }));
  return layouts.map((layout) => nativeTablesOf({ ...tables, name: prefix + layout }, { layout }));
}

/** Throws a ToolchainError if the language's compiler is missing. */
export async function compareNativeLayouts(
  language: keyof typeof NATIVE_LANGUAGES,
  target: Target,
  workloads: readonly Workload[],
  onStep: (what: string) => void,
): Promise<Comparison<{ tableBytes: number }>> {
  const { name, compiler, build } = NATIVE_LANGUAGES[language];
  if (!findProgram(compiler))
    throw new ToolchainError(
      `timing ${name} needs ${compiler} on the PATH; install it, or leave out --language`,
    );
  const folder = mkdtempSync(join(tmpdir(), "legalgen-bench-"));
  try {
    onStep(`building the layouts in ${name}`);
    const fixed = inLayouts(target, NATIVE_LAYOUTS);
    const program = await build(folder, { fixed, anyFeatures: [] });
    const timings: Comparison["timings"] = {};
    for (const workload of workloads) {
      onStep(workload.name);
      const [time, runs] = [timerFor(target, workload), fixed.map((): number[] => [])];
      for (let turn = 0; turn < RUNS; turn++)
        for (const [at, layout] of NATIVE_LAYOUTS.entries()) runs[at]!.push(await time(program, [layout]));
      timings[workload.name] = Object.fromEntries(
        NATIVE_LAYOUTS.map((layout, at) => [layout, fastestOf(runs[at]!)]),
      );
    }
    return {
      footprints: Object.fromEntries(fixed.map((each) => [each.name, { tableBytes: nativeBytesOf(each) }])),
      timings,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
