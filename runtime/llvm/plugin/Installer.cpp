// Decides whether the description covers a subtarget. Rules written for another machine would miscompile silently.
#include "Installer.h"

#include "Selection.h"

#include "llvm-c/Core.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSet.h"
#include "llvm/CodeGen/GlobalISel/LegalizerInfo.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/WithColor.h"

#include <mutex>

using namespace llvm;

namespace legalgen {

static SmallVector<StringRef> untilNull(const char *const *Names) {
  SmallVector<StringRef> Result;
  for (; *Names; ++Names)
    Result.push_back(*Names);
  return Result;
}

// The warning bypasses the LLVMContext, where -Werror would fail a build in which the plugin merely has nothing to do.
void warnOfNoEffect(const Twine &Reason) {
  static std::mutex Lock;
  static StringSet<> Given;
  std::lock_guard<std::mutex> Guard(Lock);
  if (Given.insert(Reason.str()).second)
    WithColor::warning(errs(), "legalgen")
        << "the plugin for " << legalgen_plugin_target->name << " changes nothing: " << Reason << '\n';
}

bool describesMachine(const TargetMachine &Machine) {
  unsigned Major = 0;
  LLVMGetVersion(&Major, nullptr, nullptr);
  if (Major != LLVM_VERSION_MAJOR) {
    warnOfNoEffect("it was built for LLVM " + Twine(LLVM_VERSION_MAJOR) + ", and this is LLVM " + Twine(Major));
    return false;
  }
  SmallVector<StringRef> Triples = untilNull(legalgen_plugin_target->triples);
  const Triple &Actual = Machine.getTargetTriple();
  if (any_of(Triples, [&](StringRef Each) { return Triple(Each).getArch() == Actual.getArch(); }))
    return true;
  warnOfNoEffect("it describes " + join(Triples, " and ") + ", and the target is " + Actual.str());
  return false;
}

/// The reason why the description does not cover the subtarget, if there is one.
static std::optional<std::string> findMismatch(const TargetMachine &Machine, const TargetSubtargetInfo &Subtarget) {
  const lg_llvm_target &Target = *legalgen_plugin_target;
  if (!Subtarget.getLegalizerInfo())
    return "this back end has no GlobalISel";

  Selection Chosen(Target, Subtarget);
  for (const lg_address_space &Space : ArrayRef(Target.tables->address_spaces, Target.tables->address_space_count)) {
    unsigned Described = LG_ELEMENT_SIZE(lg_pointer_in(Target.tables, Chosen.Features.data(), Space.number));
    unsigned Actual = Machine.getPointerSizeInBits(Space.number);
    if (Described != 0 && Described != Actual)
      return formatv("p{0} has {1} bits in the description, and {2} in {3}", Space.number, Described, Actual,
                     Machine.getTargetTriple().str());
  }

  auto Holds = [&](StringRef Attribute) {
    std::string Fix = formatv("correct llvm.requires in the description of {0}", Target.name);
    return hasLLVMFeature(Subtarget, Attribute.drop_front(), Fix) == Attribute.starts_with("+");
  };
  for (StringRef Alternatives : untilNull(Target.required_attributes))
    if (none_of(split(Alternatives, ','), Holds))
      return formatv("the description requires {0}, which does not hold for this subtarget ({1})",
                     join(split(Alternatives, ','), " or "),
                     Subtarget.getCPU().empty() ? "generic" : Subtarget.getCPU());

  constexpr const char *CodeModelNames[] = {"tiny", "small", "kernel", "medium", "large"};
  StringRef CodeModel = CodeModelNames[Machine.getCodeModel()];
  SmallVector<StringRef> Allowed = untilNull(Target.code_models);
  if (!Allowed.empty() && !is_contained(Allowed, CodeModel))
    return formatv("the description requires the {0} code model, and this is {1}", join(Allowed, " or "), CodeModel);
  return std::nullopt;
}

bool installRules(const TargetMachine &Machine, const TargetSubtargetInfo &Subtarget) {
  // An entry expires with its rules, so a new subtarget at the address of a freed one is not mistaken for it.
  static thread_local DenseMap<const LegalizerInfo *, std::weak_ptr<const void>> Installed;
  const LegalizerInfo *Info = Subtarget.getLegalizerInfo();
  if (!Installed.lookup(Info).expired())
    return true;
  if (std::optional<std::string> Mismatch = findMismatch(Machine, Subtarget)) {
    warnOfNoEffect(*Mismatch);
    return false;
  }
  // The subtarget owns its LegalizerInfo, and only hands it out as const.
  Installed[Info] = useDescription(const_cast<LegalizerInfo &>(*Info), Subtarget, *legalgen_plugin_target,
                                   Observation::fromEnvironment());
  return true;
}

void installRules(const TargetMachine &Machine, const Module &M) {
  for (const Function &F : M)
    if (!F.isDeclaration())
      installRules(Machine, *Machine.getSubtargetImpl(F));
}

void installDefaultRules(const TargetMachine &Machine, LLVMContext &Context) {
  Module Scratch("legalgen", Context);
  Function *Plain =
      Function::Create(FunctionType::get(Type::getVoidTy(Context), false), Function::ExternalLinkage, "f", Scratch);
  const TargetSubtargetInfo &Subtarget = *Machine.getSubtargetImpl(*Plain);
  // No function may ever use this subtarget, so a mismatch is not worth a warning yet.
  if (!findMismatch(Machine, Subtarget))
    installRules(Machine, Subtarget);
}

} // namespace legalgen
