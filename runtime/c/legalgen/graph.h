// Answers any query by walking a module's decision graph. legalgen's docs/internals/tables.md specifies each part.
#ifndef LEGALGEN_GRAPH_H
#define LEGALGEN_GRAPH_H

#include "tables.h"

#define LG_LARGEST_VALUE (((int64_t)1 << 53) - 1)

static inline lg_step lg_bare_step(lg_action action) {
  lg_step step = {action, 0, LG_NO_TYPE};
  return step;
}

static inline void lg_write_record(int64_t *record, lg_type type) {
  int64_t count = LG_COUNT_(type), lanes = LG_LANES(type), bits = LG_ELEMENT_SIZE(type);
  record[LG_FIELD_COUNT] = count;
  record[LG_FIELD_KIND] = LG_KIND(type);
  record[LG_FIELD_BITS] = bits;
  record[LG_FIELD_ADDRESS_SPACE] = LG_ADDRESS_SPACE(type);
  record[LG_FIELD_SHAPE] = (count > 1) + (count > LG_SCALABLE_);
  record[LG_FIELD_LANES] = lanes;
  record[LG_FIELD_WIDTH] = bits + (LG_KIND(type) == LG_KIND_POINTER ? LG_MAX_SCALAR_BITS : 0);
  record[LG_FIELD_SIZE] = lanes * bits;
  record[LG_FIELD_POW2_BITS] = (bits & (bits - 1)) == 0;
  record[LG_FIELD_POW2_LANES] = (lanes & (lanes - 1)) == 0;
  record[LG_FIELD_POW2_SIZE] = record[LG_FIELD_POW2_BITS] & record[LG_FIELD_POW2_LANES];
  record[LG_FIELD_ALIGN_LOG2] = 0;
  record[LG_FIELD_ORDERING] = 0;
}

/// False if an operand that the rules need is missing or cannot exist.
static inline bool lg_load_operands(int64_t *registers, lg_root root, const lg_query *query) {
  for (size_t i = 0; i < root.type_count; i++) {
    if (!lg_type_exists(query->types[i]))
      return false;
    lg_write_record(&registers[i * LG_RECORD_LENGTH], query->types[i]);
  }
  if (root.flags & LG_READS_MEMORY) {
    int64_t *record = &registers[LG_MEMORY_RECORD];
    if (lg_memory_exists(query->memory)) {
      lg_write_record(record, query->memory.type);
      record[LG_FIELD_ALIGN_LOG2] = query->memory.align_log2;
      record[LG_FIELD_ORDERING] = query->memory.ordering;
    } else if (query->memory.type == LG_NO_TYPE && !(root.flags & LG_NEEDS_MEMORY)) {
      for (size_t field = 0; field < LG_RECORD_LENGTH; field++)
        record[field] = 0;
    } else {
      return false;
    }
  }
  if (root.flags & LG_READS_IMMEDIATES) {
    for (size_t i = 0; i < LG_MAX_IMMEDIATES; i++) {
      if (query->immediates[i] > LG_LARGEST_VALUE || query->immediates[i] < -LG_LARGEST_VALUE)
        return false;
      registers[LG_FIRST_IMMEDIATE + i] = query->immediates[i];
    }
  }
  return true;
}

static inline int64_t lg_saturate(int64_t value) {
  return value > LG_LARGEST_VALUE ? LG_LARGEST_VALUE : value < -LG_LARGEST_VALUE ? -LG_LARGEST_VALUE : value;
}

static inline int64_t lg_multiply(int64_t x, int64_t y) {
  int64_t size_of_x = x < 0 ? -x : x, size_of_y = y < 0 ? -y : y;
  // Small factors spare the division.
  if ((size_of_x | size_of_y) >> 26 == 0 || y == 0 || size_of_x <= LG_LARGEST_VALUE / size_of_y)
    return x * y;
  return (x < 0) == (y < 0) ? LG_LARGEST_VALUE : -LG_LARGEST_VALUE;
}

static inline int64_t lg_next_pow2(int64_t x) {
  int64_t below = x > 1 ? x - 1 : 0;
  below |= below >> 1;
  below |= below >> 2;
  below |= below >> 4;
  below |= below >> 8;
  below |= below >> 16;
  return (below | below >> 32) + 1;
}

static inline int64_t lg_apply(int32_t op, int64_t x, int64_t y, int64_t z) {
  switch (op) {
  case LG_OP_ADD:
    return lg_saturate(x + y);
  case LG_OP_SUBTRACT:
    return lg_saturate(x - y);
  case LG_OP_MULTIPLY:
    return lg_multiply(x, y);
  case LG_OP_DIVIDE:
    return y == 0 ? 0 : x / y - (x % y != 0 && (x < 0) != (y < 0));
  case LG_OP_REMAINDER:
    return y == 0 ? 0 : x % y;
  case LG_OP_LESS:
    return x < y;
  case LG_OP_EQUAL:
    return x == y;
  case LG_OP_SELECT:
    return x ? y : z;
  case LG_OP_NEXT_POW2:
    return lg_next_pow2(x);
  default:
    return (int64_t)1 << x;
  }
}

