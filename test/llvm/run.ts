// Runs LLVM's programs for the tests. Takes a program's name and arguments; gives what it printed.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Toolchain } from "../../generator/tools/llvm/toolchain.js";
import type { Subtarget } from "./subtargets.js";

/** Throws if the program fails. */
export const runLlvm = ({ programFolder }: Toolchain, program: string, ...args: string[]): string =>
  execFileSync(join(programFolder, program), args, {
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
    stdio: ["ignore", "pipe", "pipe"],
  });

/** What makes `llc` or `opt` choose the subtarget. */
export const subtargetFlags = ({ triple, cpu, features }: Subtarget): string[] => [
  `-mtriple=${triple}`,
  `-mcpu=${cpu}`,
  `-mattr=${features}`,
];
