// Parses types and queries in the notation of case files. Each `lg_take` function advances the reader past what it
// reads.
#ifndef LEGALGEN_PARSE_H
#define LEGALGEN_PARSE_H

#include "format.h"
#include "search.h"

typedef struct lg_reader {
  const lg_tables *tables;
  const bool *features;
  const char *rest;
} lg_reader;

static inline bool lg_is_digit(char c) { return c >= '0' && c <= '9'; }

static inline bool lg_is_at_word_end(const lg_reader *in) {
  int next = lg_lower(*in->rest);
  return !lg_is_digit(*in->rest) && next != '_' && next != '.' && (next < 'a' || next > 'z');
}

static inline void lg_skip_spaces(lg_reader *in) {
  while (*in->rest == ' ' || (*in->rest >= '\t' && *in->rest <= '\r'))
    in->rest++;
}

static inline bool lg_take_text(lg_reader *in, const char *text, bool in_any_case) {
  const char *at = in->rest;
  for (; *text; text++, at++)
    if (in_any_case ? lg_lower(*at) != lg_lower(*text) : *at != *text)
      return false;
  in->rest = at;
  return true;
}

/// Reads a token in any letter case, and skips the spaces around it.
static inline bool lg_take(lg_reader *in, const char *token) {
  lg_skip_spaces(in);
  if (!lg_take_text(in, token, true))
    return false;
  lg_skip_spaces(in);
  return true;
}

/// The value of the next character as a digit in base 10 or 16, or -1 if it is not such a digit.
static inline int lg_next_digit(const lg_reader *in, int base) {
  int next = lg_lower(*in->rest);
  if (lg_is_digit(*in->rest))
    return next - '0';
  return base == 16 && next >= 'a' && next <= 'f' ? next - 'a' + 10 : -1;
}

/// Reads an unsigned number. Returns -1 if there are no digits, or if the number is above LG_LARGEST_VALUE.
static inline int64_t lg_take_digits(lg_reader *in, int base) {
  int64_t number = lg_next_digit(in, base) >= 0 ? 0 : -1;
  for (; lg_next_digit(in, base) >= 0 && number <= LG_LARGEST_VALUE; in->rest++)
    number = base * number + lg_next_digit(in, base);
  return number <= LG_LARGEST_VALUE ? number : -1;
}

static inline int64_t lg_take_number(lg_reader *in) { return lg_take_digits(in, 10); }

static inline lg_type lg_take_element(lg_reader *in) {
  for (uint32_t kind = LG_KIND_ANY; kind <= LG_KIND_POINTER; kind++) {
    if (!lg_take_text(in, lg_kind_prefix(kind), true))
      continue;
    int64_t number = lg_take_number(in);
    if (kind != LG_KIND_POINTER)
      return kind == LG_KIND_IEEE ? LG_FLOAT(number) : lg_assemble(1, kind, number, -1);
    if (lg_take_text(in, ":", false))
      return lg_assemble(1, kind, lg_take_number(in), number);
    return lg_pointer_in(in->tables, in->features, (uint64_t)number);
  }
  return LG_NO_TYPE;
}

/// Reads a type such as `v4s32`, or `<4 x s32>` as LLVM spells it.
static inline lg_type lg_take_type(lg_reader *in) {
  bool is_bracketed = lg_take(in, "<");
  bool is_scalable = is_bracketed ? lg_take(in, "vscale") : lg_take_text(in, "nxv", true);
  if (is_bracketed && is_scalable && !lg_take(in, "x"))
    return LG_NO_TYPE;
  bool is_vector = is_bracketed || is_scalable || lg_take_text(in, "v", true);
  int64_t lanes = is_vector ? lg_take_number(in) : 1;
  if (is_bracketed && !lg_take(in, "x"))
    return LG_NO_TYPE;
  lg_type element = lg_take_element(in);
  if (is_bracketed ? !lg_take(in, ">") : !lg_is_at_word_end(in))
    return LG_NO_TYPE;
  if (is_vector && !is_scalable && lanes == 1)
    return LG_NO_TYPE;
  return is_scalable ? LG_SCALABLE_VECTOR(lanes, element) : LG_VECTOR(lanes, element);
}

static inline bool lg_take_ordering(lg_reader *in, uint8_t *ordering) {
  for (*ordering = LG_NOT_ATOMIC; *ordering <= LG_SEQUENTIALLY_CONSISTENT; ++*ordering)
    if (*ordering != 3 && lg_take(in, lg_ordering_name(*ordering)))
      return true;
  return false;
}

