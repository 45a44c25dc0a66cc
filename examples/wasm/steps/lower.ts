// Lower and Custom: compute the same result with other opcodes.
import { elementSizeOf, isVector } from "../../../generated/wasm32.simd.js";
import { type Builder, type Instruction, type IrValue, isShift, type OpcodeName } from "../ir.js";
import { join, partOf } from "../views.js";
import { expandArithmetic } from "./expand.js";

/** The high half of a product, from the four products of half-words. */
function multiplyHigh(b: Builder, x: IrValue, y: IrValue): IrValue {
  const half = elementSizeOf(x.type) / 2;
  const low = (value: IrValue) => b.mask(value, half);
  const high = (value: IrValue) => b.shift("G_LSHR", value, half);
  const multiplyAdd = (left: IrValue, right: IrValue, addend: IrValue) =>
    b.binary("G_ADD", b.binary("G_MUL", left, right), addend);
  const first = multiplyAdd(high(x), low(y), high(b.binary("G_MUL", low(x), low(y))));
  const second = multiplyAdd(low(x), high(y), low(first));
  return multiplyAdd(high(x), high(y), b.binary("G_ADD", high(first), high(second)));
}

export function lower(b: Builder, instruction: Instruction): IrValue[] | undefined {
  const { opcode, results, inputs } = instruction;
  const types = results.map(({ type }) => type);
  const type = types[0]!;
  const [x, y, carryIn] = inputs as [IrValue, IrValue, IrValue];
  switch (opcode) {
    case "G_BUILD_VECTOR":
      return [join(type, inputs)];
    case "G_TRUNC":
    case "G_ANYEXT":
      return [partOf(x, type)];
    case "G_ZEXT":
      return [b.mask(b.resize(x, type), elementSizeOf(x.type))];
    case "G_SEXT": {
      const added = elementSizeOf(type) - elementSizeOf(x.type);
      return [b.shift("G_ASHR", b.shift("G_SHL", b.resize(x, type), added), added)];
    }
    case "G_UADDO": {
      const sum = b.binary("G_ADD", x, y);
      return [sum, b.compare("lt_u", sum, x)];
    }
    case "G_USUBO":
      return [b.binary("G_SUB", x, y), b.compare("lt_u", x, y)];
    case "G_UADDE":
    case "G_USUBE": {
      const plain = opcode === "G_UADDE" ? "G_UADDO" : "G_USUBO";
      const [partial, first] = b.emitAll(plain, types, [x, y]);
      const [total, second] = b.emitAll(plain, types, [partial!, b.resize(carryIn, type, "G_ZEXT")]);
      return [total!, b.binary("G_OR", first!, second!)];
    }
    case "G_UMULH":
      return [multiplyHigh(b, x, y)];
    default:
      return expandArithmetic(b, instruction);
  }
}

/** A vector shift is Custom because WebAssembly can only shift all lanes by one amount. This IR has no other kind. */
export function custom(b: Builder, { opcode, inputs, immediate }: Instruction): IrValue[] | undefined {
  if (!isShift(opcode) || !isVector(inputs[0]!.type)) return undefined;
  return [b.shift(opcode.replace("G_", "VECTOR_") as OpcodeName, inputs[0]!, immediate as number)];
}
