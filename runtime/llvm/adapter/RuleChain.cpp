// The rules that follow a lookup, one for each action.
#include "RuleChain.h"

using namespace llvm;
using namespace llvm::LegalizeActions;

namespace legalgen {
namespace {

/// The answer to the query that this thread is asking.
thread_local struct {
  LegalizeAction Action;
  unsigned TypeIdx;
  LLT NewType;
} Pending = {NotFound, 0, LLT()};

// No public method of LegalizeRuleSet adds a rule that answers NotFound, which some passes tell from Unsupported.
// C++ lets an explicit instantiation name a private member.
void addRule(LegalizeRuleSet &Rules, const LegalizeRule &Rule);
template <auto Add> struct DefinesAddRule {
  friend void addRule(LegalizeRuleSet &Rules, const LegalizeRule &Rule) { (Rules.*Add)(Rule); }
};
template struct DefinesAddRule<&LegalizeRuleSet::add>;

std::pair<unsigned, LLT> pendingChange(const LegalityQuery &) { return {Pending.TypeIdx, Pending.NewType}; }

} // namespace

bool passOn(const LegalizeActionStep &Step) {
  Pending = {Step.Action, Step.TypeIdx, Step.NewType};
  return Step.Action == Legal;
}

LegalizeRuleSet chainAfter(LegalityPredicate IsLegal) {
  LegalizeRuleSet Rules;
  Rules.legalIf(std::move(IsLegal));
  // The most frequent first. What is left at the end is Unsupported.
  for (LegalizeAction Action :
       {WidenScalar, Custom, Lower, NarrowScalar, Libcall, FewerElements, MoreElements, Bitcast, NotFound}) {
    auto IsPending = [Action](const LegalityQuery &) { return Pending.Action == Action; };
    // The legalizer reads no type of the other actions, and LLVM's assertions take one that is unchanged for a loop.
    bool HasType = Action <= Lower;
    addRule(Rules, {IsPending, Action, HasType ? LegalizeMutation(pendingChange) : nullptr});
  }
  return Rules;
}

} // namespace legalgen
