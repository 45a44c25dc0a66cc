// The interface for back ends: `useDescription` gives a LegalizerInfo the rules of a description.
#ifndef LEGALGEN_LLVM_RULES_H
#define LEGALGEN_LLVM_RULES_H

#include "target.h"

#include <memory>
#include <string>

namespace llvm {
class LegalizerInfo;
class MCSubtargetInfo;
} // namespace llvm

namespace legalgen {

/// The files to append queries to. An empty path means none, and `-` means standard error.
struct Observation {
  /// Receives each distinct query on which the description disagrees with the C++ rules.
  std::string CompareTo;
  /// Receives every query, with the answer of the C++ rules.
  std::string RecordTo;
  /// Receives every query, with the description's answer and the rule that gave it.
  /// The initializer lets callers list only the first two members without a compiler warning.
  std::string TraceTo = {}; // NOLINT(readability-redundant-member-init)

  /// Whether LLVM acts on the description's answers. Comparing and recording leave the C++ rules in charge.
  bool usesDescription() const { return !TraceTo.empty() || (CompareTo.empty() && RecordTo.empty()); }

  /// Reads LEGALGEN_COMPARE, LEGALGEN_RECORD and LEGALGEN_TRACE.
  static Observation fromEnvironment();
};

/// Replaces the rules of each opcode that the description has an entry for. Other opcodes keep their C++ rules, so
/// call this last in the constructor. `legalizeCustom` and `legalizeIntrinsic` stay the back end's own.
///
/// The result expires when the new rules are destroyed or replaced. A back end can ignore it.
std::weak_ptr<const void> useDescription(llvm::LegalizerInfo &Info, const llvm::MCSubtargetInfo &Subtarget,
                                         const lg_llvm_target &Target, const Observation &Observe = {});

} // namespace legalgen

#endif
