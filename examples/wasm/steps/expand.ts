// Lowers the integer operations that WebAssembly lacks. Each choice is made with a mask, so none needs a branch.
import { elementSizeOf } from "../../../generated/wasm32.simd.js";
import { type Builder, type Instruction, type IrValue, lowBits, range, withBits } from "../ir.js";

/** Reverses the order of the value's fields, each of `fieldBits` bits. */
function reverse(b: Builder, value: IrValue, fieldBits: number): IrValue {
  const count = elementSizeOf(value.type) / fieldBits;
  if (count === 1) return value;
  const fieldAt = (index: number) => b.mask(b.shift("G_LSHR", value, index * fieldBits), fieldBits);
  return range(count)
    .map((index) => b.shift("G_SHL", fieldAt(index), (count - 1 - index) * fieldBits))
    .reduce((joined, field) => b.binary("G_OR", joined, field));
}

export function expandArithmetic(b: Builder, instruction: Instruction): IrValue[] | undefined {
  const { opcode, results, inputs } = instruction;
  if (inputs.length === 0 || results.length === 0) return undefined;
  const { type } = results[0]!;
  const [x, y] = inputs as [IrValue, IrValue];
  const isSigned = opcode.startsWith("G_S") || opcode === "G_ABDS" || opcode === "G_ABS";
  const less = (left: IrValue, right: IrValue) => b.compare(isSigned ? "lt_s" : "lt_u", left, right);
  const maskOf = (flag: IrValue) => b.resize(flag, type, "G_SEXT");
  const choose = (flag: IrValue, yes: IrValue, no: IrValue) =>
    b.binary("G_XOR", no, b.binary("G_AND", b.binary("G_XOR", yes, no), maskOf(flag)));
  const negateIf = (flag: IrValue, value: IrValue) => {
    const mask = maskOf(flag);
    return b.binary("G_SUB", b.binary("G_XOR", value, mask), mask);
  };
  const halfOfDifferingBits = () => b.shift(isSigned ? "G_ASHR" : "G_LSHR", b.binary("G_XOR", x, y), 1);

  switch (opcode) {
    case "G_SMIN":
    case "G_UMIN":
      return [choose(less(x, y), x, y)];
    case "G_SMAX":
    case "G_UMAX":
      return [choose(less(x, y), y, x)];
    case "G_ABS":
      return [negateIf(less(x, b.constant(type, 0)), x)];
    case "G_ABDS":
    case "G_ABDU":
      return [negateIf(less(x, y), b.binary("G_SUB", x, y))];
    case "G_SCMP":
    case "G_UCMP":
      return [b.binary("G_SUB", maskOf(less(x, y)), maskOf(less(y, x)))];
    case "G_SAVGFLOOR":
    case "G_UAVGFLOOR":
      return [b.binary("G_ADD", b.binary("G_AND", x, y), halfOfDifferingBits())];
    case "G_SAVGCEIL":
    case "G_UAVGCEIL":
      return [b.binary("G_SUB", b.binary("G_OR", x, y), halfOfDifferingBits())];
    case "G_SADDO":
    case "G_SSUBO": {
      // Without overflow, the result is below x exactly when y is negative, or for a subtraction positive.
      const zero = b.constant(type, 0);
      const result = b.binary(opcode === "G_SADDO" ? "G_ADD" : "G_SUB", x, y);
      const shouldFall = opcode === "G_SADDO" ? less(y, zero) : less(zero, y);
      return [result, b.binary("G_XOR", less(result, x), shouldFall)];
    }
    case "G_UADDSAT": {
      const sum = b.binary("G_ADD", x, y);
      return [b.binary("G_OR", sum, maskOf(less(sum, x)))];
    }
    case "G_USUBSAT":
      return [b.binary("G_AND", b.binary("G_SUB", x, y), maskOf(less(y, x)))];
    case "G_SADDSAT":
    case "G_SSUBSAT": {
      const checked = opcode === "G_SADDSAT" ? "G_SADDO" : "G_SSUBO";
      const [result, overflows] = b.emitAll(checked, [type, withBits(type, 1)], [x, y]);
      // An overflow goes past the bound on x's side: the largest value, or its complement if x is negative.
      const largest = b.constant(type, lowBits(elementSizeOf(type) - 1));
      const bound = b.binary("G_XOR", largest, maskOf(less(x, b.constant(type, 0))));
      return [choose(overflows!, bound, result!)];
    }
    case "G_BSWAP":
      return [reverse(b, x, 8)];
    case "G_BITREVERSE":
      return [reverse(b, x, 1)];
    default:
      return undefined;
  }
}
