import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { packageFile } from "../../generator/support/files.js";
import { wordsOfCommand } from "../../generator/tools/llvm/toolchain.js";
import { fullName, type Subtarget } from "./subtargets.js";

export const INSTALL_HINT =
  "Asking LLVM needs LLVM 22's libraries and a C++ compiler. On Debian:\n" +
  "  apt-get install --no-install-recommends llvm-22-dev zlib1g-dev libzstd-dev g++";

export type OracleMode = "answer" | "time" | "record" | "survey" | "opcodes" | "registers" | "types";

const SOURCES = packageFile("test/llvm/oracle");
const CACHE = packageFile(".tmp");
const LLVM_COMPONENTS = ["aarch64", "amdgpu", "arm", "riscv", "x86", "irreader"];
const SYSTEM_LIBRARIES = ["z", "zstd"];
/** `LegalizerInfo::getAction(const MachineInstr &, const MachineRegisterInfo &) const` */
const GET_ACTION = "_ZNK4llvm13LegalizerInfo9getActionERKNS_12MachineInstrERKNS_19MachineRegisterInfoE";

interface Toolchain {
  readonly compiler: readonly string[];
  readonly llvmVersion: string;
  readonly flags: readonly string[];
}

/** The words that a command prints, or undefined if it is missing or fails. */
function wordsFrom(command: string, ...args: string[]): string[] | undefined {
  const run = spawnSync(command, args, { encoding: "utf8" });
  return run.status === 0 ? run.stdout.trim().split(/\s+/) : undefined;
}

/** A compiler prints only the bare name of a library that it cannot find. Also false if the compiler is missing. */
function canLink([program, ...words]: readonly string[], library: string): boolean {
  return isAbsolute(wordsFrom(program!, ...words, `-print-file-name=lib${library}.so`)?.[0] ?? "");
}

function findToolchain(): Toolchain | undefined {
  const compiler = wordsOfCommand(process.env.CXX || "g++");
  const llvmConfig = process.env.LLVM_CONFIG || "llvm-config-22";
  const llvmVersion = wordsFrom(llvmConfig, "--version")?.[0];
  // Static, because the linker can only intercept calls that it resolves itself.
  const llvmFlags = wordsFrom(
    llvmConfig,
    "--link-static",
    "--cxxflags",
    "--ldflags",
    "--libs",
    ...LLVM_COMPONENTS,
  );
  if (!llvmVersion?.startsWith("22.") || !llvmFlags) return undefined;
  if (!SYSTEM_LIBRARIES.every((library) => canLink(compiler, library))) return undefined;
  const flags = [
    "-O2",
    // As in LLVM's release build: the layout of LegalizeRuleSet depends on it.
    "-DNDEBUG",
    `-DREAL_GET_ACTION=__real_${GET_ACTION}`,
    `-DWRAP_GET_ACTION=__wrap_${GET_ACTION}`,
    `-Wl,--wrap=${GET_ACTION}`,
    ...llvmFlags,
    ...SYSTEM_LIBRARIES.map((library) => `-l${library}`),
  ];
  return { compiler, llvmVersion, flags };
}

function build({ compiler, flags }: Toolchain, sources: readonly string[], oracle: string): void {
  console.error("Building the LLVM oracle...");
  mkdirSync(CACHE, { recursive: true });
  // One translation unit, since reading LLVM's headers takes most of the time.
  const unit = sources.filter((path) => path.endsWith(".cpp")).map((path) => `#include "${path}"\n`);
  // Renamed once whole, so that a concurrent or interrupted build leaves no broken program in the cache.
  const partial = `${oracle}.${process.pid}.partial`;
  try {
    execFileSync(
      compiler[0]!,
      [...compiler.slice(1), "-x", "c++", "-", "-x", "none", "-o", partial, ...flags],
      {
        input: unit.join(""),
        stdio: ["pipe", "ignore", "inherit"],
      },
    );
  } catch {
    throw new Error(`the LLVM oracle did not build.\n${INSTALL_HINT}`);
  }
  renameSync(partial, oracle);
}

/** The path of the oracle, built if need be; undefined without LLVM 22 or a C++ compiler. */
export function findOracle(): string | undefined {
  const toolchain = findToolchain();
  if (!toolchain) return undefined;
  const sources = readdirSync(SOURCES)
    .sort()
    .map((name) => join(SOURCES, name));
  const hash = createHash("sha256").update(JSON.stringify(toolchain));
  for (const path of sources) hash.update(readFileSync(path));
  const oracle = join(CACHE, `oracle-${hash.digest("hex").slice(0, 16)}`);
  if (!existsSync(oracle)) build(toolchain, sources, oracle);
  return oracle;
}

/** Like `findOracle`, but throws an error that says what to install. */
export function requireOracle(): string {
  const oracle = findOracle();
  if (!oracle) throw new Error(INSTALL_HINT);
  return oracle;
}

/** Runs one mode on the lines given, and returns the lines printed. */
export function runOracle(
  oracle: string,
  mode: OracleMode,
  subtarget: Subtarget,
  input: readonly string[] = [],
): string[] {
  const file = mode === "record" || mode === "survey" ? ["-"] : [];
  const run = spawnSync(oracle, [mode, subtarget.triple, subtarget.cpu, subtarget.features, ...file], {
    input: input.join("\n"),
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (run.status !== 0) {
    const reason = run.stderr?.trim() || run.signal || run.error?.message;
    throw new Error(`oracle ${mode} failed for ${fullName(subtarget)}: ${reason}`);
  }
  return run.stdout.split("\n").filter((line) => line !== "");
}

/**
 * LLVM's answer to each query, in order, such as `WidenScalar 0 s32`; undefined where the query crashes or
 * hangs LLVM. Comments and blank lines get no entry.
 */
export function answerQueries(subtarget: Subtarget, lines: readonly string[]): (string | undefined)[] {
  return runOracle(requireOracle(), "answer", subtarget, lines).map((line) => line.split(" -> ")[1]);
}

/** Nanoseconds per call of LLVM's `getAction`: the median of several rounds over the queries in order. */
export function timeQueries(oracle: string, subtarget: Subtarget, lines: readonly string[]): number {
  return Number.parseFloat(runOracle(oracle, "time", subtarget, lines)[0]!);
}
