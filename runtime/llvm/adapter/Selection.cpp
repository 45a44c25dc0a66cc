// Reads a description's features off one of LLVM's subtargets.
#include "Selection.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ErrorHandling.h"

using namespace llvm;

namespace legalgen {

static bool hasFeature(const MCSubtargetInfo &Subtarget, const lg_llvm_target &Target, uint32_t Index) {
  auto [Source, Name] = Target.features[Index];
  const Triple &Actual = Subtarget.getTargetTriple();
  if (Source == LG_FROM_ARCHITECTURE)
    return Actual.getArch() == Triple(Name).getArch();
  if (Source == LG_FROM_ENVIRONMENTS)
    return any_of(split(Name, ','), [&](StringRef Environment) {
      return Actual.getEnvironment() == Triple("", "", "", Environment).getEnvironment();
    });
  for (const SubtargetFeatureKV &Known : Subtarget.getAllProcessorFeatures())
    if (StringRef(Known.Key) == Name)
      return Subtarget.hasFeature(Known.Value);
  reportFatalUsageError(Twine("legalgen: ") + Actual.getArchName() + " has no feature \"" + Name +
                        "\"; in the description of " + Target.name + ", give LLVM's name for \"" +
                        Target.tables->feature_names[Index] + "\" under llvm.features (llc -mattr=help lists them)");
}

Selection::Selection(const lg_llvm_target &Target, const MCSubtargetInfo &Subtarget) : Target(Target) {
  for (uint32_t Index = 0; Index < Target.tables->feature_count; ++Index)
    Features.push_back(hasFeature(Subtarget, Target, Index));
  lg_add_implied_features(Target.tables, Features.data());
}

} // namespace legalgen
