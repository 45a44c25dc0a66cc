// The template of a module for one subtarget. The generator puts the module's name for `module` in each identifier,
// and fills in each comment that starts with @.
#ifndef MODULE_H_
#define MODULE_H_

#include "legalgen/registers.h"
#include "legalgen/tables.h"

#ifdef __cplusplus
extern "C" {
#endif

enum module_opcode {
  // @opcodes
  MODULE_OPCODE_COUNT
};

// @registerDeclarations
/// Any thread may ask. An unknown opcode is LG_NOT_FOUND. If an operand that the rules need is missing or cannot
/// exist, the answer is LG_UNSUPPORTED.
static inline lg_step module_get_action(const lg_query *query);

/// The pointer of the size that the description gives the address space, or LG_NO_TYPE.
lg_type module_pointer(uint32_t address_space);

/// False unless the text is a query, such as `G_ADD s17`. An answer or a comment may follow it.
bool module_parse_query(const char *text, lg_query *query);
/// LG_NO_TYPE unless the text is a type.
lg_type module_parse_type(const char *text);

// As `snprintf` does, these write at most `size` bytes, and give the length of the whole text.
size_t module_format_query(const lg_query *query, char *text, size_t size);
size_t module_format_type(lg_type type, char *text, size_t size);
size_t module_format_step(lg_step step, char *text, size_t size);

// The rest is here only so that the lookup of common types can be inlined.
extern const lg_tables module_tables;
extern const lg_root module_roots[];
extern const uint16_t module_rows[];
LG_PURE_ lg_step module_search(const lg_query *query);

static inline lg_step module_get_action(const lg_query *query) {
  size_t index;
  if (LG_LIKELY_(query->opcode < MODULE_OPCODE_COUNT) &&
      lg_find_common(&module_tables, module_rows[query->opcode], query, &index))
    return module_tables.common_steps[index];
  return module_search(query);
}

#ifdef __cplusplus
}
#endif

#endif
