// The constant data of a module, and how features choose among it. legalgen's docs/internals/tables.md explains it.
#ifndef LEGALGEN_TABLES_H
#define LEGALGEN_TABLES_H

#include "types.h"

/// A module of another version would be misread, so it refuses to compile.
#define LG_TABLES_VERSION 1

#ifdef __GNUC__
#define LG_LIKELY_(condition) __builtin_expect(condition, 1)
#define LG_PURE_ __attribute__((pure))
#define LG_OUT_OF_LINE_ static __attribute__((noinline, unused))
#else
#define LG_LIKELY_(condition) (condition)
#define LG_PURE_
#define LG_OUT_OF_LINE_ static inline
#endif

enum { LG_SLOT_BITS = 5, LG_ROW_UNIT = 8 };

/// A step on the way to a value that depends on features. A link is the index of a choice, or else ~value.
typedef struct lg_choice {
  int32_t feature;
  int32_t without;
  int32_t with;
} lg_choice;

typedef struct lg_implication {
  int32_t feature;
  int32_t implied;
} lg_implication;

typedef struct lg_opcode_info {
  const char *name;
  /// What later versions of LLVM call it, or NULL.
  const char *newer_name;
  /// Leads to an index in `roots`.
  int32_t choice;
  uint8_t type_count;
  uint8_t immediate_count;
  /// Whether one of the immediate operands stands for any number of immediates, including none.
  bool has_variadic_immediate;
  bool has_memory;
  /// Whether an entry of the description names it, with any features.
  bool is_described;
} lg_opcode_info;

typedef struct lg_address_space {
  uint32_t number;
  /// Leads to the size of a pointer, or to 0 if there is none.
  int32_t choice;
} lg_address_space;

enum { LG_READS_MEMORY = 1, LG_NEEDS_MEMORY = 2, LG_READS_IMMEDIATES = 4 };

/// Where the lookup of one opcode starts, once the features are chosen.
typedef struct lg_root {
  /// Into the nodes.
  int32_t link;
  /// Of `cells`.
  uint16_t row;
  /// Of `small_cells`.
  uint16_t small_row;
  /// Where the maps for the first two types start in `columns`. The second serves the access too.
  uint16_t maps[2];
  uint8_t type_count;
  uint8_t flags;
} lg_root;

/// In place of an ending's action: the graph must take over.
enum { LG_UNFINISHED = 0xff };

/// Where a way through the rows for small types ends.
typedef struct lg_ending {
  /// The parts of the new type that are the same for every query.
  lg_type constant;
  /// A mask of the parts that the old type gives.
  lg_type kept;
  /// Where the graph takes over.
  int32_t link;
  uint8_t action;
  uint8_t type_index;
  /// Whether the new type's lanes, or its bits, are then rounded up to a power of two.
  bool rounds_lanes;
  bool rounds_bits;
} lg_ending;

typedef struct lg_tables {
  /// Multiplying by it sends each common type to a slot of its own.
  uint64_t multiplier;
  /// By slot.
  lg_type common_types[1 << LG_SLOT_BITS];
  /// The rows of the shortcut for common types. A cell is ~index into `steps`, or the next row. Row 0 knows nothing.
  const int16_t *cells;
  const lg_step *steps;
  const uint8_t *count_classes;
  const uint8_t *element_classes;
  /// The last is that of all larger sizes too. There are none if sizes play no part.
  const uint8_t *size_classes;
  /// By eight times the exponent of the alignment, plus the ordering.
  const uint8_t *access_classes;
  /// Maps from classes to the columns of an opcode's rows.
  const uint8_t *columns;
  /// The rows for small types. A cell says how far back the next row starts. An ending's index is among zeros.
  const uint16_t *small_cells;
  const lg_ending *endings;
  /// One of the two is NULL.
  const int16_t *narrow_nodes;
  const int32_t *wide_nodes;
  /// The searches, recipes and programs that nodes share.
  const int32_t *code;
  const int64_t *constants;
  const lg_root *roots;
  const lg_choice *choices;
  const lg_opcode_info *opcodes;
  const char *const *feature_names;
  /// Indirect ones too.
  const lg_implication *implications;
  const lg_address_space *address_spaces;
  uint32_t opcode_count;
  uint32_t feature_count;
  uint32_t implication_count;
  uint32_t address_space_count;
  uint32_t size_count;
} lg_tables;

