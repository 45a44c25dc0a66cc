#include "workers.h"

#include "channel.h"
#include "clock.h"

#include "llvm/Support/ErrorHandling.h"

#include <csignal>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace driver {
constexpr time_t AllowedSeconds = 1;
/// A run that had taken this many steps when its time ran out was busy, not stuck.
constexpr unsigned StepsOfBusyRun = 1'000;
constexpr rlim_t AllowedBytes = rlim_t(1) << 30;
constexpr int ReplaceMe = 75;

void abandon(Trail &Steps, StringRef Ending, unsigned Step) {
  Steps.report(Ending, Step);
  _exit(ReplaceMe);
}

static void onFatalError(void *Data, const char *Reason, bool) {
  Trail &Steps = *static_cast<Trail *>(Data);
  Steps.setNote(Reason);
  abandon(Steps, "crash", Steps.suspect());
}

[[noreturn]] static void work(Trail &Steps, function_ref<void(std::string)> Serve) {
  rlimit Memory{AllowedBytes, AllowedBytes}, NoCoreFile{0, 0};
  setrlimit(RLIMIT_DATA, &Memory);
  setrlimit(RLIMIT_CORE, &NoCoreFile);
  install_fatal_error_handler(onFatalError, &Steps);
  while (std::optional<std::string> Line = receive()) {
    Steps.restart();
    setClock({{0, 0}, {AllowedSeconds, 0}});
    Serve(std::move(*Line));
  }
  _exit(0);
}

void serveInWorkers(Trail &Steps, function_ref<void(std::string)> Serve) {
  while (true) {
    pid_t Worker = fork();
    if (Worker == 0)
      work(Steps, Serve);
    int Status = 0;
    if (Worker < 0 || waitpid(Worker, &Status, 0) < 0)
      giveUp("the driver cannot start a worker");
    bool IsOutOfTime = WIFSIGNALED(Status) && WTERMSIG(Status) == SIGPROF;
    if (Steps.isUnreported())
      Steps.report(!IsOutOfTime ? "crash" : Steps.last() < StepsOfBusyRun ? "stall" : "large", Steps.suspect());
    else if (!WIFEXITED(Status) || WEXITSTATUS(Status) != ReplaceMe)
      return;
  }
}
} // namespace driver
