// What a module's programs are made of. They compute the values that no argument has as a field, such as `size % 24`.
import { KEY_LIMIT } from "./format.js";
import { internElement, internType } from "./intern.js";
import { immediates, load } from "./query.js";

const LARGEST = Number.MAX_SAFE_INTEGER;

const saturated = (value: number): number =>
  Math.abs(value) <= LARGEST ? value : Math.sign(value) * LARGEST;
const held = (value: number): number =>
  (Math.abs(value) <= KEY_LIMIT ? value : Math.sign(value) * KEY_LIMIT) | 0;

export function nextPow2(value: number): number {
  if (value <= KEY_LIMIT) return value <= 1 ? 1 : 1 << (32 - Math.clz32(value - 1));
  let power = KEY_LIMIT;
  while (power < value) power *= 2;
  return power;
}

/** The operators are those of docs/internals/tables.md. */
export const arithmetic = {
  field: load,
  immediate: (index: number): number => immediates[index]!,
  add: (x: number, y: number): number => saturated(x + y),
  subtract: (x: number, y: number): number => saturated(x - y),
  multiply: (x: number, y: number): number => saturated(x * y),
  divide: (x: number, y: number): number => (y ? Math.floor(x / y) : 0),
  remainder: (x: number, y: number): number => (y ? x % y : 0),
  less: (x: number, y: number): number => (x < y ? 1 : 0),
  equal: (x: number, y: number): number => (x === y ? 1 : 0),
  select: (test: number, yes: number, no: number): number => (test ? yes : no),
  nextPow2,
  exp2: (exponent: number): number => (exponent < 30 ? 1 << exponent : 2 ** exponent),
  /** The value as a node searches for it: a small integer. */
  key: held,
  /** 0 if there is no such element. */
  element: (kind: number, bits: number, addressSpace: number): number =>
    internElement(held(kind), held(bits), held(addressSpace)),
  /** 0 if there is no such type. */
  type: (count: number, element: number): number => internType(held(count), element),
};
