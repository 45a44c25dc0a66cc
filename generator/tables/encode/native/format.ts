// The format of the tables that C and Rust read. Its numbers are printed into both languages, so this is their only
// definition. Any change to the format needs a new NATIVE_VERSION.
import * as limits from "../../../../runtime/format.js";
import { LIKELY_ALIGNMENTS, type PlainStep, type PlainType } from "../../target-tables.js";

export const NATIVE_VERSION = 2;

/** The fields in the record of a type or a memory operand. */
export const RECORD = [
  ...["count", "kind", "bits", "addressSpace", "shape", "lanes", "width", "size"],
  ...["pow2Bits", "pow2Lanes", "pow2Size", "alignLog2", "ordering"],
];
export const FIRST_IMMEDIATE = 4 * RECORD.length;
export const FIRST_TEMPORARY = FIRST_IMMEDIATE + 2;
export const REGISTER_COUNT = 256;
export const OPERATORS = [
  ...["end", "add", "subtract", "multiply", "divide", "remainder"],
  ...["less", "equal", "select", "nextPow2", "exp2"],
];
export const RECIPE = -1;
export const ROOT_FLAGS = { READS_MEMORY: 1, NEEDS_MEMORY: 2, READS_IMMEDIATES: 4, HAS_THIRD_TYPE: 8 };

/** The type as one 64-bit value, or 0 for none. */
export function packType(type: PlainType | null | undefined): bigint {
  if (!type) return 0n;
  const { count, kind, bits, addressSpace } = type;
  return BigInt(count + kind * 2 ** 21 + bits * 2 ** 24) | (BigInt(Math.max(addressSpace, 0)) << 40n);
}

export const packStep = ({ action, typeIndex, newType }: PlainStep) => ({
  action,
  type_index: typeIndex,
  new_type: packType(newType),
});

/**
 * A signature's types are added up with these weights, which move their lanes into bits that likely types leave empty. The sum
 * is multiplied by the module's multiplier, and the top bits are the slot.
 */
export const SIGNATURE_HASH = {
  SECOND_TYPE_WEIGHT: 1n << 17n,
  ACCESSED_TYPE_WEIGHT: 1n << 9n,
  SLOT_SHIFT: 51n,
};

/** The bits that a type may have if it is to have a class. */
const CLASSED_TYPE = packType({ count: limits.SCALABLE_BIAS + 127, kind: 7, bits: 511, addressSpace: 7 });
const ELEMENT_KEY_MASK = 0xfffn << 21n;
/**
 * A class is found in a matrix by two keys: the type's element without its address space, and the rest of the type. The
 * multiplier moves the lanes, the bit for "scalable" and the address space next to each other.
 */
export const CLASS_KEYS = {
  CLASSED_TYPE,
  ELEMENT_KEY_MASK,
  ELEMENT_KEY_SHIFT: 21n,
  COUNT_KEY_MASK: CLASSED_TYPE & ~ELEMENT_KEY_MASK,
  COUNT_KEY_MULTIPLIER: (1n << 53n) | (1n << 44n) | (1n << 21n),
  COUNT_KEY_SHIFT: 53n,
};
export const CLASSED_ALIGNMENTS = 16;

/** A member of an array. An object is a struct, whose fields are in the order that C declares them. */
export type NativeItem =
  number | bigint | boolean | readonly NativeItem[] | { readonly [field: string]: NativeItem };

const STRUCT_BYTES = { Signature: 24, Step: 16, Ending: 24, Root: 20, Choice: 12 };
/** The types of the arrays' items, as Rust spells them, and their sizes. */
export const ITEM_BYTES = { u8: 1, u16: 2, i16: 2, u32: 4, i32: 4, i64: 8, ...STRUCT_BYTES };
/** The most items that an array may have if offsets into it have 16 bits. */
export const MOST_ITEMS = 0xff00;

export interface NativeArray {
  readonly type: keyof typeof ITEM_BYTES;
  readonly items: readonly NativeItem[];
}

export const arrayOf = (type: NativeArray["type"], items: readonly NativeItem[]) => ({ type, items });

const numbered = (prefix: string, names: readonly string[]) =>
  Object.fromEntries(names.map((name, at) => [prefix + name.replace(/[A-Z]/g, "_$&").toUpperCase(), at]));
const { MAX_SCALAR_BITS, MAX_POINTER_BITS, MAX_ADDRESS_SPACE, MAX_LANES, MAX_ALIGN_LOG2 } = limits;
const LIMITS = { MAX_SCALAR_BITS, MAX_POINTER_BITS, MAX_ADDRESS_SPACE, MAX_LANES, MAX_ALIGN_LOG2 };
const RECORDS = { RECORD_LENGTH: RECORD.length, MEMORY_RECORD: 3 * RECORD.length };

/** Groups of constants, each with its comment and its type in Rust. */
export const NATIVE_CONSTANTS: readonly [comment: string, type: string, Record<string, number | bigint>][] = [
  ["A module of another version refuses to compile.", "u32", { TABLES_VERSION: NATIVE_VERSION }],
  ["The limits of types and alignments.", "u32", LIMITS],
  ["The flags of a root.", "u8", ROOT_FLAGS],
  ["The weights of a signature's types in its hash, and the shift to its slot.", "u64", SIGNATURE_HASH],
  ["The hash covers the exponents of alignment below this.", "u64", { LIKELY_ALIGNMENTS }],
  ["The bits that a type with a class may have, and the two keys of its class.", "u64", CLASS_KEYS],
  ["The rows of classes cover the exponents of alignment below this.", "u8", { CLASSED_ALIGNMENTS }],
  ["The fields in the record of a type or a memory operand.", "usize", numbered("FIELD_", RECORD)],
  [
    "A program's registers start with a record for each type, and then the memory operand's.",
    "usize",
    RECORDS,
  ],
  ["The immediates follow, and then room to work in.", "usize", { FIRST_IMMEDIATE, REGISTER_COUNT }],
  ["The operators of programs.", "i32", numbered("OP_", OPERATORS)],
  ["What a recipe has in place of a search's number of breakpoints.", "i32", { RECIPE }],
];
