// The numbers that the generator shares with the native lookups, in runtime/c and runtime/rust. Any change needs a new
// NATIVE_VERSION.
import type { PlainType } from "../target-tables.js";

export const NATIVE_VERSION = 1;

/** The record of a type or a memory operand. */
export const RECORD = [
  ...["count", "kind", "bits", "addressSpace", "shape", "lanes", "width", "size"],
  ...["pow2Bits", "pow2Lanes", "pow2Size", "alignLog2", "ordering"],
];

// The registers: a record for each of operands 0 to 3, the two immediates, and room for programs to work in.
export const FIRST_IMMEDIATE = 4 * RECORD.length;
export const FIRST_TEMPORARY = FIRST_IMMEDIATE + 2;
export const REGISTER_COUNT = 256;

/** Numbered from 0, which ends a program. */
export const OPERATORS = [
  ...["end", "add", "subtract", "multiply", "divide", "remainder"],
  ...["less", "equal", "select", "nextPow2", "exp2"],
];

/** In place of a node's number of breakpoints. */
export const RECIPE = -1;

// The flags of a root.
export const READS_MEMORY = 1;
export const NEEDS_MEMORY = 2;
export const READS_IMMEDIATES = 4;

export const SLOT_BITS = 5;
/** A row is named by its offset in these. It is also the length of a row of alignments. */
export const ROW_UNIT = 8;

// A small type has fewer lanes and bits than these.
export const SMALL_LANES = 256;
export const SMALL_BITS = 512;
/** In place of a column: the rows for small types do not cover this class. */
export const NO_COLUMN = 128;

/** The type as one 64-bit value, or 0 for none. */
export function packType(type: PlainType | undefined): bigint {
  if (!type) return 0n;
  const { count, kind, bits, addressSpace } = type;
  return BigInt(count + kind * 2 ** 21 + bits * 2 ** 24) | (BigInt(Math.max(addressSpace, 0)) << 40n);
}

export const slotOf = (multiplier: bigint, packedType: bigint): number =>
  Number(BigInt.asUintN(64, packedType * multiplier) >> BigInt(64 - SLOT_BITS));
