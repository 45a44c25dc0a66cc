import { FIELD_ALIGN_LOG2, FIELD_ORDERING, FIELD_TYPE } from "./format.js";
import { internMemory } from "./intern.js";
import { fieldOf } from "./records.js";
import { impossible, type Type } from "./types.js";

declare const memoryBrand: unique symbol;
/** A memory operand. Equal ones are `===`. */
export type Memory = number & { readonly [memoryBrand]: true };

/** Named and numbered as LLVM's `AtomicOrdering`. */
export const Ordering = {
  NotAtomic: 0,
  Unordered: 1,
  Monotonic: 2,
  Acquire: 4,
  Release: 5,
  AcquireRelease: 6,
  SequentiallyConsistent: 7,
} as const;
export type Ordering = (typeof Ordering)[keyof typeof Ordering];

/** The exponent of a power of two, or -1. */
function log2(value: number): number {
  const exponent = 31 - Math.clz32(value);
  if (1 << exponent === value && value > 0) return exponent;
  const large = Math.round(Math.log2(value));
  return 2 ** large === value ? large : -1;
}

/** Plain accesses of the first 1,024 types, by 16 times the type plus the alignment's exponent. */
const smallAccesses = new Int32Array(1024 * 16);

function newAccess(type: Type, alignInBits: number, ordering: Ordering): number {
  const exponent = log2(alignInBits);
  const access =
    internMemory(type, exponent, ordering) ||
    impossible(
      "This memory operand",
      "it needs a type, a power of two up to 2^35 as alignment, and an Ordering",
    );
  if (ordering === 0 && type < 1024 && exponent < 16) smallAccesses[(type << 4) | exponent] = access;
  return access;
}

/** An access of `type` at an address aligned to `alignInBits`. */
export const memory = (type: Type, alignInBits: number, ordering: Ordering = 0): Memory => {
  const exponent = ~Math.clz32(alignInBits) & 15;
  const isSmall = ordering === 0 && 1 << exponent === alignInBits && (type & 1023) === type;
  return ((isSmall && smallAccesses[(type << 4) | exponent]) ||
    newAccess(type, alignInBits, ordering)) as Memory;
};

export const memoryTypeOf = (operand: Memory): Type => fieldOf(operand, FIELD_TYPE) as Type;
/** In bits. */
export const alignmentOf = (operand: Memory): number => 2 ** fieldOf(operand, FIELD_ALIGN_LOG2);
export const orderingOf = (operand: Memory): Ordering => fieldOf(operand, FIELD_ORDERING) as Ordering;
