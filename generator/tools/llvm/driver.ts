// Builds and runs the C++ program in driver/, through which `check --llvm` uses LLVM's legalizer.
//
// The two sides take turns to send one line of tab-separated fields:
//   driver    ready VECTOR_INDEX_BITS | error REASON
//   legalgen  run|verify LINE...              the body of a function, in MIR
//   driver    ask QUERY                       any number of times, each answered by one of the next two lines
//   legalgen  ACTION INDEX BITS ADDRESS_SPACE LANES IS_SCALABLE
//   legalgen  cxx                             the opcode keeps its C++ rules
//   driver    end ENDING NOTE QUERY...        after which legalgen sends the next function
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import {
  actionOf,
  addressSpaceOf,
  elementSizeOf,
  isScalableVector,
  lanesOf,
  newTypeOf,
  type Step,
  typeIndexOf,
} from "legalgen/runtime";
import type { Description } from "../../core/description.js";
import { searchInLlvm } from "../../pipeline.js";
import { causeOf } from "../../support/files.js";
import type { CheckOptions } from "../../verify/check.js";
import type { Backend, LlvmLegalizer, RunEnding, StartLegalizer } from "../../verify/llvm/legalizer.js";
import type { LlvmCheckResult } from "../../verify/llvm/search.js";
import { compile, linkProgram, packagedSources } from "./compile.js";
import { findToolchain, type Toolchain, ToolchainError } from "./toolchain.js";

const MOST_CHARACTERS_SHOWN = 2000;

function encodeStep(step: Step | undefined): string {
  if (step === undefined) return "cxx";
  const type = newTypeOf(step);
  const parts = type
    ? [elementSizeOf(type), addressSpaceOf(type), lanesOf(type), +isScalableVector(type)]
    : [];
  return [actionOf(step), typeIndexOf(step), ...parts].join("\t");
}

async function start(
  program: string,
  backend: Backend,
  answer: (query: string) => Step | undefined,
): Promise<LlvmLegalizer> {
  const { isBorrowed, triple, cpu, attributes, pointers } = backend;
  const args = [isBorrowed ? "borrowed" : "own", triple, cpu, attributes, ...Object.entries(pointers).flat()];
  const child = spawn(program, args.map(String));
  let lastOutput = "";
  child.stderr.on("data", (chunk) => (lastOutput = (lastOutput + chunk).slice(-MOST_CHARACTERS_SHOWN)));
  child.on("error", (error) => (lastOutput = causeOf(error)));
  const hasEnded = new Promise((resolve) => child.on("close", resolve));
  // Writing fails if the driver has stopped, which `receive` then reports.
  child.stdin.on("error", () => {});
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const send = (line: string) => child.stdin.write(`${line}\n`);

  async function receive(): Promise<string[]> {
    const { value, done } = await lines.next();
    if (done) {
      await hasEnded;
      const cause = lastOutput.trim() || `it ended with ${child.signalCode ?? `status ${child.exitCode}`}`;
      throw new ToolchainError(`cannot run LLVM's legalizer in ${program}: ${cause}`);
    }
    const fields = value.split("\t");
    if (fields[0] === "error") throw new ToolchainError(fields[1]);
    return fields;
  }

  const [, indexBits] = await receive();
  return {
    vectorIndexBits: Number(indexBits),
    async run(body, verifiesEachStep = false) {
      send([verifiesEachStep ? "verify" : "run", ...body].join("\t"));
      let [kind, ...fields] = await receive();
      while (kind === "ask") {
        send(encodeStep(answer(fields[0]!)));
        [kind, ...fields] = await receive();
      }
      const [ending, note = "", ...path] = fields;
      return { ending: ending as RunEnding, note, path };
    },
    async close() {
      child.stdin.end();
      await hasEnded;
    },
  };
}

/** `onCompile` is called if the driver is not in the cache yet. */
export function buildDriver(toolchain: Toolchain, onCompile?: () => void): StartLegalizer {
  const sources = packagedSources("generator/tools/llvm/driver");
  // The driver spends nearly all its time inside LLVM's libraries, so optimizing it would only slow down its build.
  const program = linkProgram(toolchain, [compile(toolchain, { sources, flags: ["-O0"], onCompile })]);
  return (backend, answer) => start(program, backend, answer);
}

export interface LlvmCheckOptions extends CheckOptions {
  /** The `llvm-config` command to use. By default it is taken from LLVM_CONFIG or found on the PATH. */
  readonly llvmConfig?: string | undefined;
  /** Called if the driver has to be built, which takes a while. */
  readonly onCompile?: (() => void) | undefined;
}

/**
 * Runs LLVM's own legalizer on the description's rules, and reports what goes wrong.
 * Throws a ToolchainError if LLVM or a C++ compiler is missing, or if LLVM does not know the triple, CPU or features.
 */
export const checkInLlvm = async (
  description: Description,
  options: LlvmCheckOptions = {},
): Promise<LlvmCheckResult> =>
  searchInLlvm(description, buildDriver(findToolchain(options.llvmConfig), options.onCompile), options);
