// WidenScalar: extend the inputs, perform the operation in the wider type, and truncate the result.
import type { Type } from "../../../generated/wasm32.simd.js";
import { type Builder, type Instruction, type IrValue, isComparison, type OpcodeName } from "../ir.js";

/** The opcodes whose result has the same low bits at any width, provided that the inputs are suitably extended. */
const RESIZABLE = /^G_(F?CONSTANT|IMPLICIT_DEF|F?ADD|F?SUB|F?MUL|AND|OR|XOR|SHL|LSHR|ASHR|ICMP|FCMP)$/;

/** The extension that this instruction's inputs need for its result to stay correct. */
export function extensionFor({ opcode, immediate }: Instruction): OpcodeName {
  if (opcode === "G_ICMP") return String(immediate).endsWith("_s") ? "G_SEXT" : "G_ZEXT";
  return opcode === "G_ASHR" ? "G_SEXT" : opcode === "G_LSHR" ? "G_ZEXT" : "G_ANYEXT";
}

export const inputTypeIndex = (opcode: OpcodeName) => (isComparison(opcode) ? 1 : 0);

export function widen(
  b: Builder,
  instruction: Instruction,
  typeIndex: number,
  wide: Type,
): IrValue[] | undefined {
  const { opcode, results, inputs, immediate } = instruction;
  if (!RESIZABLE.test(opcode) || typeIndex > inputTypeIndex(opcode)) return undefined;
  const { type } = results[0]!;
  const extended =
    typeIndex === inputTypeIndex(opcode)
      ? inputs.map((input) => b.resize(input, wide, extensionFor(instruction)))
      : inputs;
  return [b.resize(b.emit(opcode, typeIndex === 0 ? wide : type, extended, immediate), type)];
}
