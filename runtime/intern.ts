// Makes types and memory operands from their parts. What cannot exist is 0.
import {
  FIELD_ADDRESS_SPACE,
  FIELD_ALIGN_LOG2,
  FIELD_BITS,
  FIELD_COUNT,
  FIELD_KIND,
  FIELD_ORDERING,
  FIELD_TYPE,
  KIND_BFLOAT,
  KIND_IEEE,
  KIND_INTEGER,
  KIND_POINTER,
  KIND_PPC,
  KIND_X87,
  MAX_ADDRESS_SPACE,
  MAX_ALIGN_LOG2,
  MAX_POINTER_BITS,
  MAX_SCALAR_BITS,
  RECORD_LENGTH,
  SCALABLE_BIAS,
} from "./format.js";
import { FIRST_WIDE, fieldOf, isLent, newNumber, numberOf, recordOf, store, writeRecord } from "./records.js";

const TAG_VECTOR = 7;
const TAG_MEMORY = 8;
const WIDEST_NUMBERED = 1024;

export const isWhole = (value: number, least: number, most: number): boolean =>
  (value | 0) === value && value >= least && value <= most;

export const isType = (operand: number): boolean =>
  isWhole(operand, 1, FIRST_WIDE + 2 * MAX_SCALAR_BITS - 1) && fieldOf(operand, FIELD_TYPE) === operand;

/** A memory operand's record names the accessed type, where a type's names the type itself. */
export const isMemory = (operand: number): boolean =>
  isWhole(operand, 1, FIRST_WIDE - 1) &&
  !isLent(operand) &&
  fieldOf(operand, FIELD_TYPE) > 0 &&
  !isType(operand);

function elementExists(kind: number, bits: number, addressSpace: number): boolean {
  if (kind <= KIND_INTEGER) return isWhole(bits, 1, MAX_SCALAR_BITS);
  if (kind === KIND_POINTER) {
    return isWhole(bits, 1, MAX_POINTER_BITS) && isWhole(addressSpace, 0, MAX_ADDRESS_SPACE);
  }
  if (kind === KIND_IEEE) return bits === 16 || bits === 32 || bits === 64 || bits === 128;
  return bits === (kind === KIND_BFLOAT ? 16 : kind === KIND_X87 ? 80 : kind === KIND_PPC ? 128 : 0);
}

function newElement(kind: number, bits: number, addressSpace: number): number {
  if (!elementExists(kind, bits, addressSpace)) return 0;
  if (kind <= KIND_INTEGER && bits > WIDEST_NUMBERED) return FIRST_WIDE + kind * MAX_SCALAR_BITS + bits - 1;
  const type = newNumber(kind, bits, addressSpace);
  writeRecord(type * RECORD_LENGTH, type, type, 1, kind, bits, addressSpace);
  return type;
}

/** A scalar or a pointer. The address space of a scalar is -1. */
export const internElement = (kind: number, bits: number, addressSpace: number): number =>
  numberOf(kind, bits, addressSpace) || newElement(kind, bits, addressSpace);

function newVector(count: number, element: number): number {
  const exists = isWhole(count, 2, 2 * SCALABLE_BIAS - 1) && count !== SCALABLE_BIAS;
  if (!exists || !isType(element) || fieldOf(element, FIELD_COUNT) !== 1) return 0;
  const type = newNumber(TAG_VECTOR, count, element);
  const kind = fieldOf(element, FIELD_KIND);
  const bits = fieldOf(element, FIELD_BITS);
  writeRecord(type * RECORD_LENGTH, type, element, count, kind, bits, fieldOf(element, FIELD_ADDRESS_SPACE));
  return type;
}

/** Spares the hash table for up to 63 lanes of the first 1,024 numbers. Its first place stays empty. */
const smallTypes = new Int32Array(1 << 16);

function findType(place: number, count: number, element: number): number {
  const type = count === 1 ? element : numberOf(TAG_VECTOR, count, element) || newVector(count, element);
  if (place) smallTypes[place] = type;
  return type;
}

/** The type with this count (see FIELD_COUNT) of this element. */
export const internType = (count: number, element: number): number => {
  const place = (count & 63) === count && (element & 1023) === element ? (count << 10) | element : 0;
  return smallTypes[place]! || findType(place, count, element);
};

function newMemory(type: number, alignLog2: number, ordering: number): number {
  const exists = isWhole(alignLog2, 0, MAX_ALIGN_LOG2) && isWhole(ordering, 0, 7) && ordering !== 3;
  if (!exists || !isType(type)) return 0;
  const operand = newNumber(TAG_MEMORY * (ordering + 1), type, alignLog2);
  const from = recordOf(type, 0);
  const at = operand * RECORD_LENGTH;
  const { records } = store;
  records.copyWithin(at, from, from + RECORD_LENGTH);
  records[at + FIELD_ALIGN_LOG2] = alignLog2;
  records[at + FIELD_ORDERING] = ordering;
  return operand;
}

export const internMemory = (type: number, alignLog2: number, ordering: number): number =>
  (ordering >= 0 && numberOf(TAG_MEMORY * (ordering + 1), type, alignLog2)) ||
  newMemory(type, alignLog2, ordering);
