// Compiles and links against LLVM. Takes sources as text; gives the path of the result in a cache, built at most once.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { causeOf, packageFile } from "../../support/files.js";
import type { Source } from "../../support/position.js";
import { type Toolchain, ToolchainError } from "./toolchain.js";

export interface Unit {
  /** The `.cpp` files, or else the `.c` files, and the headers that they include. */
  readonly sources: readonly Source[];
  readonly flags?: readonly string[];
  /** Called before the compiler runs, which may take a while. Not called if the cache has the result. */
  readonly onCompile?: (() => void) | undefined;
}

const MOST_LINES_SHOWN = 20;

const cacheFolder = (): string =>
  resolve(
    process.env.LEGALGEN_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "legalgen"),
  );

/** The files of a folder of this package. */
export const packagedSources = (folder: string): Source[] =>
  readdirSync(packageFile(folder))
    .sort()
    .map((name) => ({ name, text: readFileSync(packageFile(join(folder, name)), "utf8") }));

/** Runs the compiler in a folder that holds the sources, unless the cache has what it would make. */
function build(
  toolchain: Toolchain,
  args: readonly string[],
  { sources, onCompile }: Unit,
  suffix: string,
): string {
  const hash = createHash("sha256").update(JSON.stringify([toolchain.identity, args, sources]));
  const result = join(cacheFolder(), hash.digest("hex").slice(0, 24) + suffix);
  if (existsSync(result)) return result;
  onCompile?.();
  let folder: string | undefined;
  try {
    mkdirSync(cacheFolder(), { recursive: true });
    folder = mkdtempSync(`${result}.partial-`);
    for (const { name, text } of sources) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    const compiler = toolchain.compiler.includes("/") ? resolve(toolchain.compiler) : toolchain.compiler;
    const run = spawnSync(compiler, [...args, "-o", "result"], {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: 1 << 28,
    });
    if (run.status !== 0) {
      const lines = (run.stderr || run.signal || causeOf(run.error)).trim().split("\n", MOST_LINES_SHOWN);
      throw new ToolchainError(`${toolchain.compiler} failed to build against LLVM:\n${lines.join("\n")}`);
    }
    // Only a whole result gets its name, whoever else is building and however this ends.
    renameSync(join(folder, "result"), result);
    return result;
  } catch (error) {
    if (error instanceof ToolchainError) throw error;
    throw new ToolchainError(
      `cannot write to ${cacheFolder()}: ${causeOf(error)}; name another folder in LEGALGEN_CACHE`,
    );
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}

/** An object file. The sources become one translation unit, since reading LLVM's headers takes most of the time. */
export function compile(toolchain: Toolchain, unit: Unit): string {
  const named = (suffix: string) => unit.sources.filter(({ name }) => name.endsWith(suffix));
  const isC = named(".cpp").length === 0;
  const includes = named(isC ? ".c" : ".cpp").map(({ name }) => `#include "${name}"\n`);
  const language = isC ? ["-x", "c", "-std=c11"] : ["-x", "c++", ...toolchain.compileFlags];
  const args = ["-c", "-fPIC", "-I.", ...language, ...(unit.flags ?? []), "whole-unit"];
  const sources = [...unit.sources, { name: "whole-unit", text: includes.join("") }];
  return build(toolchain, args, { ...unit, sources }, ".o");
}

export const linkProgram = (toolchain: Toolchain, objects: readonly string[]): string =>
  build(toolchain, [...objects, ...toolchain.linkFlags], { sources: [] }, "");

/** A library for `llc` or `clang` to load. */
export function linkPlugin(toolchain: Toolchain, objects: readonly string[]): string {
  const leaveLlvmOut = process.platform === "darwin" ? ["-undefined", "dynamic_lookup"] : [];
  return build(toolchain, ["-shared", ...leaveLlvmOut, ...objects], { sources: [] }, ".so");
}
