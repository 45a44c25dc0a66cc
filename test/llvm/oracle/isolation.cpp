#include "isolation.h"

#include "backend.h"

#include <csignal>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

namespace oracle {
// The limit is on processor time, so that a busy machine gives the same results as an idle one.
constexpr suseconds_t JobMicroseconds = 250'000;
constexpr rlim_t WorkerBytes = rlim_t(3) << 30;

void renewTimeLimit() {
  itimerval Limit{{0, 0}, {0, JobMicroseconds}};
  setitimer(ITIMER_PROF, &Limit, nullptr);
}

static void limitWorker() {
  rlimit Memory{WorkerBytes, WorkerBytes}, NoCoreFile{0, 0};
  setrlimit(RLIMIT_AS, &Memory);
  setrlimit(RLIMIT_CORE, &NoCoreFile);
}

void runIsolated(size_t Count, function_ref<void(size_t)> Run, function_ref<void(size_t, StringRef)> OnLost) {
  // This memory is shared with the worker, so the parent knows which job was running when the worker died.
  void *Shared = mmap(nullptr, sizeof(size_t), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (Shared == MAP_FAILED)
    fail("cannot share memory with a worker");
  volatile size_t &Job = *static_cast<size_t *>(Shared);

  while (Job < Count) {
    outs().flush();
    pid_t Worker = fork();
    if (Worker == 0) {
      limitWorker();
      for (; Job < Count; Job = Job + 1) {
        renewTimeLimit();
        Run(Job);
        outs().flush();
      }
      _exit(0);
    }
    int Status;
    if (Worker < 0 || waitpid(Worker, &Status, 0) < 0)
      fail("cannot run a worker");
    if (WIFEXITED(Status) && WEXITSTATUS(Status) == BadInputStatus)
      exit(BadInputStatus);
    if (Job < Count) {
      OnLost(Job, WIFSIGNALED(Status) && WTERMSIG(Status) == SIGPROF ? "hang" : "crash");
      Job = Job + 1;
    }
  }
  munmap(Shared, sizeof(size_t));
}
} // namespace oracle
