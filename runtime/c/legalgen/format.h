// Writes types, queries and steps in the notation of case files. Each function works as `snprintf` does: it writes
// at most `size` bytes, the last a zero, and gives the length of the whole text.
#ifndef LEGALGEN_FORMAT_H
#define LEGALGEN_FORMAT_H

#include "tables.h"

typedef struct lg_writer {
  const lg_tables *tables;
  const bool *features;
  char *text;
  size_t size;
  size_t length;
} lg_writer;

/// The letters that the notation has for an lg_kind.
static inline const char *lg_kind_prefix(uint32_t kind) {
  static const char *const prefixes[] = {"s", "i", "f", "bf", "f", "ppcf", "p"};
  return prefixes[kind];
}

/// The name that the notation has for an lg_ordering.
static inline const char *lg_ordering_name(uint32_t ordering) {
  static const char *const names[] = {"not_atomic", "unordered", "monotonic", "?",
                                      "acquire",    "release",   "acq_rel",   "seq_cst"};
  return names[ordering];
}

static inline const char *lg_feature_name(const lg_tables *tables, uint32_t feature) {
  return feature < tables->feature_count ? tables->feature_names[feature] : NULL;
}

static inline void lg_write(lg_writer *out, const char *text) {
  for (; *text; text++, out->length++)
    if (out->length + 1 < out->size)
      out->text[out->length] = *text;
  if (out->size > 0)
    out->text[out->length < out->size ? out->length : out->size - 1] = '\0';
}

static inline void lg_write_number(lg_writer *out, const char *prefix, uint64_t number) {
  char digits[21] = {0};
  size_t first = sizeof digits - 1;
  do {
    digits[--first] = (char)('0' + number % 10);
    number /= 10;
  } while (number > 0);
  lg_write(out, prefix);
  lg_write(out, &digits[first]);
}

static inline void lg_write_type(lg_writer *out, lg_type type) {
  if (!lg_type_exists(type)) {
    lg_write(out, "-");
    return;
  }
  if (LG_IS_VECTOR(type))
    lg_write_number(out, LG_IS_SCALABLE_VECTOR(type) ? "nxv" : "v", LG_LANES(type));
  bool is_pointer = LG_KIND(type) == LG_KIND_POINTER;
  uint64_t number = is_pointer ? (uint64_t)LG_ADDRESS_SPACE(type) : LG_ELEMENT_SIZE(type);
  lg_write_number(out, lg_kind_prefix(LG_KIND(type)), number);
  if (is_pointer && lg_pointer_in(out->tables, out->features, number) != LG_ELEMENT(type))
    lg_write_number(out, ":", LG_ELEMENT_SIZE(type));
}

static inline void lg_write_memory(lg_writer *out, lg_memory memory) {
  lg_write(out, " mem(");
  lg_write_type(out, memory.type);
  lg_write_number(out, ",", (uint64_t)1 << memory.align_log2);
  if (memory.ordering != LG_NOT_ATOMIC) {
    lg_write(out, ",");
    lg_write(out, lg_ordering_name(memory.ordering));
  }
  lg_write(out, ")");
}

static inline size_t lg_format_type(const lg_tables *tables, const bool *features, lg_type type, char *text,
                                    size_t size) {
  lg_writer out = {tables, features, text, size, 0};
  lg_write_type(&out, type);
  return out.length;
}

static inline size_t lg_format_step(const lg_tables *tables, const bool *features, lg_step step, char *text,
                                    size_t size) {
  lg_writer out = {tables, features, text, size, 0};
  lg_write(&out, lg_action_name(step.action));
  if (step.type_index != 0 || step.new_type != LG_NO_TYPE) {
    lg_write_number(&out, " ", step.type_index);
    lg_write(&out, " ");
    lg_write_type(&out, step.new_type);
  }
  return out.length;
}

/// Immediates are written only if the opcode's rules read them.
static inline size_t lg_format_query(const lg_tables *tables, const bool *features, const lg_query *query, char *text,
                                     size_t size) {
  lg_writer out = {tables, features, text, size, 0};
  if (query->opcode >= tables->opcode_count) {
    lg_write(&out, "?");
    return out.length;
  }
  const lg_opcode_info *opcode = &tables->opcodes[query->opcode];
  lg_write(&out, opcode->name);
  for (size_t i = 0; i < opcode->type_count; i++) {
    lg_write(&out, " ");
    lg_write_type(&out, query->types[i]);
  }
  if (opcode->has_memory && lg_memory_exists(query->memory))
    lg_write_memory(&out, query->memory);
  bool reads_immediates = lg_choose_root(tables, features, query->opcode).flags & LG_READS_IMMEDIATES;
  // A query holds only the immediates that rules can read. Any further ones are written as 0, so that the text parses.
  size_t count = opcode->immediate_count;
  if (opcode->has_variadic_immediate && count == 1 && query->immediates[1] != 0)
    count = 2;
  for (size_t i = 0; reads_immediates && i < count; i++) {
    int64_t value = i < LG_MAX_IMMEDIATES ? query->immediates[i] : 0;
    lg_write_number(&out, value < 0 ? " imm(-" : " imm(", value < 0 ? 0 - (uint64_t)value : (uint64_t)value);
    lg_write(&out, ")");
  }
  return out.length;
}

#endif
