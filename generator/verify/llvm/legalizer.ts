// What `check --llvm` needs of LLVM. tools/llvm/driver.ts provides it, so that this folder starts no process.
import type { PointerSizes, Step } from "legalgen/runtime";
import type { LlvmSubtarget } from "../../core/llvm.js";
import type { Target } from "../../core/model.js";

export interface Backend extends LlvmSubtarget {
  /** The description is of some other machine. Its `Custom` steps count as done. */
  readonly isBorrowed: boolean;
  readonly pointers: PointerSizes;
}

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
  readonly stepCount: number;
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

/** It has most of LLVM's library calls. Without `strict-align`, LLVM would refuse to lower an unaligned access. */
const BORROWED: LlvmSubtarget = { triple: "aarch64-linux-gnu", cpu: "generic", attributes: "+strict-align" };

export const backendOf = ({ llvm, pointers }: Target): Backend => ({
  ...(llvm ?? BORROWED),
  isBorrowed: !llvm,
  pointers,
});
