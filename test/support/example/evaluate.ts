// What a function means, in BigInt and JavaScript's own floats. It shares no arithmetic with the back end.

import { elementSizeOf, isFloat, lanesOf } from "legalgen/runtime";
import type { Func, Instruction, IrValue } from "../../../examples/wasm/ir.js";
import type { Lanes } from "../../../examples/wasm/run.js";

const RELATIONS = {
  eq: (x, y) => x === y,
  ne: (x, y) => x !== y,
  lt: (x, y) => x < y,
  le: (x, y) => x <= y,
  gt: (x, y) => x > y,
  ge: (x, y) => x >= y,
};

/** One lane, before it is cut or rounded to the result's type. */
function exactLane({ opcode, inputs, immediate }: Instruction, x, y) {
  const signed = (lane: bigint) => BigInt.asIntN(elementSizeOf(inputs[0]!.type), lane);
  const bits = inputs[0] ? elementSizeOf(inputs[0].type) : 0;
  const isSigned = /^G_(S|ABDS|ABS)/.test(opcode);
  const asNumber = (lane) => (isSigned ? signed(lane) : lane);
  const saturated = (exact: bigint) => {
    const least = isSigned ? -(1n << BigInt(bits - 1)) : 0n;
    const most = least + (1n << BigInt(bits)) - 1n;
    return exact < least ? least : exact > most ? most : exact;
  };
  const magnitude = (exact: bigint) => (exact < 0n ? -exact : exact);
  switch (opcode) {
    case "G_SMIN":
    case "G_UMIN":
      return asNumber(x) < asNumber(y) ? x : y;
    case "G_SMAX":
    case "G_UMAX":
      return asNumber(x) > asNumber(y) ? x : y;
    case "G_ABS":
      return magnitude(signed(x));
    case "G_ABDS":
    case "G_ABDU":
      return magnitude(asNumber(x) - asNumber(y));
    case "G_SCMP":
    case "G_UCMP":
      return BigInt(Math.sign(Number(asNumber(x) - asNumber(y))));
    case "G_SAVGFLOOR":
    case "G_UAVGFLOOR":
      return (asNumber(x) + asNumber(y)) >> 1n;
    case "G_SAVGCEIL":
    case "G_UAVGCEIL":
      return (asNumber(x) + asNumber(y) + 1n) >> 1n;
    case "G_SADDSAT":
    case "G_UADDSAT":
      return saturated(asNumber(x) + asNumber(y));
    case "G_SSUBSAT":
    case "G_USUBSAT":
      return saturated(asNumber(x) - asNumber(y));
    case "G_BSWAP":
    case "G_BITREVERSE": {
      const fields = x
        .toString(2)
        .padStart(bits, "0")
        .match(opcode === "G_BSWAP" ? /.{8}/g : /./g);
      return BigInt(`0b${fields.reverse().join("")}`);
    }
    case "G_CONSTANT":
    case "G_FCONSTANT":
      return immediate;
    case "G_ADD":
    case "G_FADD":
      return x + y;
    case "G_SUB":
    case "G_FSUB":
      return x - y;
    case "G_MUL":
    case "G_FMUL":
      return x * y;
    case "G_AND":
      return x & y;
    case "G_OR":
      return x | y;
    case "G_XOR":
      return x ^ y;
    case "G_SHL":
      return x << BigInt(immediate as number);
    case "G_LSHR":
      return x >> BigInt(immediate as number);
    case "G_ASHR":
      return signed(x) >> BigInt(immediate as number);
    case "G_ICMP":
    case "G_FCMP": {
      const [relation, sign] = (immediate as string).split("_");
      return BigInt(RELATIONS[relation!](...(sign === "s" ? [signed(x), signed(y)] : [x, y])));
    }
    case "G_SEXT":
      return signed(x);
    case "G_ZEXT":
    case "G_TRUNC":
    case "G_FPEXT":
    case "G_FPTRUNC":
      return x;
    default:
      throw new Error(`${opcode} has no meaning here`);
  }
}

export function evaluate({ parameters, body }: Func, args: readonly Lanes[]): Lanes[] {
  const known = new Map<IrValue, Lanes>(parameters.map((parameter, at) => [parameter, args[at]!]));
  const lanesIn = (values: readonly IrValue[]) => values.map((value) => known.get(value)!);
  for (const instruction of body.slice(0, -1)) {
    const result = instruction.results[0]!;
    const bits = elementSizeOf(result.type);
    const inputs = lanesIn(instruction.inputs);
    const lanes = Array.from({ length: lanesOf(result.type) }, (_, lane) => {
      if (instruction.opcode === "G_BUILD_VECTOR") return inputs[lane]![0]!;
      const exact = exactLane(instruction, inputs[0]?.[lane], inputs[1]?.[lane]);
      if (isFloat(result.type)) return bits === 32 ? Math.fround(exact) : exact;
      return BigInt.asUintN(bits, exact);
    });
    known.set(result, lanes);
  }
  return lanesIn(body.at(-1)!.inputs);
}
