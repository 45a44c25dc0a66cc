// Runs the `legalgen` command line: in this process, which is quick, or in a child process when the process matters.

import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { Readable } from "node:stream";
import { format } from "node:util";
import { vi } from "vitest";
import { runCommandLine } from "../../generator/tools/cli/program.js";
import { ROOT } from "./files.js";

export const CLI = join(ROOT, "dist/generator/tools/cli/main.js");

/**
 * Runs a command in this process, with `cwd` as the working folder and `input` on standard input. With `isTerminal`,
 * standard error is a terminal without colours. `output` is standard output and standard error, in the order written.
 */
export async function legalgen(cwd, args, { input = "", isTerminal = false } = {}) {
  const printed = { stdout: "", stderr: "", output: "" };
  const writerOf = (stream) => (text) => {
    printed[stream] += text;
    printed.output += text;
    return true;
  };
  const [stdout, stderr] = ["stdout", "stderr"].map((stream) => ({
    write: writerOf(stream),
    hasColors: () => false,
  }));
  const spies = [
    vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from([Buffer.from(input)])),
    vi.spyOn(process, "stdout", "get").mockReturnValue(stdout),
    vi.spyOn(process, "stderr", "get").mockReturnValue({ ...stderr, isTTY: isTerminal }),
    vi.spyOn(console, "log").mockImplementation((...parts) => stdout.write(`${format(...parts)}\n`)),
    vi.spyOn(console, "error").mockImplementation((...parts) => stderr.write(`${format(...parts)}\n`)),
  ];
  if (isTerminal) vi.stubEnv("TERM", "xterm");
  process.chdir(cwd);
  try {
    await runCommandLine(args);
    return { status: process.exitCode ?? 0, ...printed };
  } finally {
    process.chdir(ROOT);
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

/** Copies the package's files into `folder`, for tests that change legalgen itself. Returns the copy's root and program. */
export function copyOfPackage(folder) {
  const root = join(folder, "copy");
  const { files } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  for (const name of ["package.json", ...files])
    cpSync(join(ROOT, name), join(root, name), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(root, "node_modules"), "junction");
  return { root, cli: join(root, relative(ROOT, CLI)) };
}

/** Runs a command in a child process, for tests of signals, pipes, memory limits and the modules that a command loads. */
export const spawnLegalgen = (cwd, args, options = {}) =>
  spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: "utf8", ...options });
