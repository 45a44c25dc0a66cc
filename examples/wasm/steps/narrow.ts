// NarrowScalar: cut the inputs into parts, from the low bits up, and operate on the parts.
import { elementSizeOf, type Type } from "../../../generated/wasm32.simd.js";
import { type Builder, type Instruction, type IrValue, type OpcodeName, withBits } from "../ir.js";
import { join, partOf, placesOf } from "../views.js";
import { extensionFor, inputTypeIndex } from "./widen.js";

type Parts = readonly IrValue[];

/** The last part is extended if the value does not fill it. */
function cut(b: Builder, value: IrValue, narrow: Type, extension: OpcodeName): IrValue[] {
  return placesOf(value.type, narrow).map((place) => {
    const bits = Math.min(elementSizeOf(narrow), elementSizeOf(value.type) - place.bit);
    return b.resize(partOf(value, withBits(narrow, bits), place), narrow, extension);
  });
}

/** Ripple-carry addition or subtraction: each part passes its carry or borrow to the next. */
function ripple(b: Builder, first: OpcodeName, next: OpcodeName, x: Parts, y: Parts): IrValue[] {
  let carry: IrValue[] = [];
  return x.map((part, index) => {
    const types = [part.type, withBits(part.type, 1)];
    const results = b.emitAll(index ? next : first, types, [part, y[index]!, ...carry]);
    carry = results.slice(1);
    return results[0]!;
  });
}

/** Long multiplication. Each round finishes one part of the result, with wide additions that later steps narrow. */
function multiply(b: Builder, x: Parts, y: Parts): IrValue[] {
  const narrow = x[0]!.type;
  const bits = elementSizeOf(narrow);
  const row = (opcode: OpcodeName, factor: IrValue, count: number) => {
    const products = x.slice(0, count).map((part) => b.binary(opcode, part, factor));
    return join(withBits(narrow, count * bits), products);
  };
  let sum: IrValue = row("G_MUL", y[0]!, x.length);
  const settled: IrValue[] = [partOf(sum, narrow)];
  for (let round = 1; round < y.length; round++) {
    const lows = row("G_MUL", y[round]!, x.length - round);
    const highs = row("G_UMULH", y[round - 1]!, x.length - round);
    sum = b.binary("G_ADD", b.binary("G_ADD", partOf(sum, lows.type, { bit: bits }), highs), lows);
    settled.push(partOf(sum, narrow));
  }
  return settled;
}

/** Each part of the result comes from two neighbouring parts of the input, or from the bits that are shifted in. */
function shift(b: Builder, opcode: OpcodeName, x: Parts, amount: number): IrValue[] {
  const bits = elementSizeOf(x[0]!.type);
  const fill = opcode === "G_ASHR" ? b.shift(opcode, x.at(-1)!, bits - 1) : b.constant(x[0]!.type, 0);
  const down = opcode === "G_SHL" ? -amount : amount;
  const skipped = Math.floor(down / bits);
  const rest = down - skipped * bits;
  return x.map((_, index) => {
    const [low, high] = [x[index + skipped], x[index + skipped + 1]];
    if (rest === 0 || !(low || high)) return low ?? fill;
    return b.binary(
      "G_OR",
      b.shift("G_LSHR", low ?? fill, rest),
      b.shift("G_SHL", high ?? fill, bits - rest),
    );
  });
}

/** The highest part that differs decides. Only the top part has a sign. */
function compare(b: Builder, type: Type, predicate: string, x: Parts, y: Parts): IrValue {
  const test = (how: string, index: number) => b.emit("G_ICMP", type, [x[index]!, y[index]!], how);
  const unsigned = predicate.replace("_s", "_u");
  return x
    .map((_, index) => test(index < x.length - 1 ? unsigned : predicate, index))
    .reduce((below, here, index) => {
      const change = b.binary("G_AND", test("ne", index), b.binary("G_XOR", below, here));
      return b.binary("G_XOR", below, change);
    });
}

export function narrow(
  b: Builder,
  instruction: Instruction,
  typeIndex: number,
  to: Type,
): IrValue[] | undefined {
  const { opcode, results, inputs, immediate } = instruction;
  if (typeIndex !== inputTypeIndex(opcode)) return undefined;
  const { type } = results[0]!;
  const [x = [], y = []] = inputs.map((input) => cut(b, input, to, extensionFor(instruction)));
  const joined = (parts: Parts) => [join(type, parts)];
  switch (opcode) {
    case "G_IMPLICIT_DEF":
      return joined(placesOf(type, to).map(() => b.emit(opcode, to, [])));
    case "G_CONSTANT":
      return joined(
        placesOf(type, to).map(({ bit }) => b.constant(to, (immediate as bigint) >> BigInt(bit))),
      );
    case "G_AND":
    case "G_OR":
    case "G_XOR":
      return joined(x.map((part, index) => b.binary(opcode, part, y[index]!)));
    case "G_ADD":
      return joined(ripple(b, "G_UADDO", "G_UADDE", x, y));
    case "G_SUB":
      return joined(ripple(b, "G_USUBO", "G_USUBE", x, y));
    case "G_MUL":
      return joined(multiply(b, x, y));
    case "G_SHL":
    case "G_LSHR":
    case "G_ASHR":
      return joined(shift(b, opcode, x, immediate as number));
    case "G_ICMP":
      return [compare(b, type, immediate as string, x, y)];
    default:
      return undefined;
  }
}
