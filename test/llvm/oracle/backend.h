// One subtarget of one of LLVM's back ends, set up to be asked questions.
#pragma once

#include "llvm/CodeGen/TargetSubtargetInfo.h"
#include "llvm/IR/Module.h"
#include "llvm/Target/TargetMachine.h"

#include <memory>
#include <string>
#include <vector>

namespace oracle {
using namespace llvm;

class Backend {
public:
  Backend(StringRef TripleName, StringRef Cpu, StringRef Features);

  TargetMachine &machine() const { return *Machine; }
  const TargetSubtargetInfo &subtarget() const { return *Machine->getSubtargetImpl(*Plain); }
  /// A function with no attributes, for the LLVM interfaces that need a function to find the subtarget.
  Function &plainFunction() const { return *Plain; }

private:
  std::unique_ptr<TargetMachine> Machine;
  LLVMContext Context;
  Module Holder{"oracle", Context};
  Function *Plain;
};

constexpr int BadInputStatus = 2;

/// Reports a mistake in the arguments or the input, and exits.
[[noreturn]] void fail(const Twine &Message);

/// Returns the lines of standard input, without comments, blank lines and whatever follows `->`.
std::vector<std::string> readQuestions();
} // namespace oracle
