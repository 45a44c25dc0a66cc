// Opcode signatures, and the mapping from an instruction's actual operands to the declared ones, which may be variadic.
import { columnsIn, type Lazy, readLists, readTypes } from "./columns.js";
import type { Type } from "./types.js";

export interface SignatureOperand {
  readonly kind: "register" | "immediate" | "other";
  /** Undefined unless the operand is a register. */
  readonly typeIndex: number | undefined;
  readonly isDefinition: boolean;
  /** Whether the operand stands for any number of actual operands. At most one result and one input are variadic. */
  readonly isVariadic: boolean;
  /** The index in `operands` of the operand that must get the same register. It is set on both operands of the pair. */
  readonly tiedTo: number | undefined;
}

export interface Signature {
  /** The definitions come first. */
  readonly operands: readonly SignatureOperand[];
  readonly typeCount: number;
  readonly memory: "none" | "optional" | "required";
}

// An operand is encoded as a sum: its type index or one of the next three codes, its flags, and OPERAND_TIE * (tiedTo +
// 1). A signature is encoded as an index into MEMORY_USES, followed by its operands.
export const OPERAND_IMMEDIATE = 3;
export const OPERAND_OTHER = 4;
/** An immediate of an opcode whose answers depend on its immediates. */
export const OPERAND_READ_IMMEDIATE = 5;
export const OPERAND_DEFINITION = 8;
export const OPERAND_VARIADIC = 16;
export const OPERAND_TIE = 32;
export const MEMORY_USES = ["none", "optional", "required"] as const;

/** A signature, with facts that are precomputed from it. Each number is an index into `signature.operands`. */
export interface Shape {
  readonly signature: Signature;
  /** The variadic operands, or -1. With only one variadic operand, `secondVariadic` is -1. */
  readonly firstVariadic: number;
  readonly secondVariadic: number;
  /**
   * For each type index, the operand that supplies its type: the first with that index, preferring one that is not
   * variadic.
   */
  readonly sources: readonly number[];
  /** The immediate operands whose values are passed to the query. */
  readonly immediates: readonly number[];
  /**
   * By type index, the type to query when a variadic operand is empty. Without such a stand-in, the operand must not be
   * empty.
   */
  readonly standIns: readonly (Type | undefined)[];
}

/** Indexed by opcode. */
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

/**
 * The columns are the distinct signatures, the signature of each opcode, and optionally the opcodes and the types of
 * the stand-ins.
 */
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

/** The number of actual operands that the declared operand `at` stands for. */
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

/** The position of the first actual operand that the declared operand `at` stands for. */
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

/** Returns the opcode's shape. Throws if an instruction with this opcode cannot have that many operands. */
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
        "This opcode has both variadic results and variadic inputs, so say how many results there are",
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
