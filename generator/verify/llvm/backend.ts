// Takes a target; gives the back end of LLVM that runs its rules: its own, or a borrowed one.
import { Action, addressSpaceOf, elementSizeOf, type PointerSizes } from "legalgen/runtime";
import type { LlvmSubtarget } from "../../core/llvm.js";
import type { Query, Target } from "../../core/model.js";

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
