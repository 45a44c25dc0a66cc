#include "trail.h"

#include "channel.h"
#include "clock.h"

#include <cstring>
#include <sys/mman.h>

namespace driver {
template <size_t Size> static void store(char (&Place)[Size], StringRef Text) {
  Place[std::string_view(Text).copy(Place, Size - 1)] = '\0';
}

Trail &Trail::createShared() {
  void *Zeroed = mmap(nullptr, sizeof(Trail), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (Zeroed == MAP_FAILED)
    giveUp("the driver cannot share memory with its workers");
  return *new (Zeroed) Trail;
}

void Trail::restart() {
  IsRunning = true;
  Count = 0;
  Suspect = NoStep;
  setNote("");
}

unsigned Trail::add(StringRef Query, unsigned Parent) {
  Entry &Step = Steps[Count + 1];
  Step.Parent = Parent;
  Step.Depth = depthOf(Parent) + 1;
  store(Step.Query, Query);
  return ++Count;
}

unsigned Trail::repeatsOf(unsigned Step) const {
  unsigned Repeats = 0;
  for (unsigned Earlier = Steps[Step].Parent; Earlier != NoStep; Earlier = Steps[Earlier].Parent)
    Repeats += std::strcmp(Steps[Earlier].Query, Steps[Step].Query) == 0;
  return Repeats;
}

void Trail::setNote(StringRef Text) {
  store(Note, Text.take_until([](char C) { return C == '\n' || C == '\t'; }));
}

void Trail::report(StringRef Ending, unsigned Step) {
  setClock();
  std::string Path;
  for (; Step != NoStep; Step = Steps[Step].Parent)
    Path.insert(0, std::string("\t") + Steps[Step].Query);
  IsRunning = false;
  send("end\t" + Ending.str() + "\t" + Note + Path);
}
} // namespace driver
