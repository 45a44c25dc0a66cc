// What a back end handles: types, memory operands, queries and steps. All are plain values that mean the same in
// every module. The macros are constant expressions, and may evaluate an argument more than once.
#ifndef LEGALGEN_TYPES_H
#define LEGALGEN_TYPES_H

#include "constants.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/// A scalar, a pointer, or a vector of either. Equal types are `==`.
///
/// Bits 0 to 15 hold the lanes, bit 16 says that they are scalable, and bits 21 to 23 hold the element's kind. The
/// element's size starts at bit 24, and a pointer's address space at bit 40.
typedef uint64_t lg_type;

/// What a constructor gives for a type that cannot exist.
#define LG_NO_TYPE ((lg_type)0)

/// What an element is: `sN`, `iN`, an IEEE float, `bf16`, `f80`, `ppcf128` or `pN`.
typedef enum lg_kind {
  LG_KIND_ANY,
  LG_KIND_INTEGER,
  LG_KIND_IEEE,
  LG_KIND_BFLOAT,
  LG_KIND_X87,
  LG_KIND_PPC,
  LG_KIND_POINTER,
} lg_kind;

// Names that end in an underscore are for these headers alone. A count is the lanes with the bit for "scalable".
#define LG_SCALABLE_ 0x10000
#define LG_COUNT_(type) ((uint32_t)((type) & 0x1fffff))
#define LG_PACK_(count, kind, bits, space)                                                                             \
  ((lg_type)(count) | (lg_type)(kind) << 21 | (lg_type)(bits) << 24 | (lg_type)(space) << 40)
#define LG_POSITIVE_UP_TO_(value, most) ((uint64_t)(value) - 1 < (uint64_t)(most))
#define LG_ELEMENT_IF_(exists, kind, bits, space) ((exists) ? LG_PACK_(1, kind, bits, space) : LG_NO_TYPE)
#define LG_WITH_COUNT_(count, type) (((lg_type)(type) & ~(lg_type)0x1fffff) | (lg_type)(count))
#define LG_LANES_OF_(bias, lanes, element)                                                                             \
  (LG_POSITIVE_UP_TO_(lanes, LG_MAX_LANES) && LG_COUNT_(element) == 1                                                  \
       ? LG_WITH_COUNT_((bias) + (lg_type)(lanes), element)                                                            \
       : LG_NO_TYPE)

/// `sN`, which a rule takes for an integer or a float alike.
#define LG_SCALAR(bits) LG_ELEMENT_IF_(LG_POSITIVE_UP_TO_(bits, LG_MAX_SCALAR_BITS), LG_KIND_ANY, bits, 0)
#define LG_INTEGER(bits) LG_ELEMENT_IF_(LG_POSITIVE_UP_TO_(bits, LG_MAX_SCALAR_BITS), LG_KIND_INTEGER, bits, 0)
/// `f16`, `f32`, `f64`, `f80` or `f128`.
#define LG_FLOAT(bits)                                                                                                 \
  LG_ELEMENT_IF_((bits) == 16 || (bits) == 32 || (bits) == 64 || (bits) == 80 || (bits) == 128,                        \
                 (bits) == 80 ? LG_KIND_X87 : LG_KIND_IEEE, bits, 0)
#define LG_BFLOAT16 LG_PACK_(1, LG_KIND_BFLOAT, 16, 0)
#define LG_PPC_FLOAT128 LG_PACK_(1, LG_KIND_PPC, 128, 0)
#define LG_POINTER(address_space, bits)                                                                                \
  LG_ELEMENT_IF_((uint64_t)(address_space) >> 24 == 0 && LG_POSITIVE_UP_TO_(bits, LG_MAX_POINTER_BITS),                \
                 LG_KIND_POINTER, bits, address_space)
/// A vector of one lane is the element itself.
#define LG_VECTOR(lanes, element) LG_LANES_OF_(0, lanes, element)
#define LG_SCALABLE_VECTOR(lanes, element) LG_LANES_OF_(LG_SCALABLE_, lanes, element)

/// The lg_kind of the type's element.
#define LG_KIND(type) ((uint32_t)((type) >> 21 & 7))
/// The number of lanes: 1 if the type is not a vector, and the known minimum if it is scalable.
#define LG_LANES(type) ((uint32_t)((type) & 0xffff))
/// The element of a vector. For any other type, the type itself.
#define LG_ELEMENT(type) ((type) == LG_NO_TYPE ? LG_NO_TYPE : LG_WITH_COUNT_(1, type))
#define LG_ELEMENT_SIZE(type) ((uint32_t)((type) >> 24 & (LG_KIND(type) == LG_KIND_POINTER ? 0xffff : 0xffffff)))
/// The size of the whole type in bits.
#define LG_SIZE(type) ((uint64_t)LG_LANES(type) * LG_ELEMENT_SIZE(type))
/// -1 unless the element is a pointer.
#define LG_ADDRESS_SPACE(type) (LG_KIND(type) == LG_KIND_POINTER ? (int32_t)((type) >> 40) : -1)
#define LG_IS_SCALAR(type) (LG_COUNT_(type) == 1 && LG_KIND(type) != LG_KIND_POINTER)
#define LG_IS_POINTER(type) (LG_COUNT_(type) == 1 && LG_KIND(type) == LG_KIND_POINTER)
#define LG_IS_VECTOR(type) (LG_COUNT_(type) > 1)
#define LG_IS_SCALABLE_VECTOR(type) (LG_COUNT_(type) > LG_SCALABLE_)

