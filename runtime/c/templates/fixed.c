// The template of the source that goes with fixed.h.
#include "fixed.h"

#include "legalgen/parse.h"

// @tables
// @registerDefinitions

lg_step module_search(const lg_query *query) { return lg_search_opcode(&module_tables, module_roots, query); }

lg_type module_pointer(uint32_t address_space) { return lg_pointer_in(&module_tables, NULL, address_space); }

bool module_parse_query(const char *text, lg_query *query) { return lg_parse_query(&module_tables, NULL, text, query); }

lg_type module_parse_type(const char *text) { return lg_parse_type(&module_tables, NULL, text); }

size_t module_format_query(const lg_query *query, char *text, size_t size) {
  return lg_format_query(&module_tables, NULL, query, text, size);
}

size_t module_format_type(lg_type type, char *text, size_t size) {
  return lg_format_type(&module_tables, NULL, type, text, size);
}

size_t module_format_step(lg_step step, char *text, size_t size) {
  return lg_format_step(&module_tables, NULL, step, text, size);
}
