#include "RuleChain.h"

using namespace llvm;
using namespace llvm::LegalizeActions;

namespace legalgen {
namespace {

// No public method of LegalizeRuleSet adds a rule that answers NotFound, which some passes treat differently from
// Unsupported. But C++ lets an explicit instantiation name a private member.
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
  // The most frequent actions come first.
  for (LegalizeAction Action :
       {WidenScalar, Custom, Lower, NarrowScalar, Libcall, FewerElements, MoreElements, Bitcast}) {
    auto IsPending = [Answer, Action](const LegalityQuery &) { return Answer->Step->Action == Action; };
    // The legalizer ignores the new type of Libcall and Custom.
    addRule(Rules, {IsPending, Action, Action <= Lower ? LegalizeMutation(Change) : nullptr});
  }
  // Only this rule captures the shared pointer, which would make the other predicates too large to be stored inline.
  auto IsNotFound = [Owned]([[maybe_unused]] const LegalityQuery &Asked) {
#ifndef NDEBUG
    // When a rule that refuses matches, LLVM's assertions read the first type, which opcodes such as G_FENCE lack.
    if (Asked.Types.empty() || !Asked.Types.front().isValid())
      return false;
#endif
    return Owned->Step->Action == NotFound;
  };
  addRule(Rules, {IsNotFound, NotFound});
  // Unsupported has no rule, because of those assertions. It is LLVM's answer when no rule matches.
  return Rules;
}

} // namespace legalgen
