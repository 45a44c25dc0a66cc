#include "worker.h"

#include "llvm/Support/ErrorHandling.h"

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

namespace driver {
constexpr time_t AllowedSeconds = 1;
/// A run that had taken this many steps when its time ran out was busy, not stuck.
constexpr unsigned StepsOfBusyRun = 1'000;
constexpr rlim_t AllowedBytes = rlim_t(1) << 30;
/// The exit status of a worker that has reported its run, and wants to be replaced.
constexpr int ReplaceMe = 75;

/// Sets the worker's time limit and returns what was left of the previous one. With no argument, removes the limit.
/// The limit is on processor time, so that a busy machine gets the same findings as an idle one.
static itimerval setTimeLimit(itimerval Limit = {}) {
  itimerval Left{};
  setitimer(ITIMER_PROF, &Limit, &Left);
  return Left;
}

void send(std::string Line) {
  std::replace(Line.begin(), Line.end(), '\n', ' ');
  std::puts(Line.c_str());
  std::fflush(stdout);
}

/// Returns the next line from legalgen, or ends the worker if the pipe is closed. The two sides take turns, so no read
/// goes past the end of a line, and a worker that dies takes no unread input with it.
static std::string receive() {
  std::string Line;
  while (Line.empty() || Line.back() != '\n') {
    char Chunk[4096];
    ssize_t Count = read(STDIN_FILENO, Chunk, sizeof Chunk);
    if (Count <= 0)
      _exit(0);
    Line.append(Chunk, Count);
  }
  Line.pop_back();
  return Line;
}

std::string ask(std::string Line) {
  // A worker that ran out of time here would leave the reply in the pipe, for the next worker to misread.
  itimerval Left = setTimeLimit();
  send(std::move(Line));
  std::string Reply = receive();
  setTimeLimit(Left);
  return Reply;
}

void giveUp(const std::string &Reason) {
  send("error\t" + Reason);
  _exit(1);
}

template <size_t Size> static void store(char (&Place)[Size], StringRef Text) {
  Place[std::string_view(Text).copy(Place, Size - 1)] = '\0';
}

StepLog &StepLog::createShared() {
  void *Zeroed = mmap(nullptr, sizeof(StepLog), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (Zeroed == MAP_FAILED)
    giveUp("the driver cannot share memory with its workers");
  return *new (Zeroed) StepLog;
}

void StepLog::restart() {
  IsRunning = true;
  Count = 0;
  Suspect = NoStep;
  setNote("");
}

unsigned StepLog::add(StringRef Query, unsigned Parent) {
  Entry &Step = Steps[Count + 1];
  Step.Parent = Parent;
  Step.Depth = depthOf(Parent) + 1;
  store(Step.Query, Query);
  return ++Count;
}

unsigned StepLog::repeatsOf(unsigned Step) const {
  unsigned Repeats = 0;
  for (unsigned Earlier = Steps[Step].Parent; Earlier != NoStep; Earlier = Steps[Earlier].Parent)
    Repeats += std::strcmp(Steps[Earlier].Query, Steps[Step].Query) == 0;
  return Repeats;
}

void StepLog::setNote(StringRef Text) {
  store(Note, Text.take_until([](char C) { return C == '\n' || C == '\t'; }));
}

void StepLog::report(StringRef Ending, unsigned Step) {
  setTimeLimit();
  std::string Path;
  for (; Step != NoStep; Step = Steps[Step].Parent)
    Path.insert(0, std::string("\t") + Steps[Step].Query);
  IsRunning = false;
  send("end\t" + Ending.str() + "\t" + Note + Path);
}

void abandon(StepLog &Steps, StringRef Ending, unsigned Step) {
  Steps.report(Ending, Step);
  _exit(ReplaceMe);
}

static void onFatalError(void *Data, const char *Reason, bool) {
  StepLog &Steps = *static_cast<StepLog *>(Data);
  Steps.setNote(Reason);
  abandon(Steps, "crash", Steps.suspect());
}

/// The worker's standard error goes to the file `Messages`, which holds only the output of the current run.
[[noreturn]] static void work(StepLog &Steps, int Messages, function_ref<void(std::string)> Serve) {
  rlimit Memory{AllowedBytes, AllowedBytes}, NoCoreFile{0, 0};
  setrlimit(RLIMIT_DATA, &Memory);
  setrlimit(RLIMIT_CORE, &NoCoreFile);
  dup2(Messages, STDERR_FILENO);
  install_fatal_error_handler(onFatalError, &Steps);
  while (true) {
    std::string Line = receive();
    if (lseek(Messages, 0, SEEK_CUR) > 0 && ftruncate(Messages, 0) == 0)
      lseek(Messages, 0, SEEK_SET);
    Steps.restart();
    setTimeLimit({{0, 0}, {AllowedSeconds, 0}});
    Serve(std::move(Line));
  }
}

/// Why a worker died: the last lines that it printed, such as a failed assertion, or else the name of the signal.
static std::string causeOfDeath(int Messages, int Status) {
  char Tail[400];
  off_t Start = std::max<off_t>(0, lseek(Messages, 0, SEEK_CUR) - off_t(sizeof Tail));
  std::string Text = StringRef(Tail, std::max<ssize_t>(0, pread(Messages, Tail, sizeof Tail, Start))).trim().str();
  std::replace_if(Text.begin(), Text.end(), [](char C) { return C == '\n' || C == '\t'; }, ' ');
  return Text.empty() && WIFSIGNALED(Status) ? strsignal(WTERMSIG(Status)) : Text;
}

void serveInWorkers(StepLog &Steps, function_ref<void(std::string)> Serve) {
  std::FILE *MessageFile = std::tmpfile();
  if (!MessageFile)
    giveUp("the driver cannot create a temporary file");
  int Messages = fileno(MessageFile);
  while (true) {
    pid_t Worker = fork();
    if (Worker == 0)
      work(Steps, Messages, Serve);
    int Status = 0;
    if (Worker < 0 || waitpid(Worker, &Status, 0) < 0)
      giveUp("the driver cannot start a worker");
    if (!Steps.isUnreported()) {
      if (!WIFEXITED(Status) || WEXITSTATUS(Status) != ReplaceMe)
        return;
    } else if (WIFSIGNALED(Status) && WTERMSIG(Status) == SIGPROF) {
      Steps.report(Steps.last() < StepsOfBusyRun ? "stall" : "large", Steps.suspect());
    } else {
      Steps.setNote(causeOfDeath(Messages, Status));
      Steps.report("crash", Steps.suspect());
    }
  }
}
} // namespace driver
