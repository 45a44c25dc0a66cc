// Ends a legalization that would never finish, with an error that lists the queries and rules of the loop.
//
// LLVM's Legalizer has no step limit, so two rules that undo each other make it allocate until memory runs out. A
// limit on the number of steps would not do, because a valid function can need millions of them.
//
// The guard therefore records each instruction's ancestry: the instruction that it was made from, and so on. Valid
// rules give short ancestries however large the function is, and a loop gives one that grows for ever. To keep this
// work away from ordinary functions, the guard at first only counts the virtual registers that the steps create.
#ifndef LEGALGEN_LLVM_LOOPGUARD_H
#define LEGALGEN_LLVM_LOOPGUARD_H

#include "target.h"

#include "llvm/CodeGen/GlobalISel/GISelChangeObserver.h"
#include "llvm/CodeGen/GlobalISel/LegalizerInfo.h"
#include "llvm/CodeGen/MachineRegisterInfo.h"

#include <vector>

namespace legalgen {

/// Create one just before the Legalizer pass runs on the function, and destroy it just after.
class LoopGuard : llvm::MachineRegisterInfo::Delegate, llvm::GISelChangeObserver {
public:
  LoopGuard(llvm::MachineFunction &MF, const lg_llvm_target &Target);
  ~LoopGuard() override;

private:
  /// An instruction's query, with its own copy of the operands.
  struct SavedQuery {
    unsigned Opcode = 0;
    llvm::SmallVector<llvm::LLT, 3> Types;
    llvm::SmallVector<llvm::LegalityQuery::MemDesc, 1> Memory;

    llvm::LegalityQuery view() const { return {Opcode, Types, Memory}; }
    bool operator==(const SavedQuery &Other) const;
  };

  /// An instruction that was not Legal, and that the Legalizer has replaced or changed.
  struct Ancestor {
    SavedQuery Query;
    /// An index into `Ancestors`, where 0 stands for none.
    unsigned Parent = 0;
    unsigned Depth = 0;
  };

  struct Origin {
    unsigned Parent = 0;
    /// How often the instruction was changed in a way that left its query as it was.
    unsigned Rewrites = 0;
  };

  void MRI_NoteNewVirtualRegister(llvm::Register) override;
  void createdInstr(llvm::MachineInstr &MI) override;
  void erasingInstr(llvm::MachineInstr &MI) override;
  void changingInstr(llvm::MachineInstr &MI) override;
  void changedInstr(llvm::MachineInstr &MI) override;

  SavedQuery queryOf(const llvm::MachineInstr &MI) const;
  unsigned recordStep(SavedQuery Query, unsigned Parent);
  void checkLongestAncestry() const;
  [[noreturn]] void reportLoop(llvm::ArrayRef<const SavedQuery *> NewestFirst) const;

  llvm::MachineFunction &MF;
  const lg_llvm_target &Target;
  const llvm::LegalizerInfo &Rules;
  /// The number of virtual registers before legalization. Every limit grows with it.
  const size_t InitialSize;
  bool IsRecording = false;

  std::vector<Ancestor> Ancestors{1};
  unsigned Deepest = 0;
  llvm::DenseMap<const llvm::MachineInstr *, Origin> Origins;
  /// The instructions of the step in progress. A step erases or changes its own instruction last.
  llvm::SmallPtrSet<const llvm::MachineInstr *, 16> Created;
  /// The query that each instruction had before the change in progress.
  llvm::SmallDenseMap<const llvm::MachineInstr *, SavedQuery> Changing;
};

} // namespace legalgen

#endif
