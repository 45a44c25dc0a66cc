// Makes the IR modules for the identity test, from source files or from `llvm-stress`.

import { writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import type { Toolchain } from "../../../generator/tools/llvm/toolchain.js";
import { runLlvm } from "../run.js";
import { SUBTARGETS, type Subtarget } from "../subtargets.js";

export type Level = "-O0" | "-O2";

export interface Input {
  readonly name: string;
  suits(subtarget: Subtarget): boolean;
  modulesFor(subtarget: Subtarget, level: Level): string[];
}

/** Most functions are short, since one instruction that cannot be selected sends a whole function to SelectionDAG. */
const STRESS_SIZES = [20, 40, 100, 20, 40];
const STRESS_FUNCTIONS_PER_MODULE = 10;

const isGpu = ({ triple }: Subtarget) => triple.startsWith("amdgcn");

export interface FileOptions {
  readonly flags: readonly string[];
  /** At -O2 a program is split into this many parts, and each subtarget compiles only one of the parts. */
  readonly parts: number;
}

/** A `.c` file is for the CPUs. A `.cl` file, or a library as `.bc`, is for the GPUs. */
export function fileInput(
  toolchain: Toolchain,
  folder: string,
  path: string,
  { flags, parts }: FileOptions,
): Input {
  const headers = join(runLlvm(toolchain, "clang", "-print-resource-dir").trim(), "include");
  return {
    name: path,
    suits: (subtarget) => isGpu(subtarget) === (extname(path) !== ".c"),
    modulesFor(subtarget, level) {
      const { triple, cpu, features } = subtarget;
      const isSplit = level === "-O2" && parts > 1;
      if (extname(path) === ".bc") return [path];
      const module = join(folder, "program.bc");
      // `-cc1` bypasses clang's driver, which would add the default features of the triple.
      runLlvm(
        toolchain,
        "clang",
        ...["-cc1", "-triple", triple, "-target-cpu", cpu],
        ...features.split(",").flatMap((feature) => ["-target-feature", feature]),
        ...[level, "-vectorize-loops", "-vectorize-slp", "-fgnuc-version=4.2.1", "-w"],
        ...(extname(path) === ".cl" ? ["-finclude-default-header", "-fdeclare-opencl-builtins"] : []),
        ...(isSplit ? ["-disable-llvm-passes"] : []),
        ...[...flags, "-isystem", headers, "-emit-llvm-bc", path, "-o", module],
      );
      if (isSplit) {
        const part = join(folder, "part");
        runLlvm(toolchain, "llvm-split", `-j=${parts}`, module, "-o", part);
        runLlvm(toolchain, "opt", "-O2", `${part}${SUBTARGETS.indexOf(subtarget) % parts}`, "-o", module);
      }
      return [module];
    },
  };
}

/** The functions that `llvm-stress` makes from the seeds 1 to `count`. */
export function stressInput(toolchain: Toolchain, folder: string, count: number): Input {
  const functions = Array.from({ length: count }, (_, index) =>
    runLlvm(
      toolchain,
      "llvm-stress",
      `-seed=${index + 1}`,
      `-size=${STRESS_SIZES[index % STRESS_SIZES.length]}`,
    ).replace(/^source_filename.*$/m, ""),
  );
  const write = (name: string, texts: readonly string[]) =>
    Array.from({ length: Math.ceil(count / STRESS_FUNCTIONS_PER_MODULE) }, (_, index) => {
      const module = join(folder, `${name}-${index}.ll`);
      const start = index * STRESS_FUNCTIONS_PER_MODULE;
      writeFileSync(module, texts.slice(start, start + STRESS_FUNCTIONS_PER_MODULE).join(""));
      return module;
    });
  const forCpus = write("stress", functions);
  const forGpus = write("stress-gpu", functions.map(withPrivateStack));
  return {
    name: "llvm-stress",
    suits: () => count > 0,
    modulesFor: (subtarget) => (isGpu(subtarget) ? forGpus : forCpus),
  };
}

/** AMD's GPUs have their stack in address space 5, which `llvm-stress` does not know. */
const withPrivateStack = (text: string): string =>
  text.replace(
    /^ {2}(%\w+) = (alloca .*)$/gm,
    "  $1.private = $2, addrspace(5)\n  $1 = addrspacecast ptr addrspace(5) $1.private to ptr",
  );
