// The template of the source that goes with target.h. It is also C, as which a plugin compiles it.
#include "target.h"

// @tables

// @names

const lg_llvm_target module_llvm = {
    // @members
};
