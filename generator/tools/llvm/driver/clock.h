// A worker's allowance of processor time, so that a busy machine finds the same as an idle one. SIGPROF ends it.
#pragma once

#include <sys/time.h>

namespace driver {
/// Gives what was left of the allowance before. With no argument, it stops the clock.
inline itimerval setClock(itimerval Allowance = {}) {
  itimerval Left{};
  setitimer(ITIMER_PROF, &Allowance, &Left);
  return Left;
}
} // namespace driver
