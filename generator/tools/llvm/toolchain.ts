// Finds LLVM and a C++ compiler, and works out the flags for building against that LLVM.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { digestOf } from "../build/digests.js";

/** The major version of LLVM that legalgen's C++ is written for. */
export const LLVM_VERSION = 22;

/** LLVM or a C++ compiler is missing, is unsuitable or has failed. The message says what to do. */
export class ToolchainError extends Error {
  override readonly name = "ToolchainError";
}

export interface Toolchain {
  /** The words of the command that runs the C++ compiler, such as `ccache` and `g++`. */
  readonly compiler: readonly string[];
  /** A text that changes whenever the compiler, LLVM's configuration or any of LLVM's headers changes. */
  readonly identity: string;
  /** A text that changes whenever LLVM's libraries are rebuilt. */
  readonly librariesIdentity: string;
  /** The folder of LLVM's programs, such as `llc`. */
  readonly programFolder: string;
  readonly compileFlags: readonly string[];
  /** The flags for linking a program with LLVM. A plugin needs none. */
  readonly linkFlags: readonly string[];
}

const LLVM_CONFIGS = [`llvm-config-${LLVM_VERSION}`, `llvm-config${LLVM_VERSION}`, "llvm-config"];
const COMPILERS = ["c++", "g++", `clang++-${LLVM_VERSION}`, "clang++"];
const NEEDED_HEADER = "llvm/CodeGen/GlobalISel/LegalizerInfo.h";

const INSTALL_LLVM = `install LLVM ${LLVM_VERSION} with its headers (on Debian: apt-get install llvm-${LLVM_VERSION}-dev), or name its llvm-config with --llvm-config`;
const INSTALL_COMPILER = "install one (on Debian: apt-get install g++), or name it in CXX";

/** Returns what the command prints, or undefined if it is missing or fails. */
function outputOf(command: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnSync(command, args, { encoding: "utf8", timeout: 60_000 });
  return status === 0 ? stdout.trim() : undefined;
}

function findLlvmConfig(chosen: string | undefined): string {
  let other: string | undefined;
  for (const command of chosen ? [chosen] : LLVM_CONFIGS) {
    const version = outputOf(command, "--version")?.match(/^\d+\.\S+/)?.[0];
    if (version?.startsWith(`${LLVM_VERSION}.`)) return command;
    if (version) other ??= `${command} belongs to LLVM ${version}, which legalgen does not support`;
  }
  const missing = chosen ? `${chosen} is not a working llvm-config` : "there is no llvm-config on the PATH";
  throw new ToolchainError(`${other ?? missing}; ${INSTALL_LLVM}`);
}

/** Splits a command such as `ccache "my g++"` into words, as make does with CXX. An existing path stays whole. */
export function wordsOfCommand(command: string): string[] {
  const words = existsSync(command)
    ? [command]
    : (command.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) => word.replace(/(["'])(.*?)\1/g, "$2"));
  // The compiler runs in another folder.
  return words.map((word) => (word.includes("/") && existsSync(word) ? resolve(word) : word));
}

function findCompiler(chosen: string | undefined): [words: string[], version: string] {
  for (const words of chosen?.trim() ? [wordsOfCommand(chosen)] : COMPILERS.map((name) => [name])) {
    const version = outputOf(words[0]!, ...words.slice(1), "--version");
    if (version !== undefined) return [words, version];
  }
  const missing = chosen
    ? `CXX names ${chosen}, which is not a working C++ compiler`
    : "there is no C++ compiler";
  throw new ToolchainError(`${missing}; ${INSTALL_COMPILER}`);
}

/** A hash of the names, sizes and modification times of the files. Reading LLVM's headers would take too long. */
function fingerprintOf(paths: readonly string[]): string {
  const lines = paths.toSorted().flatMap((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? `${path} ${stats.size} ${stats.mtimeMs}` : [];
  });
  return digestOf(lines.join("\n"));
}

const pathsIn = (folder: string, recursive = false): string[] =>
  existsSync(folder)
    ? readdirSync(folder, { recursive, encoding: "utf8" }).map((name) => join(folder, name))
    : [];

/** LLVM is found through `llvmConfig`, or else LLVM_CONFIG, or else the PATH. CXX names the compiler. */
export function findToolchain(llvmConfig = process.env.LLVM_CONFIG): Toolchain {
  const command = findLlvmConfig(llvmConfig);
  const ask = (...options: string[]) => (outputOf(command, ...options) ?? "").split("\n");
  const words = (...options: string[]) => ask(...options).flatMap((line) => line.match(/\S+/g) ?? []);
  const [version, includeFolder = "", libraries = "", programFolder = "", assertions] = ask(
    "--version",
    "--includedir",
    "--libdir",
    "--bindir",
    "--assertion-mode",
  );
  // An LLVM that is not installed has two folders of headers: its sources, and the generated headers in its build.
  // Their names may contain spaces, so a flag ends only where the next flag begins.
  const flags = ask("--cxxflags").flatMap((line) => line.trim().split(/\s+(?=-)/));
  const included = flags.filter((flag) => flag.startsWith("-I")).map((flag) => flag.slice(2));
  const headers = [...new Set([...included, includeFolder])].filter(Boolean);
  if (!headers.some((folder) => existsSync(join(folder, NEEDED_HEADER))))
    throw new ToolchainError(`the headers of LLVM ${version} are not in ${includeFolder}; ${INSTALL_LLVM}`);

  const [compiler, compilerVersion] = findCompiler(process.env.CXX);
  const isStatic = ask("--shared-mode")[0] === "static";
  const compileFlags = [
    ...headers.flatMap((folder) => ["-isystem", folder]),
    ...flags.filter((flag) => /^-[^I]/.test(flag)).flatMap((flag) => flag.split(/\s+/)),
    // The layout of LLVM's classes depends on whether assertions are on.
    assertions === "ON" ? "-UNDEBUG" : "-DNDEBUG",
  ];
  const headerFiles = headers.flatMap((folder) => pathsIn(join(folder, "llvm"), true));
  return {
    compiler,
    identity: [version, ...compiler, compilerVersion, ...compileFlags, fingerprintOf(headerFiles)].join("\n"),
    librariesIdentity: fingerprintOf(pathsIn(libraries).filter((path) => /libLLVM[^/]*$/.test(path))),
    programFolder,
    compileFlags,
    linkFlags: [
      `-L${libraries}`,
      `-Wl,-rpath,${libraries}`,
      ...words("--libs", ...(isStatic ? ["--system-libs"] : [])),
    ],
  };
}
