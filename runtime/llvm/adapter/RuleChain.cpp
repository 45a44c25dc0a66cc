// The rules that follow a lookup, one for each action.
#include "RuleChain.h"

using namespace llvm;
using namespace llvm::LegalizeActions;

namespace legalgen {
namespace {

// No public method of LegalizeRuleSet adds a rule that answers NotFound, which some passes tell from Unsupported.
// C++ lets an explicit instantiation name a private member.
void addRule(LegalizeRuleSet &Rules, const LegalizeRule &Rule);
template <auto Add> struct DefinesAddRule {
  friend void addRule(LegalizeRuleSet &Rules, const LegalizeRule &Rule) { (Rules.*Add)(Rule); }
};
template struct DefinesAddRule<&LegalizeRuleSet::add>;

} // namespace

LegalizeRuleSet chainAfter(LegalityPredicate IsLegal, const std::shared_ptr<const Pending> &Owned) {
  const Pending *Answer = Owned.get();
  auto Change = [Answer](const LegalityQuery &) { return std::pair(Answer->Step->TypeIdx, Answer->Step->NewType); };
  LegalizeRuleSet Rules;
  Rules.legalIf(std::move(IsLegal));
  // The most frequent first.
  for (LegalizeAction Action :
       {WidenScalar, Custom, Lower, NarrowScalar, Libcall, FewerElements, MoreElements, Bitcast, NotFound}) {
    auto IsPending = [Answer, Action](const LegalityQuery &) { return Answer->Step->Action == Action; };
    // The legalizer reads no type of the other actions, and LLVM's assertions take one that is unchanged for a loop.
    bool HasType = Action <= Lower;
    addRule(Rules, {IsPending, Action, HasType ? LegalizeMutation(Change) : nullptr});
  }
  // Only this rule holds the shared pointer, which would put the others' captures on the heap.
  Rules.unsupportedIf([Owned](const LegalityQuery &) { return true; });
  return Rules;
}

} // namespace legalgen
