// Makes a LegalizeRuleSet answer as a function does.
//
// Each of LLVM's rules has a fixed action, so there is one rule for each action. The first calls the function, and
// matches if the answer is Legal. Otherwise it leaves the answer for the rules after it to compare with their action.
#ifndef LEGALGEN_LLVM_RULECHAIN_H
#define LEGALGEN_LLVM_RULECHAIN_H

#include "llvm/CodeGen/GlobalISel/LegalizerInfo.h"

namespace legalgen {

/// Hands an answer to the later rules, and gives whether it is Legal.
bool passOn(const llvm::LegalizeActionStep &Step);

/// `IsLegal` gives true for a Legal query, and otherwise the result of `passOn`.
llvm::LegalizeRuleSet chainAfter(llvm::LegalityPredicate IsLegal);

} // namespace legalgen

#endif
