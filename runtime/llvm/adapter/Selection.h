// A description, together with the features that one of LLVM's subtargets turns on in it.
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

  /// Ends the program if the description names a feature, architecture or environment that LLVM does not know.
  Selection(const lg_llvm_target &Target, const llvm::MCSubtargetInfo &Subtarget);

  /// The description's number for the opcode of this name, if the description declares the opcode.
  std::optional<uint32_t> findOpcode(llvm::StringRef Name) const;

  /// Where the lookup of an opcode starts in these tables, given the subtarget's features.
  lg_root rootOf(const lg_tables &Tables, uint32_t Opcode) const {
    return lg_choose_root(&Tables, Features.data(), Opcode);
  }
};

/// Whether the subtarget has the feature that `-mattr` calls `Name`. If the back end has no feature of that name, ends
/// the program with an error that suggests `Fix`.
bool hasLLVMFeature(const llvm::MCSubtargetInfo &Subtarget, llvm::StringRef Name, const llvm::Twine &Fix);

} // namespace legalgen

#endif
