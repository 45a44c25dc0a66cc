// Prints all that the register queries say of a module, as registers.ts does from the TypeScript module.
// Registers, classes, banks and indices are printed as their numbers, and each record ends in a semicolon.
#include "legalgen/registers.h"

#include <stdio.h>

static void print_list(const char *label, lg_register_list list) {
  printf(" %s", label);
  for (size_t i = 0; i < list.count; i++)
    printf(" %d", list.items[i]);
}

static void print_register(const lg_register_file *file, lg_register reg) {
  const lg_register_info *info = lg_register_info_of(file, reg);
  printf("%s %s %u %u %d %d %d named %d %d parts", info->name, info->assembly_name, info->size, info->encoding,
         info->dwarf_number, info->is_reserved, info->is_callee_saved, lg_register_named(file, info->name),
         lg_register_named(file, info->assembly_name));
  lg_part_list parts = lg_subregisters_of(file, reg);
  for (size_t i = 0; i < parts.count; i++)
    printf(" %d+%d", parts.items[i].part, lg_subregister_offset(file, reg, parts.items[i].part));
  print_list("wholes", lg_superregisters_of(file, reg));
  printf(" overlaps");
  for (lg_register other = 1; other <= file->register_count; other++)
    if (lg_overlaps(file, reg, other))
      printf(" %d", other);
  for (lg_subregister_index index = 1; index <= file->index_count; index++) {
    printf(" %s %d", file->index_names[index], lg_subregister(file, reg, index));
    for (lg_register_class each = 1; each <= file->class_count; each++)
      if (lg_superregister(file, reg, index, each))
        printf(" %d:%d", each, lg_superregister(file, reg, index, each));
  }
  printf(";");
}

static void print_class(const lg_register_file *file, lg_register_class class_id) {
  const lg_class_info *info = lg_class_info_of(file, class_id);
  printf("%s %u %u %d", info->name, info->spill_size, info->spill_alignment, info->bank);
  print_list("members", lg_members_of(file, class_id));
  print_list("order", lg_allocation_order(file, class_id));
  printf(" contains");
  for (lg_register reg = 1; reg <= file->register_count; reg++)
    if (lg_class_contains(file, class_id, reg))
      printf(" %d", reg);
  for (lg_register_class other = 1; other <= file->class_count; other++)
    printf(" %d/%d", lg_is_subclass(file, class_id, other), lg_common_subclass(file, class_id, other));
  printf(";");
}

static void print_registers(const lg_register_file *file) {
  for (lg_register reg = 1; reg <= file->register_count; reg++)
    print_register(file, reg);
  for (lg_register_class each = 1; each <= file->class_count; each++)
    print_class(file, each);
  print_list("saved", lg_callee_saved_registers(file));
  printf(";");
}

/// `text` may also be the name of a register.
static void print_holders(const lg_register_file *file, const char *text, lg_type type) {
  printf("%s %d", text, lg_register_named(file, text));
  for (lg_register_bank bank = 0; type != LG_NO_TYPE && bank <= file->bank_count; bank++)
    printf(" %d", lg_class_for(file, type, bank));
  printf(";");
}
