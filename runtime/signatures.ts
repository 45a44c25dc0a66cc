// Opcode signatures, and which declared operand stands for which of an instruction's own.
import { columnsIn, type Lazy, readLists, readTypes } from "./columns.js";
import type { Type } from "./types.js";

export interface SignatureOperand {
  readonly kind: "register" | "immediate" | "other";
  /** Only a register has one. */
  readonly typeIndex: number | undefined;
  readonly isDefinition: boolean;
  /** Stands for any number of operands. At most one result and one input are variadic. */
  readonly isVariadic: boolean;
  /** The index in `operands` of the one that must get the same register. Both of the two have it. */
  readonly tiedTo: number | undefined;
}

export interface Signature {
  /** The definitions come first. */
  readonly operands: readonly SignatureOperand[];
  readonly typeCount: number;
  readonly memory: "none" | "optional" | "required";
}

// An operand travels as a number: a type index or one of the next three, plus the flags, plus OPERAND_TIE times one more
// than `tiedTo`. A signature is its place in MEMORY_USES, then its operands.
export const OPERAND_IMMEDIATE = 3;
export const OPERAND_OTHER = 4;
/** An immediate of an opcode whose answers depend on its immediates. */
export const OPERAND_READ_IMMEDIATE = 5;
export const OPERAND_DEFINITION = 8;
export const OPERAND_VARIADIC = 16;
export const OPERAND_TIE = 32;
export const MEMORY_USES = ["none", "optional", "required"] as const;

/** A signature, with what is worked out from it once. Operands are named by their index in `signature.operands`. */
export interface Shape {
  readonly signature: Signature;
  /** The variadic operands; -1 for those that it lacks. With only one, `secondVariadic` is -1. */
  readonly firstVariadic: number;
  readonly secondVariadic: number;
  /** For each type index, the operand that gives its type: the first that has it, a variadic one coming last. */
  readonly sources: readonly number[];
  /** Those whose values the query takes. */
  readonly immediates: readonly number[];
  /** By type index, the type to ask about if a variadic operand stands for none. Without one, it must stand for some. */
  readonly standIns: readonly (Type | undefined)[];
}

/** By opcode. */
export type Signatures = Lazy<readonly Shape[]>;

function operandFrom(code: number): SignatureOperand {
  const what = code % OPERAND_DEFINITION;
  return Object.freeze({
    kind: what < OPERAND_IMMEDIATE ? "register" : what === OPERAND_OTHER ? "other" : "immediate",
    typeIndex: what < OPERAND_IMMEDIATE ? what : undefined,
    isDefinition: (code & OPERAND_DEFINITION) !== 0,
    isVariadic: (code & OPERAND_VARIADIC) !== 0,
    tiedTo: code < OPERAND_TIE ? undefined : Math.floor(code / OPERAND_TIE) - 1,
  });
}

function shapeFrom([memory, ...codes]: readonly number[]): Shape {
  const operands = Object.freeze(codes.map(operandFrom));
  const indices = [...operands.keys()];
  const variadics = indices.filter((at) => operands[at]!.isVariadic);
  const sources: number[] = [];
  for (const at of [...indices.filter((each) => !variadics.includes(each)), ...variadics]) {
    const { typeIndex } = operands[at]!;
    if (typeIndex !== undefined) sources[typeIndex] ??= at;
  }
  return {
    signature: Object.freeze({ operands, typeCount: sources.length, memory: MEMORY_USES[memory!]! }),
    firstVariadic: variadics[0] ?? -1,
    secondVariadic: variadics[1] ?? -1,
    sources,
    immediates: indices.filter((at) => codes[at]! % OPERAND_DEFINITION === OPERAND_READ_IMMEDIATE),
    standIns: [],
  };
}

/** The columns are the distinct signatures, each opcode's, and if there are stand-ins, their opcodes and their types. */
export function loadSignatures(text: string): Shape[] {
  const next = columnsIn(text);
  const distinct = readLists(next).map(shapeFrom);
  const shapes = Array.from(next(), (index) => distinct[index]!);
  const owners = next();
  readTypes(next).forEach((type, at) => {
    const shape = shapes[owners[at]!]!;
    shapes[owners[at]!] = { ...shape, standIns: [...shape.standIns, type] };
  });
  return shapes;
}

