// Queries about registers and register classes. The first argument of each function is a module's `MODULE_registers`.
//
// Registers, classes, banks and sub-register indices are numbered from 1 by the module's enums. 0 means "none", and a
// number that is out of range is treated as 0.
#ifndef LEGALGEN_REGISTERS_H
#define LEGALGEN_REGISTERS_H

#include "types.h"

typedef uint16_t lg_register;
typedef uint16_t lg_register_class;
typedef uint16_t lg_register_bank;
typedef uint16_t lg_subregister_index;

typedef struct lg_register_list {
  const lg_register *items;
  size_t count;
} lg_register_list;

typedef struct lg_part {
  lg_register part;
  /// 0 for a nested sub-register at a position that no index describes.
  lg_subregister_index index;
  /// The position of the sub-register's first bit in the containing register.
  uint32_t offset;
} lg_part;

typedef struct lg_part_list {
  const lg_part *items;
  size_t count;
} lg_part_list;

/// A range of items in one of the register file's arrays.
typedef struct lg_span_ {
  uint32_t start;
  uint32_t count;
} lg_span_;

/// Sizes are in bits.
typedef struct lg_register_info {
  const char *name;
  const char *assembly_name;
  uint32_t size;
  uint32_t encoding;
  /// -1 if the register has no DWARF number.
  int32_t dwarf_number;
  /// Whether the register is reserved, or overlaps a register that is.
  bool is_reserved;
  /// Whether a call preserves all the register's bits.
  bool is_callee_saved;
  lg_span_ parts_;
  lg_span_ wholes_;
  /// The register units, in ascending order: the sub-registers that have none of their own, or else the register
  /// itself.
  lg_span_ units_;
} lg_register_info;

typedef struct lg_class_info {
  const char *name;
  uint32_t spill_size;
  uint32_t spill_alignment;
  lg_register_bank bank;
  lg_span_ members_;
  lg_span_ allocation_order_;
} lg_class_info;

typedef struct lg_alias_ {
  const char *text;
  lg_register meant;
} lg_alias_;

/// Each count is also the highest valid number of its kind. Item 0 of each array that is indexed by number is empty.
typedef struct lg_register_file {
  uint32_t register_count;
  uint32_t class_count;
  uint32_t bank_count;
  uint32_t index_count;
  const char *const *bank_names;
  const char *const *index_names;
  const lg_register_info *registers_;
  const lg_class_info *classes_;
  const lg_part *parts_;
  const lg_register *lists_;
  /// A row of bits for each class: one bit for each register (set for members), then one for each class (set for
  /// subclasses).
  const uint8_t *class_bits_;
  const lg_register_class *classes_by_size_;
  /// The types that some class holds, in ascending order. Each has a row in `holders_`: its best class overall, then
  /// its best class in each bank.
  const lg_type *held_types_;
  const lg_register_class *holders_;
  const lg_alias_ *aliases_;
  uint32_t held_type_count_;
  uint32_t alias_count_;
  lg_span_ callee_saved_;
} lg_register_file;

/// Never returns NULL. For an invalid register, the names are empty and the size is 0.
static inline const lg_register_info *lg_register_info_of(const lg_register_file *file, lg_register reg) {
  return &file->registers_[reg <= file->register_count ? reg : 0];
}

/// Never returns NULL. For an invalid class, the name is empty and the sizes are 0.
static inline const lg_class_info *lg_class_info_of(const lg_register_file *file, lg_register_class class_id) {
  return &file->classes_[class_id <= file->class_count ? class_id : 0];
}

static inline lg_register_list lg_list_at_(const lg_register_file *file, lg_span_ span) {
  lg_register_list list = {span.count ? &file->lists_[span.start] : NULL, span.count};
  return list;
}

/// All the sub-registers of `whole`, nested ones included. Each comes before its own sub-registers.
static inline lg_part_list lg_subregisters_of(const lg_register_file *file, lg_register whole) {
  lg_span_ span = lg_register_info_of(file, whole)->parts_;
  lg_part_list list = {span.count ? &file->parts_[span.start] : NULL, span.count};
  return list;
}

/// All the registers that contain `part`, smallest first.
static inline lg_register_list lg_superregisters_of(const lg_register_file *file, lg_register part) {
  return lg_list_at_(file, lg_register_info_of(file, part)->wholes_);
}

/// The callee-saved registers, in the order in which they are saved.
static inline lg_register_list lg_callee_saved_registers(const lg_register_file *file) {
  return lg_list_at_(file, file->callee_saved_);
}

/// The registers of the class, including reserved ones.
static inline lg_register_list lg_members_of(const lg_register_file *file, lg_register_class class_id) {
  return lg_list_at_(file, lg_class_info_of(file, class_id)->members_);
}

/// The registers of the class in allocation order, without reserved ones.
static inline lg_register_list lg_allocation_order(const lg_register_file *file, lg_register_class class_id) {
  return lg_list_at_(file, lg_class_info_of(file, class_id)->allocation_order_);
}

