// Answers the queries that the hash of signatures does not: from the rows of classes, or else from the graph.
//
// Odd types are too varied for a processor to predict, so the rows take the same instructions for all of them.
#ifndef LEGALGEN_SEARCH_H
#define LEGALGEN_SEARCH_H

#include "graph.h"

/// The row that comes after `row`, for a type that has no bits outside LG_CLASSED_TYPE.
static inline size_t lg_follow_type(const lg_tables *tables, size_t row, size_t map, lg_type type) {
  size_t count_row = tables->count_rows[(type & LG_COUNT_KEY_MASK) * LG_COUNT_KEY_MULTIPLIER >> LG_COUNT_KEY_SHIFT];
  size_t element_column = tables->element_columns[(type & LG_ELEMENT_KEY_MASK) >> LG_ELEMENT_KEY_SHIFT];
  return tables->class_cells[row + tables->type_maps[map + tables->classes[count_row + element_column]]];
}

/// Goes through the rows for the third type and for the access, which few opcodes have. The rows cover only accesses of
/// the query's first type.
static inline size_t lg_follow_rest(const lg_tables *tables, size_t row, const lg_root *root, const lg_query *query) {
  if (root->flags & LG_HAS_THIRD_TYPE)
    row = query->types[2] & ~LG_CLASSED_TYPE ? 0 : lg_follow_type(tables, row, root->maps[2], query->types[2]);
  if (!(root->flags & LG_READS_MEMORY))
    return row;
  const lg_memory *memory = &query->memory;
  if (memory->type != query->types[0] || memory->align_log2 >= LG_CLASSED_ALIGNMENTS ||
      memory->ordering > LG_SEQUENTIALLY_CONSISTENT)
    return 0;
  size_t access = memory->align_log2 + LG_CLASSED_ALIGNMENTS * (size_t)memory->ordering;
  return tables->class_cells[row + tables->access_maps[root->maps[LG_MAX_TYPES] + access]];
}

static inline lg_step lg_search_from(const lg_tables *tables, const lg_root *root, const lg_query *query) {
  const lg_type *types = query->types;
  if (!tables->classes || (types[0] | types[1]) & ~LG_CLASSED_TYPE)
    return lg_search_graph(tables, root, root->link, query);
  size_t cell = lg_follow_type(tables, root->class_row, root->maps[0], types[0]);
  cell = lg_follow_type(tables, cell, root->maps[1], types[1]);
  if (!LG_LIKELY_(!(root->flags & (LG_HAS_THIRD_TYPE | LG_READS_MEMORY))))
    cell = lg_follow_rest(tables, cell, root, query);
  if (!LG_LIKELY_(cell % 2))
    return lg_search_graph(tables, root, cell ? tables->unfinished_links[cell / 2] : root->link, query);

  const lg_ending *ending = &tables->endings[cell / 2];
  lg_type copied =
      (types[ending->element_source] & ending->element_mask) | (types[ending->count_source] & ending->count_mask);
  lg_step step = {(lg_action)ending->action, ending->type_index, ending->constant | copied};
  return lg_keep_kind(step, types[step.type_index]);
}

static inline lg_step lg_search(const lg_tables *tables, lg_root root, const lg_query *query) {
  return lg_search_from(tables, &root, query);
}

/// `roots` has one for each opcode.
static inline lg_step lg_search_opcode(const lg_tables *tables, const lg_root *roots, const lg_query *query) {
  if (query->opcode >= tables->opcode_count)
    return lg_bare_step(LG_NOT_FOUND);
  return lg_search_from(tables, &roots[query->opcode], query);
}

#endif