/// Reads the part of a memory operand after `mem`. No rule can read the failure ordering, so it is dropped.
static inline bool lg_take_memory(lg_reader *in, lg_memory *memory) {
  if (!lg_take(in, "("))
    return false;
  lg_type type = lg_take_type(in);
  if (!lg_take(in, ","))
    return false;
  *memory = lg_make_memory(type, (uint64_t)lg_take_number(in), LG_NOT_ATOMIC);
  uint8_t on_failure;
  if (lg_take(in, ",") && !lg_take_ordering(in, &memory->ordering))
    return false;
  if (lg_take(in, ",") && !lg_take_ordering(in, &on_failure))
    return false;
  return lg_take(in, ")") && lg_memory_exists(*memory);
}

/// Reads the part of an immediate after `imm`: a decimal or hexadecimal number in parentheses.
static inline bool lg_take_immediate(lg_reader *in, int64_t *value) {
  if (!lg_take(in, "("))
    return false;
  bool is_negative = !lg_take_text(in, "+", false) && lg_take_text(in, "-", false);
  int64_t magnitude = lg_take_digits(in, lg_take_text(in, "0x", true) ? 16 : 10);
  *value = is_negative ? -magnitude : magnitude;
  return magnitude >= 0 && lg_take(in, ")");
}

static inline bool lg_take_word(lg_reader *in, const char *word, bool in_any_case) {
  lg_reader ahead = *in;
  if (!word || !lg_take_text(&ahead, word, in_any_case) || !lg_is_at_word_end(&ahead))
    return false;
  *in = ahead;
  return true;
}

/// Reads an opcode's name. An exact match is preferred to a match in another letter case.
static inline bool lg_take_opcode(lg_reader *in, uint32_t *opcode) {
  lg_skip_spaces(in);
  for (int in_any_case = 0; in_any_case < 2; in_any_case++) {
    for (*opcode = 0; *opcode < in->tables->opcode_count; ++*opcode) {
      const lg_opcode_info *info = &in->tables->opcodes[*opcode];
      if (lg_take_word(in, info->name, in_any_case) || lg_take_word(in, info->newer_name, in_any_case))
        return true;
    }
  }
  return false;
}

/// Whether the query ends here: at the end of the text, at the arrow before an answer, or at a comment.
static inline bool lg_take_end(lg_reader *in) {
  const char *utf8_arrow = "\xE2\x86\x92";
  return lg_take(in, "->") || lg_take(in, utf8_arrow) || lg_take(in, "#") || *in->rest == '\0';
}

/// Returns LG_NO_TYPE unless the whole text is one type.
static inline lg_type lg_parse_type(const lg_tables *tables, const bool *features, const char *text) {
  lg_reader in = {tables, features, text};
  lg_type type = lg_take_type(&in);
  lg_skip_spaces(&in);
  return *in.rest == '\0' ? type : LG_NO_TYPE;
}

/// Returns false, and leaves `result` unchanged, unless the text is a query. An answer or a comment may follow the
/// query.
static inline bool lg_parse_query(const lg_tables *tables, const bool *features, const char *text, lg_query *result) {
  lg_reader in = {tables, features, text};
  lg_query query = {0, {0, 0, 0}, {0, 0, 0}, {0, 0}};
  if (!lg_take_opcode(&in, &query.opcode))
    return false;
  const lg_opcode_info *opcode = &tables->opcodes[query.opcode];
  size_t type_count = 0, immediate_count = 0;
  while (!lg_take_end(&in)) {
    if (lg_take(&in, "mem")) {
      lg_memory memory;
      if (!lg_take_memory(&in, &memory))
        return false;
      if (opcode->has_memory && query.memory.type == LG_NO_TYPE)
        query.memory = memory;
    } else if (lg_take(&in, "imm")) {
      int64_t value;
      if (!lg_take_immediate(&in, &value))
        return false;
      if (immediate_count < LG_MAX_IMMEDIATES)
        query.immediates[immediate_count] = value;
      immediate_count++;
    } else {
      lg_type type = lg_take_type(&in);
      if (type == LG_NO_TYPE || type_count == opcode->type_count)
        return false;
      query.types[type_count++] = type;
    }
  }
  if (type_count < opcode->type_count)
    return false;

  uint8_t flags = lg_choose_root(tables, features, query.opcode).flags;
  bool count_fits = opcode->has_variadic_immediate ? immediate_count + 1 >= opcode->immediate_count
                                                   : immediate_count == opcode->immediate_count;
  if (!count_fits && (immediate_count > 0 || flags & LG_READS_IMMEDIATES))
    return false;
  if (flags & LG_NEEDS_MEMORY && query.memory.type == LG_NO_TYPE)
    return false;
  *result = query;
  return true;
}

#endif
