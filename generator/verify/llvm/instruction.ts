// Takes a query; gives the instructions that ask it. A query says nothing of predicates, masks or constants, so
// these get a value or two that lead LLVM down different paths.
import { elementSizeOf, isScalableVector, lanesOf, sizeOf, type Type } from "legalgen/runtime";
import type { Query, Signature } from "../../core/model.js";

/** The text of each operand that is no register, in order. */
export type Constants = readonly string[];

const FLOAT_CONSTANTS: Readonly<Record<number, string>> = {
  16: "half 0xH3E00",
  32: "float 1.5",
  64: "double 1.5",
  80: "x86_fp80 0xK3FFFC000000000000000",
  128: "fp128 0xL00000000000000003FFF800000000000",
};

const each = (...choices: (string | number | undefined)[]): Constants[] =>
  [...new Set(choices)].flatMap((choice) => (choice === undefined ? [] : [[String(choice)]]));

const one = (type: Type) => each(`i${elementSizeOf(type)} 1`);

/** Lanes of both operands in turn, from the last down. A scalable vector can only be filled with its first. */
function shuffleMask(result: Type, source: Type): Constants[] {
  const lanes = lanesOf(source);
  const laneAt = (at: number) =>
    isScalableVector(result) ? 0 : (at % 2) * lanes + (lanes - 1 - (at % lanes));
  return each(`shufflemask(${Array.from({ length: lanesOf(result) }, (_, at) => laneAt(at)).join(", ")})`);
}

const CONSTANTS: readonly [opcodes: RegExp, choose: (type0: Type, type1: Type) => Constants[]][] = [
  [/^G_(CONSTANT|VSCALE|STEP_VECTOR)$/, one],
  [/^G_FCONSTANT$/, (type) => each(FLOAT_CONSTANTS[sizeOf(type)])],
  [/^G_ICMP$/, () => each("intpred(slt)", "intpred(eq)")],
  [/^G_FCMP$/, () => each("floatpred(olt)", "floatpred(ueq)")],
  // Not a number; finite.
  [/^G_IS_FPCLASS$/, () => each(3, 504)],
  [/^G_SHUFFLE_VECTOR$/, shuffleMask],
  [/^G_FRAME_INDEX$/, () => each("%stack.0")],
  [/^G_GLOBAL_VALUE$/, () => each("@g")],
  [/^G_BR(COND)?$/, () => each("%bb.1")],
  [/^G_PHI$/, () => each("%bb.0")],
  [/^G_(DYN_STACKALLOC|VAARG)$/, () => each(16)],
  [/^G_INDEXED_/, () => each(1)],
  [/^G_(UBSANTRAP|INTRINSIC_FPTRUNC_ROUND)$/, () => each(0)],
  [/^G_PREFETCH$/, () => [["0", "3", "1"]]],
  // Sequentially consistent, across the system.
  [/^G_FENCE$/, () => [["7", "1"]]],
];

/** The least and the greatest immediate that an instruction of these types can have. No opcode of LLVM's has two. */
export function immediateRange(name: string, [type0, type1]: readonly Type[]): [least: number, most: number] {
  if (name === "G_SEXT_INREG") return [1, elementSizeOf(type0!) - 1];
  if (/^G_(EXTRACT|INSERT)$/.test(name)) return [0, Math.abs(sizeOf(type0!) - sizeOf(type1!))];
  if (name.endsWith("_SUBVECTOR")) return [0, Math.abs(lanesOf(type0!) - lanesOf(type1!))];
  // The others are the scale of a fixed-point number, and whether a library call may be a tail call.
  return [0, name.includes("FIX") ? elementSizeOf(type0!) - 1 : 0];
}

/** One list for each instruction to try. None if it needs more than a function, as a jump table does. */
export function constantsFor({ name, operands }: Signature, { types, immediates }: Query): Constants[] {
  // LLVM takes its length for a constant without looking.
  if (name === "G_MEMCPY_INLINE") return [];
  if (operands.every(({ kind }) => kind === "register")) return [[]];
  if (operands.some(({ kind }) => kind === "immediate"))
    return each(immediates?.[0] ?? immediateRange(name, types)[0]);
  return CONSTANTS.find(([opcodes]) => opcodes.test(name))?.[1](types[0]!, types[1]!) ?? [];
}

/** How many registers a variadic operand stands for: the parts of the query's other type. */
export function partCount(name: string, [type0, type1]: readonly Type[]): number {
  if (name === "G_BUILD_VECTOR_TRUNC") return lanesOf(type0!);
  const sizes = [sizeOf(type0!), sizeOf(type1 ?? type0!)];
  return Math.floor(Math.max(...sizes) / Math.min(...sizes));
}

/** What each memory operand of the instruction does. */
export function accessesOf(name: string): string[] {
  if (/^G_MEM(CPY|MOVE)/.test(name)) return ["store", "load"];
  if (/^G_(ATOMIC|VAARG)/.test(name)) return ["load store"];
  return [/STORE$|^G_(VASTART|MEMSET|BZERO|TRAP)$/.test(name) ? "store" : "load"];
}
