// The oracle's modes; docs/internals/llvm-comparison.md describes what each prints.
#pragma once

#include "backend.h"

namespace oracle {
void answerQueries(const Backend &Target);
void timeQueries(const Backend &Target);
void recordFile(const Backend &Target, StringRef Path);
void surveyFile(const Backend &Target, StringRef Path);
void printOpcodes(const Backend &Target);
void printRegisters(const Backend &Target);
void answerValueTypes(const Backend &Target);
} // namespace oracle
