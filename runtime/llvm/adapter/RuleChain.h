// Builds a LegalizeRuleSet whose answers come from a function.
//
// Each of LLVM's rules has a fixed action, so the set has one rule for each action. The first rule calls the function,
// stores the answer, and matches if the answer is Legal. Each later rule matches if the stored answer has its action.
#ifndef LEGALGEN_LLVM_RULECHAIN_H
#define LEGALGEN_LLVM_RULECHAIN_H

#include "llvm/CodeGen/GlobalISel/LegalizerInfo.h"

#include <memory>

namespace legalgen {

/// The answer to the current query. It needs no lock, because LLVM uses a subtarget from one thread at a time.
struct Pending {
  const llvm::LegalizeActionStep *Step = nullptr;

  /// Stores the answer's address, which must stay valid until the next query. Returns whether the answer is Legal.
  bool passOn(const llvm::LegalizeActionStep &Answer) {
    Step = &Answer;
    return Answer.Action == llvm::LegalizeActions::Legal;
  }
};

/// `IsLegal` must return the result of `Owned->passOn`. The rules keep `Owned` alive.
llvm::LegalizeRuleSet chainAfter(llvm::LegalityPredicate IsLegal, const std::shared_ptr<const Pending> &Owned);

} // namespace legalgen

#endif
