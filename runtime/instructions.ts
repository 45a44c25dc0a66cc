// Opcode signatures, and the query that an instruction's operands make.
import { columnsIn, type Lazy, readLists } from "./columns.js";
import type { Memory } from "./memory.js";
import type { Step } from "./steps.js";
import { NO_TYPE, type Type } from "./types.js";

export interface SignatureOperand {
  readonly kind: "register" | "immediate" | "other";
  /** Only a register has one. */
  readonly typeIndex: number | undefined;
  readonly isDefinition: boolean;
  /** Stands for any number of operands. An opcode has at most one such. */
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

// An operand travels as a number: a type index, OPERAND_IMMEDIATE or OPERAND_OTHER, plus the flags, plus
// OPERAND_TIE times one more than `tiedTo`. A signature is its place in MEMORY_USES, then its operands.
export const OPERAND_IMMEDIATE = 3;
export const OPERAND_OTHER = 4;
export const OPERAND_DEFINITION = 8;
export const OPERAND_VARIADIC = 16;
export const OPERAND_TIE = 32;
export const MEMORY_USES = ["none", "optional", "required"] as const;

interface Layout {
  readonly signature: Signature;
  /** The index of the variadic operand, or the number of operands if there is none. */
  readonly variadic: number;
  readonly leastCount: number;
  readonly mostCount: number;
  /** For each type index, the operand that gives it. A negative one counts from the end. */
  readonly sources: readonly number[];
}

/** By opcode. */
export type Signatures = Lazy<readonly Layout[]>;

function operandFrom(code: number): SignatureOperand {
  const what = code % OPERAND_DEFINITION;
  return Object.freeze({
    kind: what < OPERAND_IMMEDIATE ? "register" : what === OPERAND_IMMEDIATE ? "immediate" : "other",
    typeIndex: what < OPERAND_IMMEDIATE ? what : undefined,
    isDefinition: (code & OPERAND_DEFINITION) !== 0,
    isVariadic: (code & OPERAND_VARIADIC) !== 0,
    tiedTo: code < OPERAND_TIE ? undefined : Math.floor(code / OPERAND_TIE) - 1,
  });
}

function layoutFrom([memory, ...codes]: readonly number[]): Layout {
  const operands = Object.freeze(codes.map(operandFrom));
  const { length } = operands;
  const found = operands.findIndex(({ isVariadic }) => isVariadic);
  const variadic = found < 0 ? length : found;
  const sources: number[] = [];
  operands.forEach(({ typeIndex }, at) => {
    if (typeIndex !== undefined && at !== variadic) sources[typeIndex] ??= at < variadic ? at : at - length;
  });
  // The variadic operand may stand for none, unless it alone has its type index.
  const typeIndex = operands[variadic]?.typeIndex;
  const isNeeded = typeIndex !== undefined && sources[typeIndex] === undefined;
  if (isNeeded) sources[typeIndex] = variadic;
  return {
    signature: Object.freeze({ operands, typeCount: sources.length, memory: MEMORY_USES[memory!]! }),
    variadic,
    leastCount: found < 0 || isNeeded ? length : length - 1,
    mostCount: found < 0 ? length : Infinity,
    sources,
  };
}

export function loadSignatures(text: string): Layout[] {
  const next = columnsIn(text);
  const distinct = readLists(next).map(layoutFrom);
  return Array.from(next(), (index) => distinct[index]!);
}

function layoutOf(signatures: Signatures, opcode: number, operandCount?: number): Layout {
  const layout = signatures()[opcode];
  if (!layout) throw new RangeError(`There is no opcode ${opcode}`);
  const { leastCount, mostCount } = layout;
  if (operandCount === undefined || (operandCount >= leastCount && operandCount <= mostCount)) return layout;
  const wanted = mostCount > leastCount ? `at least ${leastCount}` : leastCount;
  throw new RangeError(
    `This opcode takes ${wanted} operands, results and immediates included, not ${operandCount}`,
  );
}

export const signatureOf = (signatures: Signatures, opcode: number): Signature =>
  layoutOf(signatures, opcode).signature;

export function operandAt(
  signatures: Signatures,
  opcode: number,
  position: number,
  operandCount: number,
): SignatureOperand {
  const { signature, variadic } = layoutOf(signatures, opcode, operandCount);
  if (!(position >= 0 && position < operandCount))
    throw new RangeError(`There is no operand ${position} among ${operandCount}`);
  const fromEnd = position - operandCount + signature.operands.length;
  return signature.operands[position < variadic ? position : Math.max(variadic, fromEnd)]!;
}

export function tiedOperandOf(
  signatures: Signatures,
  opcode: number,
  position: number,
  operandCount: number,
): number | undefined {
  const { tiedTo } = operandAt(signatures, opcode, position, operandCount);
  const { signature, variadic } = signatures()[opcode]!;
  return tiedTo === undefined || tiedTo < variadic
    ? tiedTo
    : tiedTo + operandCount - signature.operands.length;
}

/** One for each operand of an instruction. Those that are no registers may have anything. */
export type OperandTypes = ArrayLike<Type | undefined>;

function typeAt(operandTypes: OperandTypes, source: number): Type {
  const position = source < 0 ? operandTypes.length + source : source;
  const type = operandTypes[position];
  if (type) return type;
  throw new RangeError(`Operand ${position} is a register, so it needs a type`);
}

export const queryTypesOf = (signatures: Signatures, opcode: number, operandTypes: OperandTypes): Type[] =>
  layoutOf(signatures, opcode, operandTypes.length).sources.map((source) => typeAt(operandTypes, source));

export function getInstructionAction(
  signatures: Signatures,
  typedGetAction: (...operands: never) => Step,
  opcode: number,
  operandTypes: OperandTypes,
  memory?: Memory,
): Step {
  // A module's own type for it depends on the opcode.
  const getAction = typedGetAction as (opcode: number, a: number, b: number, c: number, d: number) => Step;
  if (!signatures()[opcode]) return getAction(opcode, 0, 0, 0, 0);
  const { sources, signature } = layoutOf(signatures, opcode, operandTypes.length);
  if (!memory && signature.memory === "required") throw new RangeError("This opcode needs a memory operand");
  const access = signature.memory === "none" ? NO_TYPE : (memory ?? NO_TYPE);
  const { length } = sources;
  return getAction(
    opcode,
    length > 0 ? typeAt(operandTypes, sources[0]!) : access,
    length > 1 ? typeAt(operandTypes, sources[1]!) : length === 1 ? access : NO_TYPE,
    length > 2 ? typeAt(operandTypes, sources[2]!) : length === 2 ? access : NO_TYPE,
    length === 3 ? access : NO_TYPE,
  );
}