/// Turns on the features that those already on imply. `features` has one element for each feature, here and below.
static inline void lg_add_implied_features(const lg_tables *tables, bool *features) {
  for (uint32_t i = 0; i < tables->implication_count; i++)
    if (features[tables->implications[i].feature])
      features[tables->implications[i].implied] = true;
}

/// False if there is no feature of this name.
static inline bool lg_enable(const lg_tables *tables, bool *features, const char *name) {
  for (uint32_t i = 0; i < tables->feature_count; i++) {
    if (lg_same_text_(tables->feature_names[i], name, false)) {
      features[i] = true;
      return true;
    }
  }
  return false;
}

/// Tables of fixed features have no choices, and take NULL.
static inline int32_t lg_choose(const lg_tables *tables, const bool *features, int32_t link) {
  while (link >= 0) {
    const lg_choice *choice = &tables->choices[link];
    link = features && features[choice->feature] ? choice->with : choice->without;
  }
  return ~link;
}

static inline lg_root lg_choose_root(const lg_tables *tables, const bool *features, uint32_t opcode) {
  return tables->roots[lg_choose(tables, features, tables->opcodes[opcode].choice)];
}

/// Fills in a subtarget's features, and its root for each opcode.
static inline void lg_select(const lg_tables *tables, const bool *wanted, bool *features, lg_root *roots) {
  for (uint32_t i = 0; i < tables->feature_count; i++)
    features[i] = wanted[i];
  lg_add_implied_features(tables, features);
  for (uint32_t opcode = 0; opcode < tables->opcode_count; opcode++)
    roots[opcode] = lg_choose_root(tables, features, opcode);
}

/// LG_NO_TYPE if the description gives the address space no size.
static inline lg_type lg_pointer_in(const lg_tables *tables, const bool *features, uint64_t address_space) {
  for (uint32_t i = 0; i < tables->address_space_count; i++) {
    if (tables->address_spaces[i].number == address_space) {
      int32_t bits = lg_choose(tables, features, tables->address_spaces[i].choice);
      return LG_POINTER(address_space, bits);
    }
  }
  return LG_NO_TYPE;
}

static inline uint32_t lg_slot_of(const lg_tables *tables, lg_type type) {
  return (uint32_t)(type * tables->multiplier >> (64 - LG_SLOT_BITS));
}

/// If the shortcut has the answer, ~index into `steps`. It has most for common types without an atomic access.
static inline ptrdiff_t lg_common_cell(const lg_tables *tables, size_t row, const lg_query *query) {
  const int16_t *cells = tables->cells;
  size_t first = lg_slot_of(tables, query->types[0]);
  size_t second = lg_slot_of(tables, query->types[1]);
  if ((tables->common_types[first] ^ query->types[0]) | (tables->common_types[second] ^ query->types[1]))
    return 0;
  ptrdiff_t cell = cells[row * LG_ROW_UNIT + first];
  cell = cells[cell * LG_ROW_UNIT + second];
  // The cell alone would tell, but the operand is there sooner, and a processor often guesses this branch wrongly.
  if (LG_LIKELY_(query->memory.type == LG_NO_TYPE) || cell < 0)
    return cell;

  size_t accessed = lg_slot_of(tables, query->memory.type);
  if (tables->common_types[accessed] != query->memory.type || query->memory.ordering != LG_NOT_ATOMIC ||
      query->memory.align_log2 >= LG_ROW_UNIT)
    return 0;
  cell = cells[cell * LG_ROW_UNIT + accessed];
  return cells[cell * LG_ROW_UNIT + query->memory.align_log2];
}

/// The shortcut's answer, or NULL.
static inline const lg_step *lg_shortcut(const lg_tables *tables, lg_root root, const lg_query *query) {
  ptrdiff_t cell = lg_common_cell(tables, root.row, query);
  return cell < 0 ? &tables->steps[~cell] : NULL;
}

#endif
