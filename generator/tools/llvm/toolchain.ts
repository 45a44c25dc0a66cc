// Finds LLVM and a C++ compiler. Takes the user's choice of `llvm-config`, if any; gives how to build against LLVM.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";

/** The only major version whose headers and behaviour our C++ is written for. */
export const LLVM_VERSION = 22;

/** LLVM or a compiler is missing, or will not do. The message says what to install. */
export class ToolchainError extends Error {
  override readonly name = "ToolchainError";
}

export interface Toolchain {
  readonly compiler: string;
  /** Changes when LLVM or the compiler is replaced. */
  readonly identity: string;
  /** Where `llc` is, if it is installed. */
  readonly programFolder: string;
  readonly compileFlags: readonly string[];
  /** For a program. A plugin needs none: it finds LLVM in the program that loads it. */
  readonly linkFlags: readonly string[];
}

const LLVM_CONFIGS = [`llvm-config-${LLVM_VERSION}`, `llvm-config${LLVM_VERSION}`, "llvm-config"];
const COMPILERS = ["c++", "g++", `clang++-${LLVM_VERSION}`, "clang++"];
const NEEDED_HEADER = "llvm/CodeGen/GlobalISel/LegalizerInfo.h";

const INSTALL_LLVM = `install LLVM ${LLVM_VERSION} with its headers (on Debian: apt-get install llvm-${LLVM_VERSION}-dev), or name its llvm-config with --llvm-config`;
const INSTALL_COMPILER = "install one (on Debian: apt-get install g++), or name it in CXX";

/** What the command prints, or undefined if it is missing or fails. */
function outputOf(command: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnSync(command, args, { encoding: "utf8", timeout: 60_000 });
  return status === 0 ? stdout.trim() : undefined;
}

function findLlvmConfig(chosen: string | undefined): string {
  let other: string | undefined;
  for (const command of chosen ? [chosen] : LLVM_CONFIGS) {
    const version = outputOf(command, "--version")?.match(/^\d+\.\S+/)?.[0];
    if (version?.startsWith(`${LLVM_VERSION}.`)) return command;
    if (version) other ??= `${command} is of LLVM ${version}, which legalgen does not know`;
  }
  const missing = chosen ? `${chosen} is no llvm-config that runs` : "there is no llvm-config on the PATH";
  throw new ToolchainError(`${other ?? missing}; ${INSTALL_LLVM}`);
}

function findCompiler(chosen: string | undefined): [command: string, version: string] {
  for (const command of chosen ? [chosen] : COMPILERS) {
    const version = outputOf(command, "--version");
    if (version !== undefined) return [command, version];
  }
  const missing = chosen
    ? `CXX names ${chosen}, which is no C++ compiler that runs`
    : "there is no C++ compiler";
  throw new ToolchainError(`${missing}; ${INSTALL_COMPILER}`);
}

/** `llvmConfig` goes before the variable LLVM_CONFIG, and that before the PATH. CXX names the compiler. */
export function findToolchain(llvmConfig = process.env.LLVM_CONFIG): Toolchain {
  const command = findLlvmConfig(llvmConfig);
  const ask = (...options: string[]) => (outputOf(command, ...options) ?? "").split("\n");
  const words = (...options: string[]) => ask(...options).flatMap((line) => line.match(/\S+/g) ?? []);
  const [version, headers = "", libraries = "", programFolder = "", assertions] = ask(
    "--version",
    "--includedir",
    "--libdir",
    "--bindir",
    "--assertion-mode",
  );
  if (!existsSync(join(headers, NEEDED_HEADER)))
    throw new ToolchainError(`the headers of LLVM ${version} are not in ${headers}; ${INSTALL_LLVM}`);
  const [compiler, compilerVersion] = findCompiler(process.env.CXX);
  const isStatic = ask("--shared-mode")[0] === "static";
  return {
    compiler,
    identity: [version, headers, compilerVersion].join("\n"),
    programFolder,
    compileFlags: [
      ...["-isystem", headers],
      // Asked for apart, since the folder's name may have spaces.
      ...words("--cxxflags").filter((flag) => /^-[^I]/.test(flag)),
      // The layout of LLVM's classes depends on it.
      assertions === "ON" ? "-UNDEBUG" : "-DNDEBUG",
    ],
    linkFlags: [
      `-L${libraries}`,
      `-Wl,-rpath,${libraries}`,
      ...words("--libs", ...(isStatic ? ["--system-libs"] : [])),
    ],
  };
}
