// Sets up one subtarget of an LLVM back end, and parses MIR into machine functions for it.
#pragma once

#include "llvm/AsmParser/SlotMapping.h"
#include "llvm/CodeGen/MIRParser/MIParser.h"
#include "llvm/CodeGen/MachineFunction.h"
#include "llvm/CodeGen/MachineModuleInfo.h"
#include "llvm/IR/DebugLoc.h"
#include "llvm/IR/LLVMContext.h"
#include "llvm/IR/Module.h"
#include "llvm/Target/TargetMachine.h"

namespace driver {
using namespace llvm;

struct BackendChoice {
  /// The description names no back end of LLVM, so this one only stands in for its machine.
  bool IsBorrowed;
  StringRef TripleName, Cpu, Attributes;
  /// Address spaces, each with its size in bits.
  std::vector<std::pair<unsigned, unsigned>> Pointers;
};

class Backend {
public:
  explicit Backend(const BackendChoice &Wanted);

  const TargetSubtargetInfo &subtarget() const { return *Machine->getSubtargetImpl(*Shell); }

  unsigned vectorIndexBits() const;

  /// Parses and verifies a function, which replaces the previous one.
  /// The body may name the global `@g` and the stack object `%stack.0`.
  Expected<MachineFunction &> read(StringRef Body);

  /// A debug location with this line number.
  DebugLoc line(unsigned Number);

private:
  LLVMContext Context;
  Module Unit;
  std::unique_ptr<TargetMachine> Machine;
  std::unique_ptr<MachineModuleInfo> Functions;
  std::unique_ptr<PerTargetMIParsingState> Names;
  Function *Shell;
  DISubprogram *Scope;
};

/// The first complaint of LLVM's machine verifier, if it has any.
std::optional<std::string> complaintAbout(const MachineFunction &MF);
} // namespace driver
