// The template of the source that goes with target.h. It must also be valid C, because a plugin compiles it as C.
#include "target.h"

// @tables

// @names

const lg_llvm_target module_llvm = {
    // @members
};
