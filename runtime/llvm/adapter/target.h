// A compiled description, as the adapter reads it. This header is C, so that the tables can be recompiled after a
// change to the rules without LLVM's headers, which are slow to compile.
#ifndef LEGALGEN_LLVM_TARGET_H
#define LEGALGEN_LLVM_TARGET_H

#include "legalgen/tables.h"

typedef enum lg_llvm_source { LG_FROM_FEATURE, LG_FROM_ARCHITECTURE, LG_FROM_ENVIRONMENTS } lg_llvm_source;

/// The property of an LLVM subtarget that turns on one feature of the description.
typedef struct lg_llvm_feature {
  lg_llvm_source source;
  /// LLVM's name for the feature or the architecture, or a comma-separated list of environments.
  const char *name;
} lg_llvm_feature;

typedef struct lg_llvm_target {
  const char *name;
  const lg_tables *tables;
  /// One element for each feature of the tables, in the same order.
  const lg_llvm_feature *features;
  /// Tables that tell which rule decides a query: the new type `sN` in an answer stands for `places[N - 1]`.
  const lg_tables *deciding_rules;
  /// The place of each rule, such as `riscv/integer.yaml:12`.
  const char *const *places;
  /// The triples that the description stands for. This list and the next two end with NULL.
  const char *const *triples;
  /// The features that a subtarget must have or lack for a plugin to apply, such as `+sse2`. An element such as
  /// `+v,-zve32x` lists alternatives.
  const char *const *required_attributes;
  /// The code models under which a plugin applies. An empty list allows all of them.
  const char *const *code_models;
} lg_llvm_target;

#endif