/// Whether the value is one that a constructor can give, other than LG_NO_TYPE.
static inline bool lg_type_exists(lg_type type) {
  uint64_t bits = type >> 24;
  if (LG_LANES(type) == 0 || LG_COUNT_(type) >= 2 * LG_SCALABLE_)
    return false;
  if (LG_KIND(type) <= LG_KIND_INTEGER)
    return LG_POSITIVE_UP_TO_(bits, LG_MAX_SCALAR_BITS);
  if (LG_KIND(type) == LG_KIND_POINTER)
    return LG_ELEMENT_SIZE(type) != 0;
  lg_type element = LG_ELEMENT(type);
  return element == LG_FLOAT(bits) || element == LG_BFLOAT16 || element == LG_PPC_FLOAT128;
}

/// Numbered as LLVM's `AtomicOrdering`.
typedef enum lg_ordering {
  LG_NOT_ATOMIC = 0,
  LG_UNORDERED = 1,
  LG_MONOTONIC = 2,
  LG_ACQUIRE = 4,
  LG_RELEASE = 5,
  LG_ACQUIRE_RELEASE = 6,
  LG_SEQUENTIALLY_CONSISTENT = 7,
} lg_ordering;

/// A memory operand. All zeros means that there is none.
typedef struct lg_memory {
  lg_type type;
  /// The address is a multiple of 2 to this power, in bits: 3 for a byte.
  uint8_t align_log2;
  /// An lg_ordering.
  uint8_t ordering;
} lg_memory;

static inline bool lg_access_exists_(lg_memory memory) {
  return memory.align_log2 <= LG_MAX_ALIGN_LOG2 && memory.ordering <= LG_SEQUENTIALLY_CONSISTENT &&
         memory.ordering != 3;
}

static inline bool lg_memory_exists(lg_memory memory) {
  return lg_type_exists(memory.type) && lg_access_exists_(memory);
}

/// If the alignment is not a power of two up to 2^35, the result is a memory operand that cannot exist.
static inline lg_memory lg_make_memory(lg_type type, uint64_t align_in_bits, lg_ordering ordering) {
  lg_memory memory = {type, 0, (uint8_t)ordering};
  while (memory.align_log2 <= LG_MAX_ALIGN_LOG2 && (uint64_t)1 << memory.align_log2 != align_in_bits)
    memory.align_log2++;
  return memory;
}

enum { LG_MAX_TYPES = 3, LG_MAX_IMMEDIATES = 2 };

/// Operands that the opcode does not have are ignored. The lookup is fastest if they are zero.
typedef struct lg_query {
  /// One of the module's opcodes.
  uint32_t opcode;
  /// A type for each type index of the opcode.
  lg_type types[LG_MAX_TYPES];
  lg_memory memory;
  /// The values of the immediate operands, each within plus and minus 2^53 - 1.
  int64_t immediates[LG_MAX_IMMEDIATES];
} lg_query;

/// Numbered as LLVM's `LegalizeAction`.
typedef enum lg_action {
  LG_LEGAL,
  LG_NARROW_SCALAR,
  LG_WIDEN_SCALAR,
  LG_FEWER_ELEMENTS,
  LG_MORE_ELEMENTS,
  LG_BITCAST,
  LG_LOWER,
  LG_LIBCALL,
  LG_CUSTOM,
  LG_UNSUPPORTED,
  LG_NOT_FOUND,
} lg_action;

static inline const char *lg_action_name(lg_action action) {
  static const char *const names[] = {"Legal",        "NarrowScalar", "WidenScalar", "FewerElements",
                                      "MoreElements", "Bitcast",      "Lower",       "Libcall",
                                      "Custom",       "Unsupported",  "NotFound"};
  return (uint32_t)action <= LG_NOT_FOUND ? names[action] : "?";
}

/// The answer to a query.
typedef struct lg_step {
  lg_action action;
  uint32_t type_index;
  /// LG_NO_TYPE if the step names none.
  lg_type new_type;
} lg_step;

/// As `tolower`, in any locale.
static inline int lg_lower(char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; }

static inline bool lg_same_text_(const char *a, const char *b, bool in_any_case) {
  while (*a && (in_any_case ? lg_lower(*a) == lg_lower(*b) : *a == *b))
    a++, b++;
  return !*a && !*b;
}

#endif
