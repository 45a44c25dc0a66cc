// Builds the queries for an instruction from its operands, and asks them. Also has the version of `getAction` that
// checks its arguments.

import { isMemory, isType } from "./intern.js";
import type { Memory } from "./memory.js";
import { fittingShape, type Shape, type Signatures, shapeFor, startOf, widthOf } from "./signatures.js";
import { Action, actionOf, type Step } from "./steps.js";
import type { Type } from "./types.js";

/**
 * One item for each operand of an instruction: a register's type, or an immediate's value. The items for other operands
 * are ignored.
 */
export type OperandTypes = ArrayLike<Type | number | undefined>;

/** Accepts any module's `getAction`, whose parameter types depend on the opcode. */
export type TypedGetAction = (...operands: never) => Step;
export type GetAction = (opcode: number, ...operands: (number | undefined)[]) => Step;

/**
 * The number of types that the instruction has at this type index. An empty variadic operand counts as one, with its
 * stand-in type.
 */
const choicesAt = (
  shape: Shape,
  typeIndex: number,
  operandTypes: OperandTypes,
  resultCount?: number,
): number =>
  typeIndex < shape.sources.length
    ? widthOf(shape, shape.sources[typeIndex]!, operandTypes.length, resultCount) || 1
    : 1;

function typeAt(
  shape: Shape,
  typeIndex: number,
  choice: number,
  operandTypes: OperandTypes,
  resultCount?: number,
): Type {
  const source = shape.sources[typeIndex]!;
  if (widthOf(shape, source, operandTypes.length, resultCount) === 0) return shape.standIns[typeIndex]!;
  const first = startOf(shape, source, operandTypes.length, resultCount);
  // Only the first operand of a variadic group needs a type. The others default to it.
  const type = operandTypes[first + choice] || operandTypes[first];
  if (type) return type as Type;
  throw new RangeError(`Operand ${first} is a register, so it needs a type`);
}

function immediateAt(shape: Shape, index: number, operandTypes: OperandTypes, resultCount?: number): number {
  // A variadic immediate covers several actual operands, so count through them.
  let left = index;
  for (const at of shape.immediates) {
    const width = widthOf(shape, at, operandTypes.length, resultCount);
    if (left < width) return operandTypes[startOf(shape, at, operandTypes.length, resultCount) + left] ?? 0;
    left -= width;
  }
  return 0;
}

export function queryTypesOf(
  signatures: Signatures,
  opcode: number,
  operandTypes: OperandTypes,
  resultCount?: number,
): Type[] {
  const shape = fittingShape(signatures, opcode, operandTypes.length, resultCount);
  return shape.sources.map((_, typeIndex) => typeAt(shape, typeIndex, 0, operandTypes, resultCount));
}

/** The arguments of the query being asked: at most three types, the memory operand and two immediates. */
const args = [0, 0, 0, 0, 0, 0];

/** Asks a query for each type in a variadic operand, and returns the first answer that is not Legal, or else Legal. */
export function getInstructionAction(
  signatures: Signatures,
  typedGetAction: TypedGetAction,
  opcode: number,
  operandTypes: OperandTypes,
  memory?: Memory,
  resultCount?: number,
): Step {
  const getAction = typedGetAction as GetAction;
  if (!signatures()[opcode]) return getAction(opcode, 0, 0, 0, 0);
  const shape = fittingShape(signatures, opcode, operandTypes.length, resultCount);
  const { typeCount, memory: memoryUse } = shape.signature;
  if (!memory && memoryUse === "required") throw new RangeError("This opcode needs a memory operand");
  for (let at = typeCount; at < args.length; at++) args[at] = 0;
  if (memoryUse !== "none") args[typeCount] = memory ?? 0;
  const firstImmediate = memoryUse === "none" ? typeCount : typeCount + 1;
  for (let index = 0; index < 2 && shape.immediates.length > 0; index++)
    args[firstImmediate + index] = immediateAt(shape, index, operandTypes, resultCount);

  let queries = 1;
  for (let index = 0; index < typeCount; index++)
    queries *= choicesAt(shape, index, operandTypes, resultCount);
  for (let query = 0; ; query++) {
    for (let index = 0, left = query; index < typeCount; index++) {
      const choices = choicesAt(shape, index, operandTypes, resultCount);
      args[index] = typeAt(shape, index, left % choices, operandTypes, resultCount);
      left = Math.floor(left / choices);
    }
    const step = getAction(opcode, args[0], args[1], args[2], args[3], args[4], args[5]);
    if (query + 1 === queries || actionOf(step) !== Action.Legal) return step;
  }
}

function refuse(name: string, wanted: string, value: unknown): never {
  const shown =
    typeof value === "string"
      ? JSON.stringify(value)
      : typeof value === "object" && value
        ? "an object"
        : String(value);
  throw new TypeError(`${name} must be ${wanted}, not ${shown}`);
}

/**
 * `getAction` for callers without type checking. It throws an error that names any argument which the opcode does not
 * accept.
 */
export function getCheckedAction(
  signatures: Signatures,
  getAction: TypedGetAction,
  opcode: number,
  ...operands: unknown[]
): Step {
  if (!Number.isInteger(opcode)) refuse("The opcode", "a member of Opcode", opcode);
  const { typeCount, memory, operands: declared } = shapeFor(signatures, opcode).signature;
  const left = [...operands];
  for (let index = 0; index < typeCount; index++) {
    const type = left.shift();
    if (typeof type !== "number" || !isType(type)) refuse(`type${index}`, "a type, such as scalar(32)", type);
  }
  const access = memory === "none" ? 0 : left.shift();
  const isAbsent = access === undefined || access === 0;
  if (isAbsent ? memory === "required" : typeof access !== "number" || !isMemory(access))
    refuse("The memory operand", "a result of memory(type, alignment)", access);
  const immediateCount = declared.reduce(
    (count, { kind, isVariadic }) => count + (kind !== "immediate" ? 0 : isVariadic ? Infinity : 1),
    0,
  );
  left.forEach((value = 0, index) => {
    if (index < immediateCount && !Number.isSafeInteger(value))
      refuse(`imm${index}`, "a safe integer", value);
    if (index >= immediateCount && value !== 0)
      refuse(`Argument ${operands.length - left.length + index + 1} after the opcode`, "left out", value);
  });
  return (getAction as GetAction)(opcode, ...(operands as number[]));
}
