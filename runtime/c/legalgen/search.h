// Answers what the shortcut for common types does not: from the rows for small types, or else from the graph.
//
// A small type has under 256 lanes of under 512 bits, in address space 0 if they are pointers. Such types are too
// varied for a processor to predict, so the lookup takes the same steps for all of them.
#ifndef LEGALGEN_SEARCH_H
#define LEGALGEN_SEARCH_H

#include "graph.h"

/// The bits that a small type may have.
#define LG_SMALL_ LG_PACK_(LG_SCALABLE_ | 0xff, 7, 0x1ff, 0)

/// In place of a column: the rows do not cover the class, perhaps because no such type exists.
enum { LG_NO_COLUMN = 0x80 };

typedef struct lg_columns {
  size_t count;
  size_t element;
  size_t size;
} lg_columns;

static inline lg_columns lg_columns_of(const lg_tables *tables, size_t map, lg_type small) {
  const uint8_t *by_class = &tables->columns[map];
  lg_columns columns = {by_class[tables->count_classes[(small | small >> 8) & 0x1ff]],
                        by_class[tables->element_classes[small >> 21]], 0};
  if (tables->size_count > 0) {
    uint64_t size = (small & 0xff) * (small >> 24), last = tables->size_count - 1;
    columns.size = by_class[tables->size_classes[size < last ? size : last]];
  }
  return columns;
}

static inline size_t lg_follow_rows(const lg_tables *tables, size_t row, lg_columns columns) {
  row -= tables->small_cells[row + columns.count];
  row -= tables->small_cells[row + columns.element];
  return tables->size_count > 0 ? row - tables->small_cells[row + columns.size] : row;
}

/// The part of an ending's work that few queries need.
LG_OUT_OF_LINE_ lg_step lg_adjust(lg_step step, const lg_ending *ending, lg_type old_type) {
  if (ending->rounds_lanes)
    step.new_type = LG_WITH_COUNT_(lg_next_pow2(LG_LANES(step.new_type)), step.new_type);
  if (ending->rounds_bits)
    step.new_type = (step.new_type & 0xffffff) | LG_PACK_(0, 0, lg_next_pow2(LG_ELEMENT_SIZE(step.new_type)), 0);
  return lg_keep_kind(step, old_type);
}

static inline lg_step lg_search_from(const lg_tables *tables, const lg_root *root, const lg_query *query) {
  if ((query->types[0] | query->types[1]) & ~LG_SMALL_)
    return lg_search_graph(tables, root, root->link, query);
  lg_columns a = lg_columns_of(tables, root->maps[0], query->types[0]);
  lg_columns b = lg_columns_of(tables, root->maps[1], query->types[1]);
  if ((a.count | a.element | a.size | b.count | b.element | b.size) & LG_NO_COLUMN)
    return lg_search_graph(tables, root, root->link, query);

  size_t row = lg_follow_rows(tables, lg_follow_rows(tables, root->small_row, a), b);
  if (root->flags & LG_READS_MEMORY) {
    const lg_memory *memory = &query->memory;
    if (root->type_count == 0 || memory->type != query->types[0] || !lg_access_exists_(*memory))
      return lg_search_graph(tables, root, root->link, query);
    size_t access = tables->access_classes[8 * memory->align_log2 + memory->ordering];
    row -= tables->small_cells[row + tables->columns[root->maps[1] + access]];
  }
  const lg_ending *ending = &tables->endings[row];
  if (ending->action == LG_UNFINISHED)
    return lg_search_graph(tables, root, ending->link, query);
  lg_type old_type = query->types[ending->type_index];
  lg_step step = {(lg_action)ending->action, ending->type_index, ending->constant | (old_type & ending->kept)};
  bool has_kind = LG_POSITIVE_UP_TO_(LG_KIND(old_type), LG_KIND_PPC);
  return ending->rounds_lanes || ending->rounds_bits || has_kind ? lg_adjust(step, ending, old_type) : step;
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
