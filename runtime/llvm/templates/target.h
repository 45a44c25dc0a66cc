// The template of the header that a back end includes. It is filled in as runtime/c/templates/fixed.h is.
#ifndef MODULE_LLVM_H_
#define MODULE_LLVM_H_

#include "legalgen/llvm/target.h"

#ifdef __cplusplus
#include "legalgen/llvm/Rules.h"

extern "C" {
#endif

/// End the constructor of your LegalizerInfo with `legalgen::useDescription(*this, Subtarget, module_llvm);`.
extern const lg_llvm_target module_llvm;

#ifdef __cplusplus
}
#endif

#endif
