// What `check --llvm` needs of LLVM. tools/llvm/driver.ts provides it, so that this folder starts no process.
import type { Step } from "legalgen/runtime";
import type { Backend } from "./backend.js";

/**
 * - `done`: every instruction is legal.
 * - `failure`: LLVM gave up.
 * - `loop`: the steps go on and on.
 * - `stall`: one step, or the folding after it, ran out of time or made instructions without end.
 * - `crash`: LLVM died, or ran out of memory.
 * - `malformed`: the machine verifier rejects the result.
 * - `large`: there were too many steps, but no sign of a loop.
 * - `unbuilt`: LLVM does not accept the function to begin with.
 */
export type Ending = "done" | "failure" | "loop" | "stall" | "crash" | "malformed" | "large" | "unbuilt";

export interface RunReport {
  readonly ending: Ending;
  /** LLVM's own words, if it had any. */
  readonly note: string;
  /** The queries that led to the step at fault, each made by the step of the one before. */
  readonly path: readonly string[];
}

export interface LlvmLegalizer {
  /** LLVM takes a lane's index in no other size. */
  readonly vectorIndexBits: number;
  /**
   * Legalizes the function with these lines of MIR for its body, one run at a time. `verifiesEachStep` is slow,
   * but lays a crash or a malformed result to the step that spoiled the function, and not to the last.
   */
  run(body: readonly string[], verifiesEachStep?: boolean): Promise<RunReport>;
  close(): Promise<void>;
}

/** `answer` gives the step for each query that LLVM asks. */
export type StartLegalizer = (backend: Backend, answer: (query: string) => Step) => Promise<LlvmLegalizer>;
