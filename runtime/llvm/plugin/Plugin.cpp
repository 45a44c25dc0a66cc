// The entry of a plugin for stock `llc` and `clang`. Just before code generation, it gives the subtarget of each
// function the rules of one description.
#include "Rules.h"

#include "llvm-c/Core.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/CodeGen/TargetSubtargetInfo.h"
#include "llvm/IR/Module.h"
#include "llvm/Plugins/PassPlugin.h"
#include "llvm/Support/WithColor.h"
#include "llvm/Target/CGPassBuilderOption.h"
#include "llvm/Target/TargetMachine.h"

using namespace llvm;

/// Defined beside the tables, so that this file compiles once for all descriptions.
extern "C" const lg_llvm_target *const legalgen_plugin_target;

/// Not through the LLVMContext, where -Werror would fail a build in which the plugin merely has nothing to do.
static void standAside(const Twine &Reason) {
  WithColor::warning(errs(), "legalgen") << "the plugin for " << legalgen_plugin_target->name
                                         << " changes nothing: " << Reason << '\n';
}

/// Says why, if not.
static bool suits(const TargetMachine &Machine) {
  unsigned Major = 0;
  LLVMGetVersion(&Major, nullptr, nullptr);
  if (Major != LLVM_VERSION_MAJOR) {
    standAside("it was built for LLVM " + Twine(LLVM_VERSION_MAJOR) + ", and this is LLVM " + Twine(Major));
    return false;
  }

  SmallVector<StringRef> Triples;
  for (const char *const *Each = legalgen_plugin_target->triples; *Each; ++Each)
    Triples.push_back(*Each);
  const Triple &Actual = Machine.getTargetTriple();
  if (none_of(Triples, [&](StringRef Each) { return Triple(Each).getArch() == Actual.getArch(); })) {
    standAside("it describes " + join(Triples, " and ") + ", and the target is " + Actual.str());
    return false;
  }

  if (!getCGPassBuilderOption().EnableGlobalISelOption.value_or(Machine.Options.EnableGlobalISel != 0)) {
    standAside("GlobalISel is off; pass -fglobal-isel to clang, or -global-isel to llc");
    return false;
  }
  return true;
}

/// Gives false, which leaves code generation to LLVM.
static bool beforeCodeGeneration(Module &M, TargetMachine &Machine, CodeGenFileType, raw_pwrite_stream &) {
  if (!suits(Machine))
    return false;
  SmallPtrSet<const LegalizerInfo *, 4> Done;
  for (const Function &F : M) {
    if (F.isDeclaration())
      continue;
    const TargetSubtargetInfo &Subtarget = *Machine.getSubtargetImpl(F);
    const LegalizerInfo *Info = Subtarget.getLegalizerInfo();
    if (!Info) {
      standAside("this back end has no GlobalISel");
      break;
    }
    // The subtarget owns it, and only hands it out as const.
    if (Done.insert(Info).second)
      legalgen::useDescription(const_cast<LegalizerInfo &>(*Info), Subtarget, *legalgen_plugin_target,
                               legalgen::Observation::fromEnvironment());
  }
  return false;
}

extern "C" LLVM_ATTRIBUTE_VISIBILITY_DEFAULT PassPluginLibraryInfo llvmGetPassPluginInfo() {
  return {LLVM_PLUGIN_API_VERSION, legalgen_plugin_target->name, LLVM_VERSION_STRING, nullptr, beforeCodeGeneration};
}
