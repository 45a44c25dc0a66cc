// The constant data of a module, and how features choose among it. legalgen's docs/internals/tables.md explains it.
#ifndef LEGALGEN_TABLES_H
#define LEGALGEN_TABLES_H

#include "types.h"

#ifdef __GNUC__
#define LG_LIKELY_(condition) __builtin_expect(condition, 1)
#define LG_PURE_ __attribute__((pure))
#define LG_OUT_OF_LINE_ static __attribute__((noinline, unused))
#else
#define LG_LIKELY_(condition) (condition)
#define LG_PURE_
#define LG_OUT_OF_LINE_ static inline
#endif

/// A test of one feature, with the link to follow if it is off and if it is on. A link is the index of another choice,
/// or the complement of the chosen value.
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
  /// The opcode's name in later versions of LLVM, or NULL.
  const char *newer_name;
  /// Leads to an index in `roots`.
  int32_t choice;
  uint8_t type_count;
  uint8_t immediate_count;
  /// Whether one of the immediate operands stands for any number of immediates, including none.
  bool has_variadic_immediate;
  bool has_memory;
  /// Whether an entry of the description names the opcode, with any set of features.
  bool is_described;
} lg_opcode_info;

typedef struct lg_address_space {
  uint32_t number;
  /// Leads to the size of a pointer, or to 0 if there is none.
  int32_t choice;
} lg_address_space;

/// Where the lookup of one opcode starts, once the features are chosen.
typedef struct lg_root {
  /// The first node of the opcode's graph.
  int32_t link;
  /// The offset of the opcode's row in `cells`.
  uint16_t row;
  /// The offset of its first row in `class_cells`.
  uint16_t class_row;
  /// The offsets of its maps: three in `type_maps`, and one in `access_maps`.
  uint16_t maps[LG_MAX_TYPES + 1];
  uint8_t type_count;
  uint8_t flags;
} lg_root;

/// The types of a likely query. Those that the query does not have are LG_NO_TYPE.
typedef struct lg_signature {
  lg_type types[2];
  lg_type accessed;
} lg_signature;

/// An answer of the rows of classes. Its new type is the constant, with masked parts of two of the query's types.
typedef struct lg_ending {
  lg_type constant;
  lg_type element_mask;
  uint32_t count_mask;
  uint8_t action;
  uint8_t type_index;
  uint8_t element_source;
  uint8_t count_source;
} lg_ending;

/// An array that the module's layout does not use is NULL.
typedef struct lg_tables {
  // The hash of signatures.
  uint64_t multiplier;
  /// For each hash value, an index into `signatures`.
  const uint16_t *slots;
  const lg_signature *signatures;
  /// The low half of a cell is the index of the signature that it is for: rows are overlaid, so a lookup may meet the
  /// cell of another row. The high half is the index in `common_steps` of the answer, or of the first of one for each
  /// alignment.
  const uint32_t *cells;
  const lg_step *common_steps;

  // The rows of classes. In each array, 0 stands for what the rows do not cover.
  /// These two give the offset of a row and of a column in `classes`, which is a matrix.
  const uint16_t *count_rows;
  const uint16_t *element_columns;
  const uint16_t *classes;
  /// Maps from a type's class, or from an access, to a column in the rows of one opcode.
  const uint8_t *type_maps;
  const uint8_t *access_maps;
  /// A cell has the offset of the next row. In the last row, an odd cell 2n + 1 names `endings[n]`, and an even cell 2n
  /// names `unfinished_links[n]`, the node at which the graph takes over.
  const uint16_t *class_cells;
  const lg_ending *endings;
  const int32_t *unfinished_links;

  // The graph.
  /// The nodes are narrow if all their words fit into 16 bits.
  const int16_t *narrow_nodes;
  const int32_t *wide_nodes;
  /// The searches, recipes and programs that nodes share.
  const int32_t *code;
  const int64_t *constants;
  const lg_step *steps;

  /// The `row` of each root once more, since the hash is faster with a small array.
  const uint16_t *rows;
  const lg_root *roots;
  const lg_choice *choices;
  const lg_opcode_info *opcodes;
  const char *const *feature_names;
  /// Includes the features that are implied indirectly.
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

/// Follows choices to a value. The tables of one subtarget have no choices, so `features` may be NULL for them.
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

/// Whether the query is a likely one, whose answer is `common_steps[*index]`. `row` is that of the opcode's root.
///
/// A query without a memory operand takes the same instructions as one with it, since a processor would often guess a
/// branch between the two wrongly.
static inline bool lg_find_common(const lg_tables *tables, size_t row, const lg_query *query, size_t *index) {
  lg_type first = query->types[0], second = query->types[1], accessed = query->memory.type;
  uint64_t sum = first + second * LG_SECOND_TYPE_WEIGHT + accessed * LG_ACCESSED_TYPE_WEIGHT;
  size_t column = tables->slots[sum * tables->multiplier >> LG_SLOT_SHIFT];
  const lg_signature *signature = &tables->signatures[column];
  uint32_t cell = tables->cells[row + column];
  uint64_t access = (uint64_t)(query->memory.align_log2 | query->memory.ordering << 8);
  // Any accessed type is a large number, so this only makes the access 0 where there is no memory operand.
  access = access < accessed ? access : accessed;
  *index = (size_t)((cell >> 16) + access);
  // The cell comes first. Nearly all odd queries fail there, which leaves a processor one branch to guess, not five.
  return LG_LIKELY_((cell & 0xffff) == column) && LG_LIKELY_(signature->types[0] == first) &&
         LG_LIKELY_(signature->types[1] == second) && LG_LIKELY_(signature->accessed == accessed) &&
         LG_LIKELY_(access < LG_LIKELY_ALIGNMENTS);
}

/// The stored answer to a likely query, or NULL.
static inline const lg_step *lg_shortcut(const lg_tables *tables, lg_root root, const lg_query *query) {
  size_t index;
  return lg_find_common(tables, root.row, query, &index) ? &tables->common_steps[index] : NULL;
}

#endif
