// What the adapter is given of a description. It is C, so that a changed rule compiles without LLVM's headers.
#ifndef LEGALGEN_LLVM_TARGET_H
#define LEGALGEN_LLVM_TARGET_H

#include "legalgen/tables.h"

typedef enum lg_llvm_source { LG_FROM_FEATURE, LG_FROM_ARCHITECTURE, LG_FROM_ENVIRONMENTS } lg_llvm_source;

/// When a feature of the description is on.
typedef struct lg_llvm_feature {
  lg_llvm_source source;
  /// LLVM's name for the feature or the architecture, or its names for the environments with commas between.
  const char *name;
} lg_llvm_feature;

typedef struct lg_llvm_target {
  const char *name;
  const lg_tables *tables;
  /// One for each feature of the tables.
  const lg_llvm_feature *features;
  /// Tables whose answer to a query has the new type `sN`, where `places[N - 1]` is the rule that decides it.
  const lg_tables *deciding_rules;
  /// Such as `riscv/integer.yaml:12`.
  const char *const *places;
  /// NULL ends them.
  const char *const *triples;
} lg_llvm_target;

#endif
