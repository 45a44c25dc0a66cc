// The template of the source that goes with any-features.h.
#include "any-features.h"

#include "legalgen/parse.h"

// @tables

bool module_enable(module_features *features, const char *name) {
  return lg_enable(&module_tables, features->has, name);
}

void module_select(module_subtarget *subtarget, const module_features *features) {
  lg_select(&module_tables, features->has, subtarget->features.has, subtarget->roots);
}

lg_step module_search(const module_subtarget *subtarget, const lg_query *query) {
  return lg_search_opcode(&module_tables, subtarget->roots, query);
}

lg_type module_pointer(const module_subtarget *subtarget, uint32_t address_space) {
  return lg_pointer_in(&module_tables, subtarget->features.has, address_space);
}

const char *module_feature_name(uint32_t feature) { return lg_feature_name(&module_tables, feature); }

bool module_parse_query(const module_subtarget *subtarget, const char *text, lg_query *query) {
  return lg_parse_query(&module_tables, subtarget->features.has, text, query);
}

lg_type module_parse_type(const module_subtarget *subtarget, const char *text) {
  return lg_parse_type(&module_tables, subtarget->features.has, text);
}

size_t module_format_query(const module_subtarget *subtarget, const lg_query *query, char *text, size_t size) {
  return lg_format_query(&module_tables, subtarget->features.has, query, text, size);
}

size_t module_format_type(const module_subtarget *subtarget, lg_type type, char *text, size_t size) {
  return lg_format_type(&module_tables, subtarget->features.has, type, text, size);
}

size_t module_format_step(const module_subtarget *subtarget, lg_step step, char *text, size_t size) {
  return lg_format_step(&module_tables, subtarget->features.has, step, text, size);
}
