#include "backend.h"

#include "llvm/MC/TargetRegistry.h"
#include "llvm/Support/TargetSelect.h"

#include <iostream>

namespace oracle {
// InitializeAllTargets would link all of LLVM's back ends. This list must match LLVM_COMPONENTS in oracle.ts.
static void registerTargets() {
#define REGISTER(NAME)                                                                                                 \
  LLVMInitialize##NAME##TargetInfo();                                                                                  \
  LLVMInitialize##NAME##Target();                                                                                      \
  LLVMInitialize##NAME##TargetMC()
  REGISTER(AArch64);
  REGISTER(AMDGPU);
  REGISTER(ARM);
  REGISTER(RISCV);
  REGISTER(X86);
#undef REGISTER
}

Backend::Backend(StringRef TripleName, StringRef Cpu, StringRef Features) {
  registerTargets();
  // llc normalizes too. Otherwise the "gnueabihf" of armv7-linux-gnueabihf would be read as the operating system.
  Triple Parsed(Triple::normalize(TripleName));
  std::string Problem;
  const Target *Found = TargetRegistry::lookupTarget(Parsed, Problem);
  if (!Found)
    fail(Problem);
  Machine.reset(Found->createTargetMachine(Parsed, Cpu, Features, TargetOptions(), std::nullopt));
  Holder.setTargetTriple(Parsed);
  Holder.setDataLayout(Machine->createDataLayout());
  Plain =
      Function::Create(FunctionType::get(Type::getVoidTy(Context), false), Function::ExternalLinkage, "plain", Holder);
  // The machine caches its subtargets, so creating the subtarget here saves each forked worker from doing it.
  subtarget();
}

void fail(const Twine &Message) {
  errs() << "oracle: " << Message << '\n';
  exit(BadInputStatus);
}

std::vector<std::string> readQuestions() {
  std::vector<std::string> Questions;
  for (std::string Line; std::getline(std::cin, Line);) {
    StringRef Question = StringRef(Line).split('#').first.split("->").first.trim();
    if (!Question.empty())
      Questions.push_back(Question.str());
  }
  return Questions;
}
} // namespace oracle