export function shapeFor(signatures: Signatures, opcode: number): Shape {
  const shape = signatures()[opcode];
  if (shape) return shape;
  throw new RangeError(`There is no opcode ${opcode}`);
}

/** How many of an instruction's operands the declared one stands for. */
export function widthOf(
  { signature, firstVariadic, secondVariadic }: Shape,
  at: number,
  operandCount: number,
  resultCount = 0,
): number {
  if (at !== firstVariadic && at !== secondVariadic) return 1;
  const { operands } = signature;
  if (secondVariadic < 0) return operandCount - operands.length + 1;
  let declaredResults = 0;
  while (operands[declaredResults]!.isDefinition) declaredResults++;
  const results = resultCount - declaredResults + 1;
  return at === firstVariadic ? results : operandCount - operands.length + 2 - results;
}

/** The position of the first of them. */
export function startOf(shape: Shape, at: number, operandCount: number, resultCount?: number): number {
  const { firstVariadic, secondVariadic } = shape;
  if (firstVariadic < 0 || at <= firstVariadic) return at;
  if (at > secondVariadic) return at + operandCount - shape.signature.operands.length;
  return at + widthOf(shape, firstVariadic, operandCount, resultCount) - 1;
}

function leastWidth({ signature, sources, standIns }: Shape, at: number): number {
  if (at < 0) return 1;
  const { typeIndex } = signature.operands[at]!;
  return typeIndex !== undefined && sources[typeIndex] === at && !standIns[typeIndex] ? 1 : 0;
}

/** Throws unless an instruction of the opcode can have so many operands. */
export function fittingShape(
  signatures: Signatures,
  opcode: number,
  operandCount: number,
  resultCount?: number,
): Shape {
  const shape = shapeFor(signatures, opcode);
  const { firstVariadic, secondVariadic } = shape;
  if (secondVariadic >= 0) {
    if (!Number.isInteger(resultCount))
      throw new RangeError(
        "This opcode has any number of results and of inputs, so say how many results there are",
      );
    const results = widthOf(shape, firstVariadic, operandCount, resultCount);
    const inputs = widthOf(shape, secondVariadic, operandCount, resultCount);
    if (results >= leastWidth(shape, firstVariadic) && inputs >= leastWidth(shape, secondVariadic))
      return shape;
    throw new RangeError(`This opcode cannot have ${resultCount} results among ${operandCount} operands`);
  }
  const least = shape.signature.operands.length - 1 + leastWidth(shape, firstVariadic);
  if (operandCount === least || (operandCount > least && firstVariadic >= 0)) return shape;
  const wanted = firstVariadic >= 0 ? `at least ${least}` : least;
  throw new RangeError(
    `This opcode takes ${wanted} operands, results and immediates included, not ${operandCount}`,
  );
}

export const signatureOf = (signatures: Signatures, opcode: number): Signature =>
  shapeFor(signatures, opcode).signature;

export function operandAt(
  signatures: Signatures,
  opcode: number,
  position: number,
  operandCount: number,
  resultCount?: number,
): SignatureOperand {
  const shape = fittingShape(signatures, opcode, operandCount, resultCount);
  if (!(position >= 0 && position < operandCount))
    throw new RangeError(`There is no operand ${position} among ${operandCount}`);
  let at = shape.signature.operands.length - 1;
  while (startOf(shape, at, operandCount, resultCount) > position) at--;
  return shape.signature.operands[at]!;
}

export function tiedOperandOf(
  signatures: Signatures,
  opcode: number,
  position: number,
  operandCount: number,
  resultCount?: number,
): number | undefined {
  const { tiedTo } = operandAt(signatures, opcode, position, operandCount, resultCount);
  return tiedTo === undefined
    ? undefined
    : startOf(shapeFor(signatures, opcode), tiedTo, operandCount, resultCount);
}
