// The example's IR, with its builder and printer: straight-line code on integers of any width, floats and vectors. Every
// operation works lane by lane.
import {
  elementOf,
  elementSizeOf,
  formatType,
  integer,
  isFloat,
  isVector,
  lanesOf,
  type Opcode,
  type Type,
  withElement,
} from "../../generated/wasm32.simd.js";

export type OpcodeName = keyof typeof Opcode;

/** A virtual register. Two values are the same only if they are the same object. */
export interface IrValue {
  readonly type: Type;
}

/** A constant, a shift amount or lane, a predicate such as `lt_u`, or a shuffle's mask. */
export type Immediate = bigint | number | string | readonly number[];

export interface Instruction {
  readonly opcode: OpcodeName;
  readonly results: readonly IrValue[];
  readonly inputs: readonly IrValue[];
  readonly immediate?: Immediate | undefined;
}

/** A function. Its body ends in RETURN. */
export interface Func {
  readonly parameters: readonly IrValue[];
  readonly body: readonly Instruction[];
}

export const resultsOf = ({ body }: Func) => body.at(-1)!.inputs;
export const isComparison = (opcode: OpcodeName) => opcode === "G_ICMP" || opcode === "G_FCMP";
export const isShift = (opcode: OpcodeName) => ["G_SHL", "G_LSHR", "G_ASHR"].includes(opcode);

export const range = (length: number) => Array.from({ length }, (_, index) => index);
export const lowBits = (count: number) => (1n << BigInt(count)) - 1n;
export const withBits = (type: Type, bits: number) => withElement(type, integer(bits));

/** The type of each operand, in the order of LLVM's generic opcode. A shift amount has the type of the shifted value. */
export function operandTypesOf({ opcode, results, inputs, immediate }: Instruction): Type[] {
  const types = [...results, ...inputs].map(({ type }) => type);
  if (immediate === undefined) return types;
  const position = isComparison(opcode) ? results.length : types.length;
  return types.toSpliced(position, 0, isShift(opcode) ? types[0]! : integer(32));
}

function commonTypeOf(left: IrValue, right: IrValue): Type {
  if (left.type === right.type) return left.type;
  throw new TypeError(`Cannot combine ${formatType(left.type)} with ${formatType(right.type)}`);
}

export class Builder {
  readonly instructions: Instruction[] = [];

  emitAll(opcode: OpcodeName, types: readonly Type[], inputs: readonly IrValue[], immediate?: Immediate) {
    const results: IrValue[] = types.map((type) => ({ type }));
    this.instructions.push({ opcode, results, inputs, immediate });
    return results;
  }

  emit(opcode: OpcodeName, type: Type, inputs: readonly IrValue[], immediate?: Immediate): IrValue {
    return this.emitAll(opcode, [type], inputs, immediate)[0]!;
  }

  /** A vector constant has the same value in every lane. */
  constant(type: Type, value: bigint | number): IrValue {
    if (isFloat(type) && !isVector(type)) return this.emit("G_FCONSTANT", type, [], Number(value));
    if (!isVector(type))
      return this.emit("G_CONSTANT", type, [], BigInt(value) & lowBits(elementSizeOf(type)));
    const lane = this.constant(elementOf(type), value);
    return this.emit("G_BUILD_VECTOR", type, Array(lanesOf(type)).fill(lane));
  }

  binary(opcode: OpcodeName, left: IrValue, right: IrValue): IrValue {
    return this.emit(opcode, commonTypeOf(left, right), [left, right]);
  }

  shift(opcode: OpcodeName, value: IrValue, amount: number): IrValue {
    if (!Number.isInteger(amount) || amount < 0 || amount >= elementSizeOf(value.type))
      throw new RangeError(`Cannot shift ${formatType(value.type)} by ${amount}`);
    return amount ? this.emit(opcode, value.type, [value], amount) : value;
  }

  /** Clears all but the low bits. */
  mask(value: IrValue, bits: number): IrValue {
    return this.binary("G_AND", value, this.constant(value.type, lowBits(bits)));
  }

  /** The result has an i1 for each lane. */
  compare(predicate: string, left: IrValue, right: IrValue): IrValue {
    const type = commonTypeOf(left, right);
    return this.emit(isFloat(type) ? "G_FCMP" : "G_ICMP", withBits(type, 1), [left, right], predicate);
  }

  /** Truncates or extends. A float is converted, and `extension` applies only to integers. */
  resize(value: IrValue, type: Type, extension: OpcodeName = "G_ANYEXT"): IrValue {
    if (type === value.type) return value;
    if (lanesOf(type) !== lanesOf(value.type) || isFloat(type) !== isFloat(value.type))
      throw new TypeError(`Cannot resize ${formatType(value.type)} to ${formatType(type)}`);
    const grows = elementSizeOf(type) > elementSizeOf(value.type);
    if (isFloat(type)) return this.emit(grows ? "G_FPEXT" : "G_FPTRUNC", type, [value]);
    return this.emit(grows ? extension : "G_TRUNC", type, [value]);
  }

  finish(parameters: readonly IrValue[], results: readonly IrValue[]): Func {
    this.emitAll("RETURN", [], results);
    return { parameters, body: this.instructions };
  }
}

/** Names values $0, $1 and so on, in the order of their first mention. */
export function namer(): (value: IrValue) => string {
  const names = new Map<IrValue, string>();
  return (value) => {
    if (!names.has(value)) names.set(value, `$${names.size}`);
    return names.get(value)!;
  };
}

export function print({ parameters, body }: Func): string {
  const name = namer();
  const declare = (values: readonly IrValue[]) =>
    values.map((value) => `${name(value)}: ${formatType(value.type)}`).join(", ");
  const header = `function(${declare(parameters)})`;
  const lines = body.map(({ opcode, results, inputs, immediate = [] }) => {
    const operation = [opcode, ...inputs.map(name), immediate].flat().join(" ");
    return results.length ? `  ${declare(results)} = ${operation}` : `  ${operation}`;
  });
  return [header, ...lines].join("\n");
}
