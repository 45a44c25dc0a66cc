#include "Selection.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ErrorHandling.h"

using namespace llvm;

namespace legalgen {

[[noreturn]] static void reportUnknownName(const Twine &Owner, StringRef Kind, StringRef Name, const Twine &Fix) {
  reportFatalUsageError("legalgen: " + Owner + " has no " + Kind + " \"" + Name + "\"; " + Fix);
}

bool hasLLVMFeature(const MCSubtargetInfo &Subtarget, StringRef Name, const Twine &Fix) {
  for (const SubtargetFeatureKV &Known : Subtarget.getAllProcessorFeatures())
    if (Name == Known.Key)
      return Subtarget.hasFeature(Known.Value);
  reportUnknownName(Subtarget.getTargetTriple().getArchName(), "feature", Name, Fix + " (llc -mattr=help lists them)");
}

static bool hasFeature(const MCSubtargetInfo &Subtarget, const lg_llvm_target &Target, uint32_t Index) {
  auto [Source, Name] = Target.features[Index];
  std::string Fix = std::string("in the description of ") + Target.name + ", give LLVM's name for \"" +
                    Target.tables->feature_names[Index] + "\" under llvm.features";
  const Triple &Actual = Subtarget.getTargetTriple();
  if (Source == LG_FROM_ARCHITECTURE) {
    Triple::ArchType Wanted = Triple(Name).getArch();
    if (Wanted == Triple::UnknownArch)
      reportUnknownName("LLVM", "architecture", Name, Fix);
    return Actual.getArch() == Wanted;
  }
  if (Source == LG_FROM_ENVIRONMENTS)
    return any_of(split(Name, ','), [&](StringRef Environment) {
      Triple::EnvironmentType Wanted = Triple("", "", "", Environment).getEnvironment();
      if (Wanted == Triple::UnknownEnvironment && Environment != "unknown")
        reportUnknownName("LLVM", "environment", Environment, Fix);
      return Actual.getEnvironment() == Wanted;
    });
  return hasLLVMFeature(Subtarget, Name, Fix);
}

Selection::Selection(const lg_llvm_target &Target, const MCSubtargetInfo &Subtarget) : Target(Target) {
  for (uint32_t Index = 0; Index < Target.tables->feature_count; ++Index)
    Features.push_back(hasFeature(Subtarget, Target, Index));
  lg_add_implied_features(Target.tables, Features.data());
}

std::optional<uint32_t> Selection::findOpcode(StringRef Name) const {
  for (uint32_t Opcode = 0; Opcode < Target.tables->opcode_count; ++Opcode)
    if (Name == Target.tables->opcodes[Opcode].name)
      return Opcode;
  return std::nullopt;
}

} // namespace legalgen
