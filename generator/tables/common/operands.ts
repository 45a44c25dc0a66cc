// Chooses the common operands that are worth cells in a target's tables. Only speed and size depend on it.
import {
  Action,
  actionOf,
  addressSpaceOf,
  elementSizeOf,
  isVector,
  kindOf,
  lanesOf,
  type Memory,
  memoryTypeOf,
  type Type,
} from "legalgen/runtime";
import { COMMON_LIMIT, COMMON_TYPE_LIMIT, KIND_ANY, KIND_POINTER } from "../../../runtime/format.js";
import { interpret } from "../../core/interpreter.js";
import { type Target, tellsKindsApart } from "../../core/model.js";

export interface CommonOperands {
  /** For an opcode of one type. */
  readonly types: readonly number[];
  /** For an opcode of several, whose cells multiply. */
  readonly combinedTypes: readonly number[];
  readonly memories: readonly number[];
}

/** A vector is native if it is Legal for this share of the opcodes that the target's best vector is. */
const NATIVE_SHARE = 1 / 4;

export const hasKind = (operand: number): boolean =>
  ![KIND_ANY, KIND_POINTER].includes(kindOf(operand as Type));

const numbers = (first: number, end: number) =>
  Array.from({ length: end - first }, (_, index) => (first + index) as Type).filter(
    (operand) => lanesOf(operand) > 0,
  );

function foreignVectors(target: Target, vectors: readonly Type[]): Set<Type> {
  const opcodes = target.opcodes.flatMap(({ signature, entry }, opcode) =>
    entry && signature.typeCount === 1 && signature.memory === "none" ? opcode : [],
  );
  const counts = vectors.map(
    (type) =>
      opcodes.filter((opcode) => actionOf(interpret(target, { opcode, types: [type] })) === Action.Legal)
        .length,
  );
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  return new Set(vectors.filter((_, index) => counts[index]! - least < NATIVE_SHARE * (most - least)));
}

/** No cells go to pointers that the target lacks, nor to integers and floats unless it tells them apart. */
export function commonOperandsOf(target: Target): CommonOperands {
  const withKinds = tellsKindsApart(target);
  const isWanted = (operand: Type) =>
    kindOf(operand) === KIND_POINTER
      ? elementSizeOf(operand) === target.pointers[addressSpaceOf(operand)]
      : withKinds || !hasKind(operand);
  const types = numbers(1, COMMON_TYPE_LIMIT).filter(isWanted);
  const foreign = foreignVectors(target, types.filter(isVector));
  const memories = numbers(COMMON_TYPE_LIMIT, COMMON_LIMIT).filter(
    (operand) => isWanted(operand) && !foreign.has(memoryTypeOf(operand as number as Memory)),
  );
  return { types, combinedTypes: types.filter((type) => !foreign.has(type)), memories: [0, ...memories] };
}

/** Those of any of the targets. */
export function commonOperandsAmong(targets: readonly Target[]): CommonOperands {
  const all = targets.map(commonOperandsOf);
  const union = (key: keyof CommonOperands) =>
    [...new Set(all.flatMap((each) => each[key]))].sort((a, b) => a - b);
  return { types: union("types"), combinedTypes: union("combinedTypes"), memories: union("memories") };
}
