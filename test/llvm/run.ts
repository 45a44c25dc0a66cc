// Runs LLVM's programs, and builds the shipped descriptions into plugins for them.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Toolchain } from "../../generator/tools/llvm/toolchain.js";
import { PROJECT_ROOT } from "./project.js";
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

/** Goes through the command line, as a user does. Gives the path of a subtarget's plugin. */
export function buildPlugins(subtargets: readonly Subtarget[]): (subtarget: Subtarget) => string {
  const out = join(PROJECT_ROOT, ".tmp/plugins");
  const descriptions = new Set(subtargets.map(({ description }) => `descriptions/${description}.yaml`));
  execFileSync(
    process.execPath,
    ["dist/generator/tools/cli/main.js", "build", ...descriptions, "--format", "llvm-plugin", "--out", out],
    { cwd: PROJECT_ROOT, stdio: ["ignore", "ignore", "inherit"] },
  );
  return ({ description }) => join(out, `${description}.so`);
}
