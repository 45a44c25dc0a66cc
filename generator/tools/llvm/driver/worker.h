// Keeps LLVM's crashes and hangs from ending the search.
//
// LLVM runs in a forked worker process with limits on its time and memory, which is replaced whenever it dies. The
// worker logs each step in memory that it shares with its parent, so the parent can report on a run that crashed.
// ../driver.ts is the other end of standard input and output, and lists the messages.
#pragma once

#include "llvm/ADT/STLFunctionalExtras.h"
#include "llvm/ADT/StringRef.h"

#include <optional>
#include <string>

namespace driver {
using namespace llvm;

/// Sends one line to legalgen.
void send(std::string Line);

/// Sends one line and returns the reply. The wait does not count against the worker's time limit.
std::string ask(std::string Line);

/// Tells legalgen why the driver cannot work, and exits.
[[noreturn]] void giveUp(const std::string &Reason);

/// Steps are numbered from 1.
constexpr unsigned NoStep = 0;

/// The steps of one run. Each step records its query and its parent, the step that created its instruction.
class StepLog {
public:
  static constexpr unsigned Capacity = 8'000;

  /// Creates a log in memory that forked workers share.
  static StepLog &createShared();

  void restart();
  /// Returns the number of the new step.
  unsigned add(StringRef Query, unsigned Parent);
  unsigned last() const { return Count; }
  unsigned depthOf(unsigned Step) const { return Steps[Step].Depth; }
  /// How many ancestors of this step had the same query.
  unsigned repeatsOf(unsigned Step) const;

  /// The step to blame for a crash: the last one that began before the function was known to be malformed.
  unsigned suspect() const { return Suspect; }
  void setSuspect(unsigned Step) { Suspect = Step; }

  /// Keeps the first line of LLVM's error message for the report.
  void setNote(StringRef Text);
  bool isUnreported() const { return IsRunning; }
  /// Sends how the run ended, with the queries of this step and its ancestors.
  void report(StringRef Ending, unsigned Step);

private:
  struct Entry {
    unsigned Parent;
    unsigned Depth;
    char Query[248];
  };

  bool IsRunning;
  unsigned Count;
  unsigned Suspect;
  char Note[512];
  Entry Steps[Capacity + 1];
};

/// Passes each line from legalgen to `Serve` in a worker, until the pipe is closed. `Serve` must call `Steps.report`.
void serveInWorkers(StepLog &Steps, function_ref<void(std::string)> Serve);

/// Reports and ends the worker, for when LLVM cannot be resumed or may have damaged its memory.
[[noreturn]] void abandon(StepLog &Steps, StringRef Ending, unsigned Step);
} // namespace driver
