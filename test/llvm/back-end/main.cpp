// A back end that has moved some opcodes to toy.yaml. Prints its answers to some queries.
// The one argument is LLVM's feature string.
#include "toy.llvm.h"

#include "llvm/CodeGen/GlobalISel/LegalizerInfo.h"
#include "llvm/MC/MCSubtargetInfo.h"
#include "llvm/Support/raw_ostream.h"

using namespace llvm;
using namespace llvm::TargetOpcode;

constexpr LLT S8 = LLT::scalar(8), S32 = LLT::scalar(32), S64 = LLT::scalar(64), P0 = LLT::pointer(0, 32);

struct ToyLegalizerInfo : LegalizerInfo {
  explicit ToyLegalizerInfo(const MCSubtargetInfo &Subtarget) {
    // G_SUB is an alias of G_ADD, and must keep these rules when G_ADD loses them.
    getActionDefinitionsBuilder({G_ADD, G_SUB}).legalFor({S32}).lower();
    getLegacyLegalizerInfo().computeTables();
    legalgen::useDescription(*this, Subtarget, toy_llvm, legalgen::Observation::fromEnvironment());
  }

  unsigned getExtOpcodeForWideningConstant(LLT) const override { return G_ANYEXT; }
};

// LegalizeRuleSet keeps its rules private, but C++ lets an explicit instantiation name a private member.
ArrayRef<LegalizeRule> rulesIn(const LegalizeRuleSet &Set);
template <auto Member> struct DefinesRulesIn {
  friend ArrayRef<LegalizeRule> rulesIn(const LegalizeRuleSet &Set) { return Set.*Member; }
};
template struct DefinesRulesIn<&LegalizeRuleSet::Rules>;

int main(int, char **Arguments) {
  FeatureBitArray ImpliesNothing({});
  SubtargetFeatureKV Features[] = {{"64bit", "", 0, ImpliesNothing}, {"mul", "", 1, ImpliesNothing}};
  SubtargetSubTypeKV Processors[] = {{"toy", ImpliesNothing, ImpliesNothing, &MCSchedModel::Default}};
  MCSubtargetInfo Subtarget(Triple("riscv32"), "toy", "toy", Arguments[1], {}, Features, Processors, nullptr, nullptr,
                            nullptr, nullptr, nullptr, nullptr);
  ToyLegalizerInfo Toy(Subtarget);
  const LegalizerInfo &Info = Toy;

  auto Ask = [&](StringRef Label, const LegalityQuery &Query) {
    LegalizeActionStep Step = Info.getAction(Query);
    outs() << Label << " -> " << Step.Action;
    if (Step.NewType.isValid())
      outs() << ' ' << Step.TypeIdx << ' ' << Step.NewType;
    // The second answer comes from the cache.
    outs() << (Info.getAction(Query) == Step ? "\n" : ", but not twice\n");
  };
  auto AskLoad = [&](StringRef Label, LLT Accessed, uint64_t Align, AtomicOrdering Ordering) {
    Ask(Label, {G_LOAD, {S32, P0}, {{Accessed, Align, Ordering, AtomicOrdering::NotAtomic}}});
  };
  Ask("add s8", {G_ADD, {S8}});
  Ask("add s64", {G_ADD, {S64}});
  Ask("add vector", {G_ADD, {LLT::fixed_vector(2, S32)}});
  Ask("add scalable pointers", {G_ADD, {LLT::scalable_vector(2, P0)}});
  Ask("add token", {G_ADD, {LLT::token()}});
  Ask("sub s8", {G_SUB, {S8}});
  Ask("trunc", {G_TRUNC, {S8, S32}});
  Ask("mul with a surplus type", {G_MUL, {S32, S64}});
  Ask("shl", {G_SHL, {S32, S32}});
  Ask("shl by s8", {G_SHL, {S32, S8}});
  Ask("shl with a missing type", {G_SHL, {S32}});
  Ask("sdiv", {G_SDIV, {S32}});
  Ask("sdiv pointer", {G_SDIV, {P0}});
  AskLoad("load", S32, 32, AtomicOrdering::NotAtomic);
  AskLoad("load unaligned", S32, 8, AtomicOrdering::NotAtomic);
  AskLoad("load a byte", S8, 32, AtomicOrdering::NotAtomic);
  AskLoad("load atomically", S32, 32, AtomicOrdering::Acquire);
  Ask("load without memory", {G_LOAD, {S32, P0}});
  Ask("fence", {G_FENCE, {}});
  // With assertions, LLVM reads the first type of a query whenever a rule that refuses it matches.
  auto MatchesFence = [](const LegalizeRule &Rule) { return Rule.match({G_FENCE, {}}); };
  outs() << "rules that match a fence -> " << count_if(rulesIn(Info.getActionDefinitions(G_FENCE)), MatchesFence)
         << '\n';
  outs() << "overrides -> " << (Info.getExtOpcodeForWideningConstant(S8) == G_ANYEXT ? "kept\n" : "lost\n");
}
