// The table format, shared by the generator and the runtime. Any change here, or to the common types
// in common.ts, needs a new FORMAT_VERSION.

export const FORMAT_VERSION = 1;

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

// A term is a value that a node searches for or a recipe uses:
//   below FIRST_CODE  a field: operand position * RECORD_LENGTH + field
//   otherwise         the program at that offset in `code`: its length, then its instructions
// An instruction is an operator, the register that it writes, and three inputs. The last gives the value.
export const FIRST_CODE = 4 * RECORD_LENGTH;
export const INSTRUCTION_LENGTH = 5;

export const OP_LOAD = 0;
export const OP_ADD = 1;
export const OP_SUBTRACT = 2;
export const OP_MULTIPLY = 3;
export const OP_DIVIDE = 4;
export const OP_REMAINDER = 5;
export const OP_LESS = 6;
export const OP_EQUAL = 7;
export const OP_SELECT = 8;
export const OP_NEXT_POW2 = 9;
export const OP_EXP2 = 10;
export const OP_ELEMENT = 11;

// A node is a term, the number of its breakpoints, the breakpoints as the layout orders them, and one more
// link than that. A link is the offset of a node, or ~leaf. A leaf is a step, or the offset in `code` of a
// recipe << 4 | RECIPE.
// Packed, equal starts of nodes are written once, in `searches`. A node is then the index of its search and
// its links: how many nodes back the next one is (for a root, its index), or ~index in `steps`.
// A recipe is a step without its type, the term of the new type's count, and the term of its element.
// A constant count is ~count, and a constant element is the type of steps[~term].
export const RECIPE = 15;

/** In a table for common types: this query is left to the search. Lower numbers name steps when packed. */
export const MISS = -1;

/** A table is packed as JSON: its length, then its values, with repeats and copies of earlier values shortened. */
export type Token =
  number | readonly [times: number, distance?: undefined] | readonly [length: number, distance: number];
