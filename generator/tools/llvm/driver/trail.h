// The steps of one run, each with the step that made its instruction. Gives the report of how the run ended.
#pragma once

#include "llvm/ADT/StringRef.h"

namespace driver {
using namespace llvm;

/// Steps count from 1.
constexpr unsigned NoStep = 0;

/// Lives in memory that the worker shares with its parent, which reports for a worker that has died.
class Trail {
public:
  static constexpr unsigned Capacity = 8'000;

  static Trail &createShared();

  void restart();
  unsigned add(StringRef Query, unsigned Parent);
  unsigned last() const { return Count; }
  unsigned depthOf(unsigned Step) const { return Steps[Step].Depth; }
  /// How many of the steps that led to this one had the same query.
  unsigned repeatsOf(unsigned Step) const;

  /// The step to blame for a crash: the last that began on a function which is not known to be malformed.
  unsigned suspect() const { return Suspect; }
  void setSuspect(unsigned Step) { Suspect = Step; }

  /// Keeps LLVM's last words for the report.
  void setNote(StringRef Text);
  bool isUnreported() const { return IsRunning; }
  /// Sends how the run ended, and the queries that led to this step.
  void report(StringRef Ending, unsigned Step);

private:
  struct Entry {
    unsigned Parent;
    unsigned Depth;
    char Query[184];
  };

  bool IsRunning;
  unsigned Count;
  unsigned Suspect;
  char Note[256];
  Entry Steps[Capacity + 1];
};
} // namespace driver
