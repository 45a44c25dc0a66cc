// Makes a LegalizeRuleSet answer as a function does.
//
// Each of LLVM's rules has a fixed action, so there is one rule for each action. The first calls the function, and
// matches if the answer is Legal. Otherwise it leaves the answer for the rules after it to compare with their action.
#ifndef LEGALGEN_LLVM_RULECHAIN_H
#define LEGALGEN_LLVM_RULECHAIN_H

#include "llvm/CodeGen/GlobalISel/LegalizerInfo.h"

#include <memory>

namespace legalgen {

/// The answer to the query in hand. It needs no lock: LLVM uses a subtarget from one thread at a time.
struct Pending {
  const llvm::LegalizeActionStep *Step = nullptr;

  /// Gives whether the answer is Legal. It must stay where it is until the next query.
  bool passOn(const llvm::LegalizeActionStep &Answer) {
    Step = &Answer;
    return Answer.Action == llvm::LegalizeActions::Legal;
  }
};

/// `IsLegal` must end in a call of `passOn` of this `Pending`, which the rules keep alive.
llvm::LegalizeRuleSet chainAfter(llvm::LegalityPredicate IsLegal, const std::shared_ptr<const Pending> &Owned);

} // namespace legalgen

#endif
