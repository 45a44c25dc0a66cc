// Answers LLVM's queries for one subtarget from a description's tables.
//
// A compilation asks the same few hundred queries over and over, and converting one takes longer than the tables do.
// So recent answers are kept, under LLVM's own bits for the operands.
#ifndef LEGALGEN_LLVM_LOOKUP_H
#define LEGALGEN_LLVM_LOOKUP_H

#include "RuleChain.h"
#include "Selection.h"

#include <memory>

namespace legalgen {

class Lookup;

std::shared_ptr<Lookup> makeLookup(const Selection &Chosen);

/// `Opcode` is the description's number. The rules keep the lookup alive.
llvm::LegalizeRuleSet describedRules(const std::shared_ptr<Lookup> &Answers, uint32_t Opcode);

} // namespace legalgen

#endif
