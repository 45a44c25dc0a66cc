// Measures the C and the Rust output on the recorded traces and cases, in turn with LLVM.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fullNameOf } from "../generator/core/model.js";
import { buildAllVariants, buildTables, nativeTablesOf } from "../generator/pipeline.js";
import { nativeBytesOf } from "../generator/tables/encode/native/tables.js";
import { asVariants } from "../generator/tables/variant-tables.js";
import { findProgram, run } from "../generator/tools/bench/native/program.js";
import {
  inLayouts,
  NATIVE_LANGUAGES,
  NATIVE_LAYOUTS,
  RUNS,
  timerFor,
} from "../generator/tools/bench/native/timer.js";
import { type Bench, descriptionAt, LLVM, timeLlvm } from "./benches.js";

export const WITH_FEATURES = ", features at run time";

export interface NativeResult {
  /** The data of the C object, with its registers and names. */
  readonly constantBytes: number;
  /** The size of each layout's tables, without the registers and names. */
  readonly tableBytes: Record<string, number>;
  /** Keyed by workload, and then by LLVM or a language. WITH_FEATURES or `, LAYOUT` may follow the language. */
  readonly nanoseconds: Record<string, Record<string, number>>;
}

/** Keyed by the name of the bench. */
export type NativeResults = Record<string, NativeResult>;

/** The description whose module for any features is timed too. */
const WITH_FEATURE_MODULE = "riscv";

async function constantBytesOf(folder: string, module: string): Promise<number> {
  await run("cc", ["-std=c11", "-O2", "-c", `${module}.c`], { cwd: folder });
  const sections = (await run("size", ["-A", join(folder, `${module}.o`)])).matchAll(
    /^\.(?:rodata|data)\S*\s+(\d+)/gm,
  );
  return [...sections].reduce((sum, [, bytes]) => sum + Number(bytes), 0);
}

/** Empty without a C compiler. Rust is left out without rustc, and LLVM without the oracle. */
export async function measureNative(
  benches: readonly Bench[],
  layouts: readonly string[],
  oracle: string | undefined,
): Promise<NativeResults> {
  if (benches.length === 0 || !findProgram("cc")) return {};
  const otherLayouts = layouts.filter((layout) => NATIVE_LAYOUTS.includes(layout)).slice(1);
  const others = benches.map(({ name, target, isFirst }) =>
    isFirst ? inLayouts(target, otherLayouts, `${name}.`) : [],
  );
  const defaults = new Map(
    Array.from(new Set(benches.map(({ target }) => target)), (target) => [
      target,
      nativeTablesOf(asVariants(buildTables(target))),
    ]),
  );
  const anyFeatures = benches
    .filter(({ target, isFirst }) => isFirst && target.name === WITH_FEATURE_MODULE)
    .map(({ file }) => nativeTablesOf(buildAllVariants(descriptionAt(file))));
  const folder = mkdtempSync(join(tmpdir(), "legalgen-bench-"));
  try {
    const programs = new Map<string, string>();
    for (const { name, compiler, build } of Object.values(NATIVE_LANGUAGES))
      if (findProgram(compiler))
        programs.set(
          name,
          await build(folder, { fixed: [...defaults.values(), ...others.flat()], anyFeatures }),
        );

    const results: NativeResults = {};
    for (const [at, bench] of benches.entries()) {
      const { target } = bench;
      const argsBySuffix = new Map([["", [fullNameOf(target)]]]);
      const tableBytes: NativeResult["tableBytes"] = { auto: nativeBytesOf(defaults.get(target)!) };
      if (target.name === WITH_FEATURE_MODULE)
        argsBySuffix.set(WITH_FEATURES, [target.name, ...target.features]);
      for (const [index, module] of others[at]!.entries()) {
        argsBySuffix.set(`, ${otherLayouts[index]}`, [module.name]);
        tableBytes[otherLayouts[index]!] = nativeBytesOf(module);
      }
      const nanoseconds: NativeResult["nanoseconds"] = {};
      for (const workload of bench.workloads) {
        const [time, fastest] = [timerFor(target, workload), {} as Record<string, number>];
        const note = (subject: string, measured: number) => {
          fastest[subject] = Math.min(measured, fastest[subject] ?? Infinity);
        };
        for (let turn = 0; turn < RUNS; turn++) {
          if (oracle) note(LLVM, timeLlvm(oracle, bench, workload));
          for (const [language, program] of programs)
            for (const [suffix, args] of argsBySuffix) note(language + suffix, await time(program, args));
        }
        nanoseconds[workload.name] = fastest;
      }
      results[bench.name] = {
        constantBytes: await constantBytesOf(folder, fullNameOf(target)),
        tableBytes,
        nanoseconds,
      };
    }
    return results;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
