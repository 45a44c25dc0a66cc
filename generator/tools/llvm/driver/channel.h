// Lines to and from legalgen, over standard input and output. ../driver.ts is the other end, and lists the messages.
#pragma once

#include <optional>
#include <string>

namespace driver {
void send(std::string Line);

/// Empty once legalgen has closed the pipe.
std::optional<std::string> receive();

/// Tells legalgen why the driver cannot work, and exits.
[[noreturn]] void giveUp(const std::string &Reason);
} // namespace driver
