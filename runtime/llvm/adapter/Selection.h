// A description with the features of one of LLVM's subtargets.
#ifndef LEGALGEN_LLVM_SELECTION_H
#define LEGALGEN_LLVM_SELECTION_H

#include "target.h"

#include "llvm/ADT/SmallVector.h"
#include "llvm/MC/MCSubtargetInfo.h"

namespace legalgen {

struct Selection {
  const lg_llvm_target &Target;
  /// Whether each feature of the description is on.
  llvm::SmallVector<bool, 32> Features;

  /// Ends the program if the back end lacks a feature that the description names.
  Selection(const lg_llvm_target &Target, const llvm::MCSubtargetInfo &Subtarget);

  lg_root rootOf(const lg_tables &Tables, uint32_t Opcode) const {
    return lg_choose_root(&Tables, Features.data(), Opcode);
  }
};

} // namespace legalgen

#endif
