// The numbers that the generator and the runtime agree on. With the common types (common.ts), the buckets
// (buckets.ts), the layouts and the columns of signatures and registers, they are the format of a generated module.
// Users commit those, so a change to any of them needs a new FORMAT_VERSION, and a reader for the old one.

export const FORMAT_VERSION = 3;
/** Format 3 only adds common operands to format 2, so one reader serves both. */
export const OLDEST_PACKED_FORMAT = 2;

// Limits of the type system.
export const MAX_SCALAR_BITS = 1 << 23;
export const MAX_POINTER_BITS = 65535;
export const MAX_ADDRESS_SPACE = (1 << 24) - 1;
export const MAX_LANES = 65535;
export const MAX_ALIGN_LOG2 = 35;

// What an element is. The letters are those of the notation.
export const KIND_ANY = 0; // sN
export const KIND_INTEGER = 1; // iN
export const KIND_IEEE = 2; // f16 f32 f64 f128
export const KIND_BFLOAT = 3; // bf16
export const KIND_X87 = 4; // f80
export const KIND_PPC = 5; // ppcf128
export const KIND_POINTER = 6; // pN

export const SHAPE_SINGLE = 0;
export const SHAPE_FIXED = 1;
export const SHAPE_SCALABLE = 2;

// Operand numbers: 0 is "none", then the common types, then the common memory operands.
export const COMMON_TYPE_LIMIT = 64;
export const COMMON_LIMIT = 256;
/** More common types and memory operands have the numbers up to this one. Only the trie has cells for them. */
export const TRIE_LIMIT = 512;
/** Tables for common types cover this many opcodes; any further ones are searched. */
export const COMMON_OPCODE_LIMIT = 2 * COMMON_LIMIT;

// Every operand has a record of these fields. A memory operand's record describes its type too.
export const FIELD_TYPE = 0;
export const FIELD_ELEMENT = 1;
/** Shape and lanes in one key: 1 for no vector, the lanes, or SCALABLE_BIAS plus the lanes. */
export const FIELD_COUNT = 2;
/** The element's size, plus POINTER_BIAS for a pointer. */
export const FIELD_WIDTH = 3;
/** The whole size, held to KEY_LIMIT. */
export const FIELD_SIZE = 4;
export const FIELD_KIND = 5;
export const FIELD_ADDRESS_SPACE = 6;
export const FIELD_SHAPE = 7;
export const FIELD_LANES = 8;
export const FIELD_BITS = 9;
export const FIELD_POW2_BITS = 10;
export const FIELD_POW2_LANES = 11;
export const FIELD_POW2_SIZE = 12;
export const FIELD_ALIGN_LOG2 = 13;
export const FIELD_ORDERING = 14;
export const RECORD_SHIFT = 4;
export const RECORD_LENGTH = 1 << RECORD_SHIFT;

export const SCALABLE_BIAS = 1 << 16;
export const POINTER_BIAS = 1 << 23;
/** Searched values stay within plus and minus this, so that their differences are small integers. */
export const KEY_LIMIT = 1 << 29;

// A step is: new type << 6 | type index << 4 | action.
export const STEP_INDEX_SHIFT = 4;
export const STEP_TYPE_SHIFT = 6;
/** Packed, it is its low bits and its type's count, kind, bits and address space. */
export const STEP_LENGTH = 5;

// A source says where a node gets the value that it searches for. Below FIRST_PROGRAM it is a field: the argument's
// position * RECORD_LENGTH + the field. From there on it is the index of one of the module's programs.
export const FIRST_PROGRAM = 4 * RECORD_LENGTH;

// Unpacked, the graph is one array. It starts with two words for each opcode: the link to its root, and the complement
// of its needs. A link is an offset in the array << LINK_SHIFT | a selector.
export const LINK_SHIFT = 6;
// A selector other than 0 is (argument position + 1) << 3 | axis. The link then leads to a row, which has the next link
// for each bucket of that axis. With selector 0 it leads to a stop: the link itself, so that following it once too often
// does no harm, and three more words:
//   a leaf     the argument's position * RECORD_LENGTH + the relative that is the new type (see relatives.ts), the step
//              less ONE_TYPE, and the index of the program that gives the new type, or NO_PROGRAM if the step has its own
//   a search   RELATIVE_UNKNOWN, IS_SEARCH and a source; then the number of breakpoints, the breakpoints in the layout's
//              order, and one more link than that
export const SELECTOR_MASK = (1 << LINK_SHIFT) - 1;
export const STOP_LENGTH = 4;
/** Relatives are stored one too high, so that 0 can mean "unknown". A leaf's step is this much too low to make up for it. */
export const ONE_TYPE = 1 << STEP_TYPE_SHIFT;
/** Lower than any step less ONE_TYPE. */
export const IS_SEARCH = -2 * ONE_TYPE;
export const NO_PROGRAM = -1;

/** A packed node names a child by how many nodes back it is, or from this far on by its index plus this, which compresses better. */
export const FAR_CHILD = 100;

// An argument's relatives, by their place.
export const RELATIVE_NONE = 0;
export const RELATIVE_ITSELF = 1;
export const RELATIVE_POW2_BITS = 2;
export const RELATIVE_POW2_LANES = 3;
/** Plus n: 2^n lanes of its element, for n up to 5. */
export const RELATIVE_LANES = 4;
/** Plus n: its count of scalars of 8 * 2^n bits, for n up to 3. */
export const RELATIVE_BYTES = 10;
/** A scalar of its size. */
export const RELATIVE_WHOLE = 14;
export const RELATIVE_UNKNOWN = 15;

// An opcode's needs have four bits for each of its first four arguments, which say what the argument must be.
export const NEEDS_TYPE = 1;
export const NEEDS_MEMORY = 2;
export const NEEDS_MEMORY_OR_NOTHING = 4;
/** No opcode needs this fourth bit. An argument has it if it is an integer or a float, whose steps keep their kind. */
export const HAS_KIND = 8;
export const ANY_HAS_KIND = HAS_KIND * 0x1111;
/** Above them, if its rules read immediates, stands one more than the position of the first. */
export const NEEDS_IMMEDIATES_SHIFT = 16;

/** In a table for common types: this query is left to the search. Lower numbers name steps when packed. */
export const MISS = -1;

/** A table is packed as JSON: its length, then its values, with repeats and copies of earlier values shortened. */
export type Token =
  number | readonly [times: number, distance?: undefined] | readonly [length: number, distance: number];
