// Measures the C and the Rust output on the recorded traces and cases, in turn with LLVM.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { formatQuery, interpret, loadDescription, type Target } from "legalgen";
import { fullNameOf } from "../../generator/core/model.js";
import { memoized } from "../../generator/support/collections.js";
import { packageFile } from "../../generator/support/files.js";
import { packType } from "../../generator/tables/native/format.js";
import { plainStep } from "../../generator/tables/plain.js";
import type { Workload } from "../../generator/tools/bench/workload.js";
import type { Subtarget } from "../../test/llvm/subtargets.js";
import {
  compileC,
  compileRust,
  findProgram,
  modulesOf,
  run,
  writeC,
  writeRust,
} from "../../test/native/toolchain.js";
import { LLVM, timeLlvm, workloadsOf } from "../targets.js";

export const WITH_FEATURES = ", features at run time";

export interface NativeResult {
  /** Of the C object, registers and names included. */
  readonly constantBytes: number;
  /** By workload, and then by `C`, `Rust` or LLVM. */
  readonly nanoseconds: Record<string, Record<string, number>>;
}

/** By `TARGET.SUBTARGET`. */
export type NativeResults = Record<string, NativeResult>;

/** Each subject's fastest run counts. */
const RUNS = 3;
/** The timed programs go through the queries this often. */
const ROUNDS = 21n;
/** The description whose module for any features is timed too. */
const WITH_FEATURE_MODULE = "riscv";

/** What a timed program must print if all of its answers are the interpreter's. */
function checksumOf(target: Target, { queries, order }: Workload): bigint {
  const sums = queries.map((query) => {
    const { action, typeIndex, newType } = plainStep(interpret(target, query));
    return BigInt(action + typeIndex) + packType(newType);
  });
  return BigInt.asUintN(64, ROUNDS * order.reduce((sum, index) => sum + sums[index]!, 0n));
}

/** Gives a function that runs a program of bench/native on the workload. */
function timerFor(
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

async function constantBytesIn(object: string): Promise<number> {
  const sections = (await run("size", ["-A", object])).matchAll(/^\.(?:rodata|data)\S*\s+(\d+)/gm);
  return [...sections].reduce((sum, [, bytes]) => sum + Number(bytes), 0);
}

/** Empty without a C compiler. Rust is left out without rustc, and LLVM without the oracle. */
export async function measureNative(
  subtargets: readonly Subtarget[],
  oracle: string | undefined,
): Promise<NativeResults> {
  if (subtargets.length === 0 || !findProgram("cc")) return {};
  const load = memoized((name: string) => loadDescription(packageFile(`descriptions/${name}.yaml`)));
  const targets = subtargets.map(({ description, subtarget }) => load(description).select({ subtarget }));
  const hasFeatureModule = ({ name }: Target) => name === WITH_FEATURE_MODULE;
  const modules = await modulesOf(targets, targets.some(hasFeatureModule) ? [load(WITH_FEATURE_MODULE)] : []);
  const folder = mkdtempSync(join(tmpdir(), "legalgen-bench-"));
  try {
    const sources = writeC(folder, modules);
    await run("cc", ["-std=c11", "-O2", "-c", ...sources], { cwd: folder });
    const objects = sources.map((source) => source.replace(/c$/, "o"));
    const programs: [string, string][] = [
      ["C", await compileC(folder, "bench/native/time.c", objects, ["-O2"])],
    ];
    if (findProgram("rustc")) {
      writeRust(folder, modules);
      programs.push(["Rust", await compileRust(folder, "bench/native/time.rs", ["-Copt-level=2"])]);
    }

    const measure = async (target: Target, subtarget: Subtarget, workload: Workload) => {
      const time = timerFor(target, workload);
      const fastest: Record<string, number> = {};
      const note = (subject: string, nanoseconds: number) => {
        fastest[subject] = Math.min(nanoseconds, fastest[subject] ?? Infinity);
      };
      for (let round = 0; round < RUNS; round++) {
        if (oracle) note(LLVM, timeLlvm(oracle, subtarget, target, workload));
        for (const [language, program] of programs) {
          note(language, await time(program, [fullNameOf(target)]));
          if (hasFeatureModule(target))
            note(language + WITH_FEATURES, await time(program, [target.name, ...target.features]));
        }
      }
      return fastest;
    };
    const results: NativeResults = {};
    for (const [at, target] of targets.entries()) {
      const name = fullNameOf(target);
      const nanoseconds: NativeResult["nanoseconds"] = {};
      for (const workload of workloadsOf(name, target))
        nanoseconds[workload.name] = await measure(target, subtargets[at]!, workload);
      results[name] = { constantBytes: await constantBytesIn(join(folder, objects[at]!)), nanoseconds };
    }
    return results;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
