// The interface through which `check --llvm` runs LLVM's legalizer, and the choice of the back end to run.
// tools/llvm/driver.ts implements the interface, so that the verifier itself starts no process.
import { Action, addressSpaceOf, elementSizeOf, type PointerSizes, type Step } from "legalgen/runtime";
import type { Description } from "../../core/description.js";
import { coverFeatures, groupOf } from "../../core/feature-cover.js";
import type { LlvmSubtarget, Target } from "../../core/model.js";
import type { Query } from "../../core/query.js";

export interface Backend extends LlvmSubtarget {
  /** The description names no back end of LLVM, so this one stands in, and `Custom` steps count as successful. */
  readonly isBorrowed: boolean;
  readonly pointers: PointerSizes;
}

/** The pointer size of both borrowed back ends. They were chosen because they have most of LLVM's library calls. */
const BORROWED_POINTER_BITS = 64;
/** Without `strict-align`, LLVM would refuse to lower an unaligned access. */
const AARCH64: LlvmSubtarget = { triple: "aarch64-linux-gnu", cpu: "generic", attributes: "+strict-align" };
/** Borrowed for other pointer sizes, because RISC-V's lane indices are as wide as `p0` and AArch64's are always 64 bits. */
const RISCV: LlvmSubtarget = { triple: "riscv64-linux-gnu", cpu: "generic-rv64", attributes: "" };

export function backendOf({ llvm, pointers }: Target): Backend {
  const borrowed = (pointers[0] ?? BORROWED_POINTER_BITS) === BORROWED_POINTER_BITS ? AARCH64 : RISCV;
  return { ...(llvm ?? borrowed), isBorrowed: !llvm, pointers };
}

/**
 * The opcodes that keep their C++ rules inside LLVM, because no entry names them under any set of features.
 * Empty if the description names no back end of LLVM.
 */
export function opcodesLeftToCxx(description: Description): Set<string> {
  if (!description.llvm) return new Set();
  const hasNoEntryIn = (targets: readonly Target[], opcode: number) =>
    targets.every(({ opcodes }) => !opcodes[opcode]!.entry);
  const candidates = description.targets[0]!.opcodes.flatMap(({ signature: { name, isBuiltin } }, opcode) =>
    isBuiltin && hasNoEntryIn(description.targets, opcode) ? { name, opcode } : [],
  );
  // An entry's `when` may hold only for features that no subtarget has.
  const groups = () => candidates.map(({ name }) => groupOf([description], name));
  const others = coverFeatures([description], groups).targets.flat();
  return new Set(candidates.filter(({ opcode }) => hasNoEntryIn(others, opcode)).map(({ name }) => name));
}

const CALLS_WITH_ADDRESS = /^G_(FMODF|FSINCOS|FFREXP|[GS]ET_FP|RESET_FP)/;
const MOVES_STACK_POINTER = /^G_(STACK|DYN_STACK)/;

/** Whether the step would fail because of the borrowed back end's registers or library, and not because of the rules. */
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
 * How a run ended.
 * - `done`: every instruction is legal.
 * - `failure`: LLVM gave up.
 * - `loop`: the steps never end.
 * - `stall`: one step, or the folding after it, ran out of time or kept creating instructions.
 * - `crash`: LLVM died, or ran out of memory.
 * - `malformed`: the machine verifier rejects the result.
 * - `large`: there were too many steps, but no sign of a loop.
 * - `unbuilt`: LLVM rejects the function before legalizing it.
 */
export type RunEnding = "done" | "failure" | "loop" | "stall" | "crash" | "malformed" | "large" | "unbuilt";

export interface RunReport {
  readonly ending: RunEnding;
  /** LLVM's error message, or empty if there was none. */
  readonly note: string;
  /**
   * The queries that led to the faulty step. The step of each query emitted the next one.
   * A query that the C++ rules answered ends in ` -> ACTION_NUMBER INDEX NEW_TYPE`.
   */
  readonly path: readonly string[];
}

export interface LlvmLegalizer {
  /** The only size that this back end accepts for a lane index. */
  readonly vectorIndexBits: number;
  /**
   * Legalizes a function whose body is these lines of MIR. Runs must not overlap. `verifiesEachStep` is slow, but
   * blames a crash or a malformed result on the step that damaged the function rather than on the last step.
   */
  run(body: readonly string[], verifiesEachStep?: boolean): Promise<RunReport>;
  close(): Promise<void>;
}

/** `answer` returns the step for each query that LLVM asks, or undefined to leave the query to the C++ rules. */
export type StartLegalizer = (
  backend: Backend,
  answer: (query: string) => Step | undefined,
) => Promise<LlvmLegalizer>;