/// Whether the two registers share any bits. A register overlaps itself.
static inline bool lg_overlaps(const lg_register_file *file, lg_register a, lg_register b) {
  lg_register_list x = lg_list_at_(file, lg_register_info_of(file, a)->units_);
  lg_register_list y = lg_list_at_(file, lg_register_info_of(file, b)->units_);
  for (size_t i = 0, j = 0; i < x.count && j < y.count; x.items[i] < y.items[j] ? i++ : j++)
    if (x.items[i] == y.items[j])
      return true;
  return false;
}

/// The sub-register of `whole` at this index, which may be nested, or 0 if there is none.
static inline lg_register lg_subregister(const lg_register_file *file, lg_register whole, lg_subregister_index index) {
  lg_part_list parts = lg_subregisters_of(file, whole);
  for (size_t i = parts.count; index != 0 && i > 0; i--)
    if (parts.items[i - 1].index == index)
      return parts.items[i - 1].part;
  return 0;
}

/// The position of the first bit of `part` in `whole`, or -1 if `part` is not a sub-register of `whole`.
static inline int32_t lg_subregister_offset(const lg_register_file *file, lg_register whole, lg_register part) {
  lg_part_list parts = lg_subregisters_of(file, whole);
  for (size_t i = 0; i < parts.count; i++)
    if (parts.items[i].part == part)
      return (int32_t)parts.items[i].offset;
  return -1;
}

static inline bool lg_class_bit_(const lg_register_file *file, lg_register_class class_id, size_t column) {
  size_t row_length = (file->register_count + file->class_count + 7) / 8;
  return LG_POSITIVE_UP_TO_(class_id, file->class_count) &&
         file->class_bits_[(class_id - (size_t)1) * row_length + column / 8] >> column % 8 & 1;
}

/// Whether the register is a member of the class, even a reserved one.
static inline bool lg_class_contains(const lg_register_file *file, lg_register_class class_id, lg_register reg) {
  return LG_POSITIVE_UP_TO_(reg, file->register_count) && lg_class_bit_(file, class_id, reg - (size_t)1);
}

/// Whether the first class is a subclass of the second. Every class is a subclass of itself.
static inline bool lg_is_subclass(const lg_register_file *file, lg_register_class subclass,
                                  lg_register_class superclass) {
  return LG_POSITIVE_UP_TO_(subclass, file->class_count) &&
         lg_class_bit_(file, superclass, (size_t)file->register_count + subclass - 1);
}

/// The largest class that is a subclass of both, or 0 if there is none.
static inline lg_register_class lg_common_subclass(const lg_register_file *file, lg_register_class a,
                                                   lg_register_class b) {
  if (lg_is_subclass(file, a, b))
    return a;
  if (lg_is_subclass(file, b, a))
    return b;
  for (size_t i = 0; i < file->class_count; i++)
    if (lg_is_subclass(file, file->classes_by_size_[i], a) && lg_is_subclass(file, file->classes_by_size_[i], b))
      return file->classes_by_size_[i];
  return 0;
}

/// The register of the class whose sub-register at this index is `part`, or 0 if there is none.
static inline lg_register lg_superregister(const lg_register_file *file, lg_register part, lg_subregister_index index,
                                           lg_register_class class_id) {
  lg_register_list wholes = lg_superregisters_of(file, part);
  for (size_t i = 0; i < wholes.count; i++)
    if (lg_class_contains(file, class_id, wholes.items[i]) && lg_subregister(file, wholes.items[i], index) == part)
      return wholes.items[i];
  return 0;
}

static inline lg_register_class lg_holder_of_(const lg_register_file *file, lg_type type, lg_register_bank bank) {
  size_t low = 0, high = bank <= file->bank_count ? file->held_type_count_ : 0;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if (file->held_types_[middle] == type)
      return file->holders_[middle * (file->bank_count + 1) + bank];
    if (file->held_types_[middle] < type)
      low = middle + 1;
    else
      high = middle;
  }
  return 0;
}

/// The best class for the type in the given bank, or in any bank if `bank` is 0. A pointer may use a class for integers
/// of its size.
static inline lg_register_class lg_class_for(const lg_register_file *file, lg_type type, lg_register_bank bank) {
  lg_register_class found = lg_holder_of_(file, type, bank);
  if (found != 0 || LG_KIND(type) != LG_KIND_POINTER)
    return found;
  return lg_holder_of_(file, LG_PACK_(LG_COUNT_(type), LG_KIND_INTEGER, LG_ELEMENT_SIZE(type), 0), bank);
}

/// Finds a register by its name, assembly name or alias, in any letter case. The search is linear, so keep the result.
static inline lg_register lg_register_named(const lg_register_file *file, const char *name) {
  lg_register by_assembly_name = 0, by_name = 0;
  for (lg_register reg = (lg_register)file->register_count; reg > 0; reg--) {
    if (lg_same_text_(file->registers_[reg].name, name, false))
      return reg;
    by_name = lg_same_text_(file->registers_[reg].name, name, true) ? reg : by_name;
    by_assembly_name = lg_same_text_(file->registers_[reg].assembly_name, name, true) ? reg : by_assembly_name;
  }
  for (size_t i = 0; i < file->alias_count_; i++) {
    lg_alias_ alias = file->aliases_[i];
    if ((by_assembly_name == 0 || alias.meant < by_assembly_name) && lg_same_text_(alias.text, name, true))
      return alias.meant;
  }
  return by_assembly_name != 0 ? by_assembly_name : by_name;
}

#endif
