// Builds and runs the C++ program in driver/. Takes a toolchain; gives LLVM's legalizer for any back end.
//
// The two sides take turns, in lines whose fields are parted by tabs:
//   driver    ready VECTOR_INDEX_BITS | error REASON
//   legalgen  run|verify LINE...              the body of a function, in MIR
//   driver    ask QUERY                       any number of times, each answered by
//   legalgen  ACTION INDEX BITS ADDRESS_SPACE LANES IS_SCALABLE
//   driver    end ENDING NOTE QUERY...        and then the next function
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
import type { Backend, Ending, LlvmLegalizer, StartLegalizer } from "../../verify/llvm/legalizer.js";
import type { LlvmCheckResult } from "../../verify/llvm/search.js";
import { compile, linkProgram, packagedSources } from "./compile.js";
import { findToolchain, type Toolchain, ToolchainError } from "./toolchain.js";

function encodeStep(step: Step): string {
  const type = newTypeOf(step);
  const parts = type
    ? [elementSizeOf(type), addressSpaceOf(type), lanesOf(type), +isScalableVector(type)]
    : [];
  return [actionOf(step), typeIndexOf(step), ...parts].join("\t");
}

async function start(
  program: string,
  backend: Backend,
  answer: (query: string) => Step,
): Promise<LlvmLegalizer> {
  const { isBorrowed, triple, cpu, attributes, pointers } = backend;
  const args = [isBorrowed ? "borrowed" : "own", triple, cpu, attributes, ...Object.entries(pointers).flat()];
  const child = spawn(program, args.map(String), { stdio: ["pipe", "pipe", "ignore"] });
  let cause = "it stopped";
  child.on("error", (error) => (cause = causeOf(error)));
  const hasEnded = new Promise((resolve) => child.on("close", resolve));
  // A driver that has stopped is noticed when it fails to reply.
  child.stdin.on("error", () => {});
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const send = (line: string) => child.stdin.write(`${line}\n`);

  async function receive(): Promise<string[]> {
    const { value, done } = await lines.next();
    if (done) throw new ToolchainError(`cannot run LLVM's legalizer in ${program}: ${cause}`);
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
      return { ending: ending as Ending, note, path };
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
  // Nearly all of its time is spent inside LLVM, so optimizing it would only make the first call slower.
  const program = linkProgram(toolchain, [compile(toolchain, { sources, flags: ["-O0"], onCompile })]);
  return (backend, answer) => start(program, backend, answer);
}

export interface LlvmCheckOptions extends CheckOptions {
  /** The command `llvm-config`, if it is not to be looked for. */
  readonly llvmConfig?: string | undefined;
  /** Called if the driver has to be built, which takes a while. */
  readonly onCompile?: (() => void) | undefined;
}

/** Fails with a ToolchainError if LLVM or a C++ compiler is missing, or LLVM does not know the description's names. */
export const checkInLlvm = async (
  description: Description,
  options: LlvmCheckOptions = {},
): Promise<LlvmCheckResult> =>
  searchInLlvm(description, buildDriver(findToolchain(options.llvmConfig), options.onCompile), options);
