// The oracle: a program that asks LLVM's own back ends for the answers that legalgen's descriptions should give.
#include "modes.h"

int main(int Count, char **Arguments) {
  using namespace oracle;
  const char *Usage = "usage: oracle answer|time|types|opcodes|registers TRIPLE CPU FEATURES\n"
                      "               oracle record|survey TRIPLE CPU FEATURES FILE";
  if (Count < 5)
    fail(Usage);
  StringRef Mode = Arguments[1];
  bool TakesFile = Mode == "record" || Mode == "survey";
  if (Count != (TakesFile ? 6 : 5))
    fail(Usage);

  Backend Target(Arguments[2], Arguments[3], Arguments[4]);
  if (Mode == "answer")
    answerQueries(Target);
  else if (Mode == "time")
    timeQueries(Target);
  else if (Mode == "types")
    answerValueTypes(Target);
  else if (Mode == "opcodes")
    printOpcodes(Target);
  else if (Mode == "registers")
    printRegisters(Target);
  else if (Mode == "record")
    recordFile(Target, Arguments[5]);
  else if (Mode == "survey")
    surveyFile(Target, Arguments[5]);
  else
    fail(Usage);
}
