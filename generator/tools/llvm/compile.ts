// Compiles and links against LLVM, through a cache, because LLVM's headers take many seconds to compile.
//
// A result is stored as KEY-DIGEST.EXTENSION. KEY is a hash of the toolchain, the arguments and the sources. DIGEST is a
// hash of the result itself, so a file that was emptied or damaged later is noticed and rebuilt. The compiler works in
// a scratch folder, and the result gets its name in one rename, so builds can share a cache and be interrupted.
import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { causeOf, packageFile } from "../../support/files.js";
import type { Source } from "../../support/position.js";
import { digestOf } from "../build/digests.js";
import { type Toolchain, ToolchainError } from "./toolchain.js";

export interface TranslationUnit {
  /** The files to compile and the headers that they include. If there is no `.cpp` file, the `.c` files are compiled. */
  readonly sources: readonly Source[];
  readonly flags?: readonly string[];
  /** Called before the compiler runs, which may take a while. Not called if the cache has the result. */
  readonly onCompile?: (() => void) | undefined;
}

const MOST_LINES_SHOWN = 20;
const SCRATCH_MARK = ".partial-";
/** No compilation takes this long, so an older scratch folder belongs to a build that was killed. */
const ABANDONED_AFTER_MS = 30 * 60_000;

/** Runs its arguments in the scratch folder `$0`. Ctrl-C ends Node at once, so it is the shell that cleans up. */
const RUN_IN_SCRATCH = `trap 'cd /; rm -rf "$0"; exit 130' INT TERM HUP; cd "$0" && "$@" 2>messages`;

const cacheFolder = (): string =>
  resolve(
    process.env.LEGALGEN_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "legalgen"),
  );

/** Reads the files in one folder of the legalgen package. */
export const packagedSources = (folder: string): Source[] =>
  readdirSync(packageFile(folder))
    .sort()
    .map((name) => ({ name, text: readFileSync(packageFile(join(folder, name)), "utf8") }));

/** Returns the path of the intact result with this key, if the cache has one. */
function findCached(cache: string, key: string, extension: string): string | undefined {
  return readdirSync(cache)
    .filter((name) => name.startsWith(`${key}-`))
    .map((name) => join(cache, name))
    .find((path) => path.endsWith(digestOf(readFileSync(path)) + extension));
}

function removeAbandonedScratch(cache: string): void {
  for (const name of readdirSync(cache).filter((each) => each.includes(SCRATCH_MARK))) {
    const modified = statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - modified > ABANDONED_AFTER_MS)
      rmSync(join(cache, name), { recursive: true, force: true });
  }
}

/** Leaves the file `result` in the scratch folder, or throws with the compiler's messages. */
function runCompiler({ compiler }: Toolchain, args: readonly string[], scratch: string): void {
  const run = spawnSync("/bin/sh", ["-c", RUN_IN_SCRATCH, scratch, ...compiler, ...args, "-o", "result"], {
    stdio: "ignore",
  });
  if (run.status === 0) return;
  const log = join(scratch, "messages");
  const messages = existsSync(log) ? readFileSync(log, "utf8").trim() : "";
  const ending = run.error ? causeOf(run.error) : `it ended with ${run.signal ?? `status ${run.status}`}`;
  const lines = (messages || ending).split("\n", MOST_LINES_SHOWN);
  throw new ToolchainError(`${compiler.join(" ")} failed to build against LLVM:\n${lines.join("\n")}`);
}

interface CompilerRun extends Omit<TranslationUnit, "flags"> {
  readonly args: readonly string[];
  readonly extension: string;
  /** Anything else that the result depends on. */
  readonly dependsOn?: string;
}

/** Returns the path of the run's result in the cache. Runs the compiler only if the result is not there yet. */
function build(
  toolchain: Toolchain,
  { args, sources, extension, dependsOn, onCompile }: CompilerRun,
): string {
  const cache = cacheFolder();
  const key = digestOf(JSON.stringify([toolchain.identity, dependsOn, args, sources]));
  let scratch: string | undefined;
  try {
    mkdirSync(cache, { recursive: true });
    removeAbandonedScratch(cache);
    const cached = findCached(cache, key, extension);
    if (cached) return cached;
    onCompile?.();
    scratch = mkdtempSync(join(cache, key + SCRATCH_MARK));
    for (const { name, text } of sources) {
      mkdirSync(dirname(join(scratch, name)), { recursive: true });
      writeFileSync(join(scratch, name), text);
    }
    runCompiler(toolchain, args, scratch);
    const built = join(scratch, "result");
    const result = join(cache, `${key}-${digestOf(readFileSync(built))}${extension}`);
    renameSync(built, result);
    return result;
  } catch (error) {
    if (error instanceof ToolchainError) throw error;
    throw new ToolchainError(
      `cannot write to ${cache}: ${causeOf(error)}; name another folder in LEGALGEN_CACHE`,
    );
  } finally {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  }
}

/** Returns the path of an object file. All sources are compiled together, so LLVM's headers are read only once. */
export function compile(toolchain: Toolchain, unit: TranslationUnit): string {
  const named = (suffix: string) => unit.sources.filter(({ name }) => name.endsWith(suffix));
  const isC = named(".cpp").length === 0;
  const includes = named(isC ? ".c" : ".cpp").map(({ name }) => `#include "${name}"\n`);
  const language = isC ? ["-x", "c", "-std=c11"] : ["-x", "c++", ...toolchain.compileFlags];
  const args = ["-c", "-fPIC", "-I.", ...language, ...(unit.flags ?? []), "whole-unit"];
  const sources = [...unit.sources, { name: "whole-unit", text: includes.join("") }];
  return build(toolchain, { args, sources, extension: ".o", onCompile: unit.onCompile });
}

/** Returns the path of a program that is linked with LLVM's libraries. */
export const linkProgram = (toolchain: Toolchain, objects: readonly string[]): string =>
  build(toolchain, {
    args: [...objects, ...toolchain.linkFlags],
    sources: [],
    extension: "",
    dependsOn: toolchain.librariesIdentity,
  });

/** Returns the path of a shared library for `llc` or `clang` to load. It finds LLVM in the program that loads it. */
export function linkPlugin(toolchain: Toolchain, objects: readonly string[]): string {
  const leaveLlvmOut = process.platform === "darwin" ? ["-undefined", "dynamic_lookup"] : [];
  return build(toolchain, { args: ["-shared", ...leaveLlvmOut, ...objects], sources: [], extension: ".so" });
}
