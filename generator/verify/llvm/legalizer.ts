// What `check --llvm` needs of LLVM. tools/llvm/driver.ts provides it, so that this folder starts no process.
import { Action, addressSpaceOf, elementSizeOf, type PointerSizes, type Step } from "legalgen/runtime";
import type { LlvmSubtarget, Target } from "../../core/model.js";
import type { Query } from "../../core/query.js";

export interface Backend extends LlvmSubtarget {
  /** The description is of some other machine. Its `Custom` steps count as done. */
  readonly isBorrowed: boolean;
  readonly pointers: PointerSizes;
}

/** Both back ends below have these pointers, and most of LLVM's library calls. */
const BORROWED_POINTER_BITS = 64;
/** Without `strict-align`, LLVM would refuse to lower an unaligned access. */
const AARCH64: LlvmSubtarget = { triple: "aarch64-linux-gnu", cpu: "generic", attributes: "+strict-align" };
/** Its lane indices are as wide as `p0`, where AArch64's always have 64 bits. */
const RISCV: LlvmSubtarget = { triple: "riscv64-linux-gnu", cpu: "generic-rv64", attributes: "" };

export function backendOf({ llvm, pointers }: Target): Backend {
  const borrowed = (pointers[0] ?? BORROWED_POINTER_BITS) === BORROWED_POINTER_BITS ? AARCH64 : RISCV;
  return { ...(llvm ?? borrowed), isBorrowed: !llvm, pointers };
}

const CALLS_WITH_ADDRESS = /^G_(FMODF|FSINCOS|FFREXP|[GS]ET_FP|RESET_FP)/;
const MOVES_STACK_POINTER = /^G_(STACK|DYN_STACK)/;

/** Whether the step would fail for the borrowed back end's own registers or library, and not for the rules. */
export function isBeyondBorrowed(
  { opcodes, pointers }: Target,
  { opcode, types }: Query,
  action: Action,
): boolean {
  const { name } = opcodes[opcode]!.signature;
  const sizes = types.filter((type) => addressSpaceOf(type) >= 0).map(elementSizeOf);
  if (CALLS_WITH_ADDRESS.test(name)) sizes.push(pointers[0] ?? BORROWED_POINTER_BITS);
  const hasOtherPointer = sizes.some((bits) => bits !== BORROWED_POINTER_BITS);
  if (action === Action.Lower) return hasOtherPointer && MOVES_STACK_POINTER.test(name);
  // Only x86 has routines for floats of 80 bits.
  return action === Action.Libcall && (hasOtherPointer || types.some((type) => elementSizeOf(type) === 80));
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
