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

/** The plain accesses of the first 1,024 types, by 16 times the type plus the place of the alignment. */
const smallAccesses = new Int32Array(1024 * 16);
/** For a power of two, one more than its exponent. Place 0, which all other numbers have, stays empty. */
const alignmentPlaces = new Uint8Array(1024);
for (let exponent = 0; exponent < 10; exponent++) alignmentPlaces[1 << exponent] = exponent + 1;

function newAccess(type: Type, alignInBits: number, ordering: Ordering = 0): number {
  const access =
    internMemory(type, log2(alignInBits), ordering) ||
    impossible(
      "This memory operand",
      "it needs a type, a power of two up to 2^35 as alignment, and an Ordering",
    );
  if (ordering === 0 && type < 1024 && alignInBits < 1024)
    smallAccesses[(type << 4) | alignmentPlaces[alignInBits]!] = access;
  return access;
}

/** An access of `type` at an address aligned to `alignInBits`. It is not atomic unless `ordering` says so. */
export const memory = (type: Type, alignInBits: number, ordering?: Ordering): Memory =>
  (((ordering === undefined || ordering === 0) &&
    (type & 1023) === type &&
    (alignInBits & 1023) === alignInBits &&
    smallAccesses[(type << 4) | alignmentPlaces[alignInBits]!]) ||
    newAccess(type, alignInBits, ordering)) as Memory;

export const memoryTypeOf = (operand: Memory): Type => fieldOf(operand, FIELD_TYPE) as Type;
/** In bits. */
export const alignmentOf = (operand: Memory): number => 2 ** fieldOf(operand, FIELD_ALIGN_LOG2);
export const orderingOf = (operand: Memory): Ordering => fieldOf(operand, FIELD_ORDERING) as Ordering;
