// The template of a module whose features are chosen at run time. It is filled in as fixed.h is.
#ifndef MODULE_H_
#define MODULE_H_

#include "legalgen/tables.h"

#ifdef __cplusplus
extern "C" {
#endif

enum module_opcode {
  // @opcodes
  MODULE_OPCODE_COUNT
};

enum module_feature {
  // @features
  MODULE_FEATURE_COUNT
};

typedef struct module_features {
  /// Indexed by module_feature. The last element is unused, and is there because C has no empty arrays.
  bool has[MODULE_FEATURE_COUNT + 1];
} module_features;

/// The target with one set of features. It may be copied, and any thread may ask it.
typedef struct module_subtarget {
  /// The features that were asked for, and those that they imply.
  module_features features;
  lg_root roots[MODULE_OPCODE_COUNT];
} module_subtarget;

/// Turns on the feature that the description spells in this way. False if there is none.
bool module_enable(module_features *features, const char *name);

void module_select(module_subtarget *subtarget, const module_features *features);

/// An unknown opcode is LG_NOT_FOUND. If an operand that the rules need is missing or cannot exist, the answer is
/// LG_UNSUPPORTED.
static inline lg_step module_get_action(const module_subtarget *subtarget, const lg_query *query);

/// The pointer of the size that the description gives the address space, or LG_NO_TYPE.
lg_type module_pointer(const module_subtarget *subtarget, uint32_t address_space);

/// As the description spells it, or NULL if there is no such feature.
const char *module_feature_name(uint32_t feature);

/// False unless the text is a query, such as `G_ADD s17`. An answer or a comment may follow it.
bool module_parse_query(const module_subtarget *subtarget, const char *text, lg_query *query);
/// LG_NO_TYPE unless the text is a type.
lg_type module_parse_type(const module_subtarget *subtarget, const char *text);

// As `snprintf` does, these write at most `size` bytes, and give the length of the whole text.
size_t module_format_query(const module_subtarget *subtarget, const lg_query *query, char *text, size_t size);
size_t module_format_type(const module_subtarget *subtarget, lg_type type, char *text, size_t size);
size_t module_format_step(const module_subtarget *subtarget, lg_step step, char *text, size_t size);

// The rest is here only so that the lookup of common types can be inlined.
extern const lg_tables module_tables;
extern const lg_root module_roots[];
LG_PURE_ lg_step module_search(const module_subtarget *subtarget, const lg_query *query);

static inline lg_step module_get_action(const module_subtarget *subtarget, const lg_query *query) {
  size_t index;
  if (LG_LIKELY_(query->opcode < MODULE_OPCODE_COUNT) &&
      lg_find_common(&module_tables, subtarget->roots[query->opcode].row, query, &index))
    return module_tables.common_steps[index];
  return module_search(subtarget, query);
}

#ifdef __cplusplus
}
#endif

#endif
