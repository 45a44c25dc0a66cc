// The entry points of the plugin, which makes a stock `llc`, `clang` or `ld.lld` use one description's rules.
//
// LLVM has no hook that runs before every legalization, so the plugin uses two:
//
// - A TargetPassConfig callback runs whenever a code generation pipeline is built, including under LTO. It adds a pass
//   that installs the rules, and replaces the pipeline's Legalizer pass with a DescribedLegalizer.
// - PreCodeGenCallback is the only hook under `llc -run-pass`, which builds no pipeline and creates passes by name. It
//   installs the rules too, and makes the name `legalizer` create a DescribedLegalizer.
#include "Installer.h"
#include "LoopGuard.h"

#include "llvm/CodeGen/GlobalISel/Legalizer.h"
#include "llvm/CodeGen/TargetPassConfig.h"
#include "llvm/IR/LegacyPassManager.h"
#include "llvm/PassInfo.h"
#include "llvm/PassRegistry.h"
#include "llvm/Passes/PassBuilder.h"
#include "llvm/Plugins/PassPlugin.h"
#include "llvm/Target/RegisterTargetPassConfigCallback.h"

using namespace llvm;

namespace legalgen {
namespace {

/// LLVM's Legalizer pass, run on the description's rules and stopped if they loop.
struct DescribedLegalizer : Legalizer {
  bool runOnMachineFunction(MachineFunction &MF) override {
    std::optional<LoopGuard> Guard;
    if (installRules(MF.getTarget(), MF.getSubtarget()) && Observation::fromEnvironment().usesDescription())
      Guard.emplace(MF, *legalgen_plugin_target);
    return Legalizer::runOnMachineFunction(MF);
  }
};

// TargetPassConfig keeps its pass manager private, but C++ lets an explicit instantiation name a private member.
PassManagerBase *&passManagerOf(TargetPassConfig &Config);
template <auto Member> struct DefinesPassManagerOf {
  friend PassManagerBase *&passManagerOf(TargetPassConfig &Config) { return Config.*Member; }
};
template struct DefinesPassManagerOf<&TargetPassConfig::PM>;

/// The first pass of a pipeline. It installs the rules early, because the combiners before the Legalizer read them too.
///
/// A back end adds its Legalizer as an instance, which `substitutePass` cannot replace. So this object also stands
/// between the back end and the real pass manager, and makes the replacement as the passes are added.
class InstallRulesPass : public ModulePass, public PassManagerBase {
public:
  static char ID;

  InstallRulesPass(const TargetMachine &Machine, TargetPassConfig &Config)
      : ModulePass(ID), Machine(Machine), Pipeline(*std::exchange(passManagerOf(Config), this)) {}

  void add(Pass *Added) override {
    if (Added->getPassID() == &Legalizer::ID) {
      delete std::exchange(Added, new DescribedLegalizer);
      HasLegalizer = true;
    }
    Pipeline.add(Added);
  }

  bool runOnModule(Module &M) override {
    if (HasLegalizer || Machine.Options.EnableGlobalISel)
      installRules(Machine, M);
    else
      warnOfNoEffect("GlobalISel is off; pass -fglobal-isel to clang, or -global-isel to llc");
    return false;
  }

  StringRef getPassName() const override { return "Install legalgen's rules"; }
  void getAnalysisUsage(AnalysisUsage &Usage) const override { Usage.setPreservesAll(); }

private:
  const TargetMachine &Machine;
  PassManagerBase &Pipeline;
  bool HasLegalizer = false;
};
char InstallRulesPass::ID;

const RegisterTargetPassConfigCallback OnPipeline([](TargetMachine &Machine, PassManagerBase &Pipeline,
                                                     TargetPassConfig *Config) {
  if (describesMachine(Machine))
    Pipeline.add(new InstallRulesPass(Machine, *Config));
});

/// Returns false, which leaves code generation to LLVM.
bool beforeCodeGeneration(Module &M, TargetMachine &Machine, CodeGenFileType, raw_pwrite_stream &) {
  if (!describesMachine(Machine))
    return false;
  installRules(Machine, M);
  // A .mir file with no IR section gets its functions only after this callback.
  if (M.empty())
    installDefaultRules(Machine, M.getContext());
  if (const PassInfo *Registered = PassRegistry::getPassRegistry()->getPassInfo(&Legalizer::ID))
    const_cast<PassInfo *>(Registered)->setNormalCtor([]() -> Pass * { return new DescribedLegalizer; });
  return false;
}

/// Under LTO the linker generates the code, and clang does not pass `-fpass-plugin` on to the linker.
void warnUnderLto(PassBuilder &Builder) {
  Builder.registerOptimizerLastEPCallback([](ModulePassManager &, OptimizationLevel, ThinOrFullLTOPhase Phase) {
    if (Phase == ThinOrFullLTOPhase::ThinLTOPreLink || Phase == ThinOrFullLTOPhase::FullLTOPreLink)
      warnOfNoEffect("with -flto it is the linker that generates code; in place of -fpass-plugin=FILE, link with "
                     "-fuse-ld=lld -Wl,--load-pass-plugin=FILE");
  });
}

} // namespace
} // namespace legalgen

extern "C" LLVM_ATTRIBUTE_VISIBILITY_DEFAULT PassPluginLibraryInfo llvmGetPassPluginInfo() {
  return {LLVM_PLUGIN_API_VERSION, legalgen_plugin_target->name, LLVM_VERSION_STRING, legalgen::warnUnderLto,
          legalgen::beforeCodeGeneration};
}
