// Runs LLVM's programs, and builds the shipped descriptions into plugins for them.

import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { packageFile } from "../../generator/support/files.js";
import type { Toolchain } from "../../generator/tools/llvm/toolchain.js";
import type { Subtarget } from "./subtargets.js";

const MEMORY_LIMIT_KB = 4_000_000;

export const llvmProgram = ({ programFolder }: Toolchain, name: string): string => join(programFolder, name);

export interface RunOptions {
  /** The limit on processor time. */
  readonly seconds?: number;
  readonly input?: string;
  /** Environment variables to add. */
  readonly variables?: Readonly<Record<string, string>>;
  readonly encoding?: BufferEncoding;
}

/** Runs a program with limits on its processor time and its memory, since LLVM can loop while it allocates. */
export function runBounded(
  program: string,
  args: readonly string[],
  { seconds = 600, input = "", variables = {}, encoding = "utf8" }: RunOptions = {},
) {
  const limits = `ulimit -c 0; ulimit -S -t ${seconds}; ulimit -S -v ${MEMORY_LIMIT_KB}`;
  return spawnSync("/bin/sh", ["-c", `${limits}; exec "$0" "$@"`, program, ...args], {
    input,
    encoding,
    env: { ...process.env, LLVM_DISABLE_SYMBOLIZATION: "1", ...variables },
    maxBuffer: Number.POSITIVE_INFINITY,
  });
}

/** Returns what one of LLVM's programs prints. Throws if the program fails. */
export function runLlvm(toolchain: Toolchain, name: string, ...args: string[]): string {
  const { status, signal, stdout, stderr } = runBounded(llvmProgram(toolchain, name), args);
  if (status !== 0) throw new Error(`${name} ${args.join(" ")} failed: ${stderr || signal}`);
  return stdout;
}

/** What makes `llc` or `opt` choose the subtarget. */
export const subtargetFlags = ({ triple, cpu, features }: Subtarget): string[] => [
  `-mtriple=${triple}`,
  `-mcpu=${cpu}`,
  `-mattr=${features}`,
];

/** Goes through the command line, as a user does. Gives the path of a subtarget's plugin. */
export function buildPlugins(subtargets: readonly Subtarget[]): (subtarget: Subtarget) => string {
  const out = packageFile(".tmp/plugins");
  const descriptions = new Set(subtargets.map(({ description }) => `descriptions/${description}.yaml`));
  execFileSync(
    process.execPath,
    ["dist/generator/tools/cli/main.js", "build", ...descriptions, "--format", "llvm-plugin", "--out", out],
    { cwd: packageFile(""), stdio: ["ignore", "ignore", "inherit"] },
  );
  return ({ description }) => join(out, `${description}.so`);
}
