// LLVM crashes and hangs, so it runs in a child process that is bounded in time and memory, and replaced when it dies.
#pragma once

#include "trail.h"

#include "llvm/ADT/STLFunctionalExtras.h"

namespace driver {
/// Hands each line from legalgen to `Serve`, which reports on the trail, until the pipe is closed.
void serveInWorkers(Trail &Steps, function_ref<void(std::string)> Serve);

/// Reports, and ends the worker: LLVM is in the middle of something, or may have damaged its memory.
[[noreturn]] void abandon(Trail &Steps, StringRef Ending, unsigned Step);
} // namespace driver
