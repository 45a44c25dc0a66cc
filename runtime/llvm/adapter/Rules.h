// What a back end calls: it gives a LegalizerInfo the rules of a description.
#ifndef LEGALGEN_LLVM_RULES_H
#define LEGALGEN_LLVM_RULES_H

#include "target.h"

#include <string>

namespace llvm {
class LegalizerInfo;
class MCSubtargetInfo;
} // namespace llvm

namespace legalgen {

/// Files to append to, where `-` is standard error. With either, the C++ rules stay in charge.
struct Observation {
  /// Gets each distinct query on which the description disagrees with the C++ rules.
  std::string CompareTo;
  /// Gets every query, with the answer of the C++ rules.
  std::string RecordTo;

  /// From LEGALGEN_COMPARE and LEGALGEN_RECORD.
  static Observation fromEnvironment();
};

/// Replaces the rules of each opcode that the description has an entry for. Other opcodes keep theirs, so call it
/// last in the constructor. `legalizeCustom` and `legalizeIntrinsic` stay the back end's own.
void useDescription(llvm::LegalizerInfo &Info, const llvm::MCSubtargetInfo &Subtarget, const lg_llvm_target &Target,
                    const Observation &Observe = {});

} // namespace legalgen

#endif
