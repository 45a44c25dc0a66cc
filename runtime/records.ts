// Numbers types and memory operands as they are first seen, and keeps each one's fields in a flat array.
import {
  COMMON_LIMIT,
  FIELD_ADDRESS_SPACE,
  FIELD_BITS,
  FIELD_COUNT,
  FIELD_ELEMENT,
  FIELD_KIND,
  FIELD_LANES,
  FIELD_POW2_BITS,
  FIELD_POW2_LANES,
  FIELD_POW2_SIZE,
  FIELD_SHAPE,
  FIELD_SIZE,
  FIELD_TYPE,
  FIELD_WIDTH,
  KEY_LIMIT,
  KIND_POINTER,
  MAX_SCALAR_BITS,
  POINTER_BIAS,
  RECORD_LENGTH,
  RECORD_SHIFT,
  SCALABLE_BIAS,
} from "./format.js";

/** Wide `sN` and `iN` are numbered by arithmetic from here on, so that millions of them cost no memory. */
export const FIRST_WIDE = 1 << 22;
/** Records lent to wide scalars: one for each operand of a query, and one for `fieldOf`. */
const SPARE_RECORDS = 5;

/** Room that is never written takes no memory, and growing makes queries a little slower for good. */
const FIRST_CAPACITY = 1 << 14;
/** Few, because keys scatter, and the first write to each page of memory is slow. */
const FIRST_SLOTS = 1 << 11;

/** Properties, not variables, because V8 treats a property as a constant until it changes. */
export const store = {
  records: new Int32Array(FIRST_CAPACITY * RECORD_LENGTH),
  /** A hash table with open addressing. A slot is three words of key, and the number. */
  slots: new Int32Array(FIRST_SLOTS * 4),
  /** Eight bytes for each number: see buckets.ts. */
  buckets: new Float64Array(FIRST_CAPACITY),
  /** As many words for each number as its record has: see relatives.ts. */
  relatives: new Int32Array(FIRST_CAPACITY * RECORD_LENGTH),
};
let nextNumber = 1;

const slotOf = (table: Int32Array, tag: number, x: number, y: number): number => {
  const mask = table.length - 4;
  let at = (Math.imul(Math.imul(x, 0x2c1b3c6d) + (y << 7) + tag, 0x297a2d39) >>> 8) & mask;
  while (table[at + 3] !== 0 && (table[at] !== tag || table[at + 1] !== x || table[at + 2] !== y)) {
    at = (at + 4) & mask;
  }
  return at;
};

/** The number given to this key, or 0. */
export const numberOf = (tag: number, x: number, y: number): number =>
  store.slots[slotOf(store.slots, tag, x, y) + 3]!;

const enter = (table: Int32Array, tag: number, x: number, y: number, id: number): void => {
  const at = slotOf(table, tag, x, y);
  table[at] = tag;
  table[at + 1] = x;
  table[at + 2] = y;
  table[at + 3] = id;
};

function growRecords(): void {
  if (nextNumber >= FIRST_WIDE) throw new RangeError("Too many distinct types");
  const records = new Int32Array(store.records.length * 2);
  records.set(store.records);
  store.records = records;
  // These two are filled in again when a query needs them.
  store.relatives = new Int32Array(records.length);
  store.buckets = new Float64Array(records.length / RECORD_LENGTH);
}

function growSlots(): void {
  const { slots } = store;
  store.slots = new Int32Array(slots.length * 2);
  for (let at = 0; at < slots.length; at += 4) {
    if (slots[at + 3]) enter(store.slots, slots[at]!, slots[at + 1]!, slots[at + 2]!, slots[at + 3]!);
  }
}

export function newNumber(tag: number, x: number, y: number): number {
  if (nextNumber * RECORD_LENGTH >= store.records.length) growRecords();
  if (nextNumber * 8 >= store.slots.length) growSlots();
  enter(store.slots, tag, x, y, nextNumber);
  return nextNumber++;
}

export function continueNumbersAt(first: number): void {
  nextNumber = first === COMMON_LIMIT ? first + SPARE_RECORDS : first;
}

export function writeRecord(
  at: number,
  type: number,
  element: number,
  count: number,
  kind: number,
  bits: number,
  addressSpace: number,
): void {
  const lanes = count % SCALABLE_BIAS;
  const pow2Bits = +((bits & (bits - 1)) === 0);
  const pow2Lanes = +((lanes & (lanes - 1)) === 0);
  const fields = store.records;
  fields[at + FIELD_TYPE] = type;
  fields[at + FIELD_ELEMENT] = element;
  fields[at + FIELD_COUNT] = count;
  fields[at + FIELD_WIDTH] = kind === KIND_POINTER ? bits + POINTER_BIAS : bits;
  fields[at + FIELD_SIZE] = Math.min(bits * lanes, KEY_LIMIT);
  fields[at + FIELD_KIND] = kind;
  fields[at + FIELD_ADDRESS_SPACE] = addressSpace;
  fields[at + FIELD_SHAPE] = +(count > 1) + +(count > SCALABLE_BIAS);
  fields[at + FIELD_LANES] = lanes;
  fields[at + FIELD_BITS] = bits;
  fields[at + FIELD_POW2_BITS] = pow2Bits;
  fields[at + FIELD_POW2_LANES] = pow2Lanes;
  fields[at + FIELD_POW2_SIZE] = pow2Bits & pow2Lanes;
}

export const isLent = (place: number): boolean =>
  place >= COMMON_LIMIT && place < COMMON_LIMIT + SPARE_RECORDS;

// The spare records start as scalars, so that lending one need not write all of its fields.
for (let spare = 0; spare < SPARE_RECORDS; spare++)
  writeRecord((COMMON_LIMIT + spare) * RECORD_LENGTH, 0, 0, 1, 0, 1, -1);

/** Gives the start of a spare record for a wide scalar. Only the fields in which two of those can differ are written. */
export function lendRecord(type: number, spare: number): number {
  const { records } = store;
  const at = (COMMON_LIMIT + spare) << RECORD_SHIFT;
  const bits = ((type - FIRST_WIDE) & (MAX_SCALAR_BITS - 1)) + 1;
  records[at + FIELD_TYPE] = records[at + FIELD_ELEMENT] = type;
  records[at + FIELD_WIDTH] = records[at + FIELD_SIZE] = records[at + FIELD_BITS] = bits;
  records[at + FIELD_KIND] = (type - FIRST_WIDE) >> 23;
  records[at + FIELD_POW2_BITS] = records[at + FIELD_POW2_SIZE] = +((bits & (bits - 1)) === 0);
  return at;
}

/** Where an operand's record starts. That of a wide scalar lasts until `spare` is used again. */
export const recordOf = (operand: number, spare: number): number =>
  operand < FIRST_WIDE ? operand * RECORD_LENGTH : lendRecord(operand, spare);

export const fieldOf = (operand: number, field: number): number =>
  store.records[recordOf(operand, SPARE_RECORDS - 1) + field]!;