/// An input is the index of a register, or ~index into the constants.
static inline int64_t lg_read(const lg_tables *tables, const int64_t *registers, int32_t input) {
  return input < 0 ? tables->constants[~input] : registers[input];
}

/// An instruction is an operator, the register that it writes, and three inputs.
static inline void lg_run(const lg_tables *tables, int64_t *registers, const int32_t *code) {
  for (; code[0] != LG_OP_END; code += 5)
    registers[code[1]] = lg_apply(code[0], lg_read(tables, registers, code[2]), lg_read(tables, registers, code[3]),
                                  lg_read(tables, registers, code[4]));
}

/// How many of the ascending breakpoints are at or below the value. There is at least one.
static inline int32_t lg_rank(const int32_t *breakpoints, int32_t count, int64_t value) {
  int32_t low = 0;
  for (; count > 1; count -= count / 2)
    low += breakpoints[low + count / 2] <= value ? count / 2 : 0;
  return low + (breakpoints[low] <= value);
}

/// The type of these parts, or LG_NO_TYPE if there is none.
static inline lg_type lg_assemble(int64_t count, int64_t kind, int64_t bits, int64_t address_space) {
  if (!LG_POSITIVE_UP_TO_(count, LG_SCALABLE_ + LG_MAX_LANES) || !LG_POSITIVE_UP_TO_(bits, LG_MAX_SCALAR_BITS))
    return LG_NO_TYPE;
  lg_type element = kind == LG_KIND_POINTER ? LG_POINTER(address_space, bits) : LG_PACK_(1, kind, bits, 0);
  lg_type type = LG_WITH_COUNT_(count, element);
  return lg_type_exists(type) ? type : LG_NO_TYPE;
}

LG_OUT_OF_LINE_ lg_step lg_with_kind(lg_step step, uint32_t kind) {
  lg_type kept = step.new_type | LG_PACK_(0, kind, 0, 0);
  if (step.action <= LG_MORE_ELEMENTS && LG_KIND(step.new_type) == LG_KIND_ANY && lg_type_exists(kept))
    step.new_type = kept;
  return step;
}

/// Resizing an integer or float to an `sN` keeps it an integer or float, where such a type exists.
static inline lg_step lg_keep_kind(lg_step step, lg_type old_type) {
  return LG_LIKELY_(!LG_POSITIVE_UP_TO_(LG_KIND(old_type), LG_KIND_PPC)) ? step : lg_with_kind(step, LG_KIND(old_type));
}

static inline int32_t lg_node_word(const lg_tables *tables, int32_t offset) {
  return tables->narrow_nodes ? tables->narrow_nodes[offset] : tables->wide_nodes[offset];
}

/// A node is the offset of its search, and its links. A search is the offset of its program, a count, an input, and
/// that many breakpoints. In the place of the last two, a recipe has a step's index and the inputs of the new type.
static inline lg_step lg_walk(const lg_tables *tables, int64_t *registers, int32_t link) {
  while (link >= 0) {
    const int32_t *search = &tables->code[lg_node_word(tables, link)];
    lg_run(tables, registers, &tables->code[search[0]]);
    if (search[1] == LG_RECIPE) {
      lg_step step = tables->steps[search[2]];
      step.new_type = lg_assemble(lg_read(tables, registers, search[3]), lg_read(tables, registers, search[4]),
                                  lg_read(tables, registers, search[5]), lg_read(tables, registers, search[6]));
      return step.new_type == LG_NO_TYPE ? lg_bare_step(LG_UNSUPPORTED) : step;
    }
    link = lg_node_word(tables, link + 1 + lg_rank(&search[3], search[1], lg_read(tables, registers, search[2])));
  }
  return tables->steps[~link];
}

/// Starts at `link`: the root's own, or one that is known to answer this query in the same way.
LG_OUT_OF_LINE_ lg_step lg_search_graph(const lg_tables *tables, const lg_root *root, int32_t link,
                                        const lg_query *query) {
  int64_t registers[LG_REGISTER_COUNT];
  if (!lg_load_operands(registers, *root, query))
    return lg_bare_step(LG_UNSUPPORTED);
  lg_step step = lg_walk(tables, registers, link);
  return step.type_index < root->type_count ? lg_keep_kind(step, query->types[step.type_index]) : step;
}

#endif
