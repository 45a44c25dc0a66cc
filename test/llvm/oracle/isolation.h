// LLVM's release build crashes or hangs on some inputs. This keeps one input from costing the rest.
#pragma once

#include "llvm/ADT/STLFunctionalExtras.h"
#include "llvm/ADT/StringRef.h"

namespace oracle {
/// Runs jobs 0 to Count-1 in order in a forked worker. When a job kills the worker or runs out of
/// processor time, `OnLost` hears why, and a new worker goes on with the next job.
void runIsolated(size_t Count, llvm::function_ref<void(size_t Job)> Run,
                 llvm::function_ref<void(size_t Job, llvm::StringRef Reason)> OnLost);

/// Called by a long job to show that it is still getting somewhere.
void renewTimeLimit();
} // namespace oracle
