// The constant data of a module, and how features choose among it. docs/tables.md explains the layout.
#ifndef LEGALGEN_TABLES_H
#define LEGALGEN_TABLES_H

#include "types.h"

/// A module of another version would be misread, so it refuses to compile.
#define LG_TABLES_VERSION 1

enum { LG_SLOT_BITS = 6, LG_ROW_UNIT = 8 };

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
  /// Leads to an index in `roots`.
  int32_t choice;
  uint8_t type_count;
  uint8_t immediate_count;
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
  /// Into `graph`.
  int32_t link;
  /// Of `cells`.
  uint16_t row;
  uint8_t type_count;
  uint8_t flags;
} lg_root;

typedef struct lg_tables {
  /// Multiplying by it sends each common type to a slot of its own.
  uint64_t multiplier;
  /// By slot.
  lg_type common_types[1 << LG_SLOT_BITS];
  /// The rows of the shortcut for common types. A cell is ~index into `steps`, or the next row. Row 0 knows nothing.
  const int16_t *cells;
  const lg_step *steps;
  const int32_t *graph;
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
} lg_tables;

/// Turns on the features that those already on imply. `features` has one element for each feature, here and below.
static inline void lg_add_implied_features(const lg_tables *tables, bool *features) {
  for (uint32_t i = 0; i < tables->implication_count; i++)
    if (features[tables->implications[i].feature])
      features[tables->implications[i].implied] = true;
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

/// The answer if the query has only common types and no atomic access, else NULL. The shortcut may lack it even then.
static inline const lg_step *lg_shortcut(const lg_tables *tables, lg_root root, const lg_query *query) {
  const int16_t *cells = tables->cells;
  size_t first = lg_slot_of(tables, query->types[0]);
  size_t second = lg_slot_of(tables, query->types[1]);
  if ((tables->common_types[first] ^ query->types[0]) | (tables->common_types[second] ^ query->types[1]))
    return NULL;
  ptrdiff_t cell = cells[(size_t)root.row * LG_ROW_UNIT + first];
  cell = cells[cell * LG_ROW_UNIT + second];
  if (cell < 0)
    return &tables->steps[~cell];

  size_t accessed = lg_slot_of(tables, query->memory.type);
  if (tables->common_types[accessed] != query->memory.type || query->memory.ordering != LG_NOT_ATOMIC ||
      query->memory.align_log2 >= LG_ROW_UNIT)
    return NULL;
  cell = cells[cell * LG_ROW_UNIT + accessed];
  cell = cells[cell * LG_ROW_UNIT + query->memory.align_log2];
  return cell < 0 ? &tables->steps[~cell] : NULL;
}

#endif
