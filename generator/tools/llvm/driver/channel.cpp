#include "channel.h"

#include <algorithm>
#include <cstdio>
#include <unistd.h>

namespace driver {
void send(std::string Line) {
  std::replace(Line.begin(), Line.end(), '\n', ' ');
  std::puts(Line.c_str());
  std::fflush(stdout);
}

// The two sides take turns, so no read goes past the end of a line, and a worker that dies takes no input with it.
std::optional<std::string> receive() {
  std::string Line;
  while (Line.empty() || Line.back() != '\n') {
    char Chunk[4096];
    ssize_t Count = read(STDIN_FILENO, Chunk, sizeof Chunk);
    if (Count <= 0)
      return std::nullopt;
    Line.append(Chunk, Count);
  }
  Line.pop_back();
  return Line;
}

void giveUp(const std::string &Reason) {
  send("error\t" + Reason);
  _exit(1);
}
} // namespace driver
