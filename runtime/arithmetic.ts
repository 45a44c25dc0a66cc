// The operations that a generated module's programs call. A program computes a value that is not a field of an
// argument, such as `size % 24`.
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

/** docs/internals/tables.md defines these operators. */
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
  /** Clamps a value to the small integer that a graph node searches for. */
  key: held,
  /** Interns an element type. Returns 0 if there is no such type. */
  element: (kind: number, bits: number, addressSpace: number): number =>
    internElement(held(kind), held(bits), held(addressSpace)),
  /** Interns a type. Returns 0 if there is no such type. */
  type: (count: number, element: number): number => internType(held(count), element),
};
