// LLVM's release build crashes or hangs on some inputs. Running it in a worker keeps one such input from ending the
// rest.
#pragma once

#include "llvm/ADT/STLFunctionalExtras.h"
#include "llvm/ADT/StringRef.h"

namespace oracle {
/// Runs jobs 0 to Count-1 in order in a forked worker. When a job kills the worker or runs out of
/// processor time, `OnLost` is called with the reason, and a new worker continues with the next job.
void runIsolated(size_t Count, llvm::function_ref<void(size_t Job)> Run,
                 llvm::function_ref<void(size_t Job, llvm::StringRef Reason)> OnLost);

/// A long job calls this to show that it is still making progress.
void renewTimeLimit();
} // namespace oracle
