#include "boundary.h"

#include "llvm/CodeGen/MachineRegisterInfo.h"

namespace driver {
using namespace TargetOpcode;

/// An artifact that joins parts can fold with the instructions that use it, but not with the makers of its parts.
static bool joinsParts(const MachineInstr &MI) {
  return is_contained({G_MERGE_VALUES, G_BUILD_VECTOR, G_CONCAT_VECTORS}, MI.getOpcode());
}

/// Copies count because LLVM looks through them when it folds artifacts.
static bool isArtifactOrCopy(const MachineInstr &MI) {
  return joinsParts(MI) ||
         is_contained({G_TRUNC, G_ZEXT, G_SEXT, G_ANYEXT, G_UNMERGE_VALUES, G_EXTRACT, G_INSERT, COPY}, MI.getOpcode());
}

Boundary::Boundary(const MachineFunction &MF) : Registers(MF.getRegInfo()) {
  for (const MachineBasicBlock &Block : MF)
    for (const MachineInstr &MI : Block)
      if ((MI.isImplicitDef() || MI.isFakeUse()) &&
          Registers.getVRegName(MI.getOperand(0).getReg()).starts_with("open"))
        OpenEnds.insert(&MI);
}

bool Boundary::mayFoldAway(const MachineInstr &MI) const {
  Visited Before, After;
  return !OpenEnds.empty() && (comesFromOpenOperand(MI, Before) || goesToOpenResult(MI, After));
}

bool Boundary::comesFromOpenOperand(const MachineInstr &MI, Visited &Seen) const {
  if (!isArtifactOrCopy(MI) || !Seen.insert(&MI).second)
    return false;
  return any_of(MI.all_uses(), [&](const MachineOperand &Use) {
    const MachineInstr *Maker = Use.getReg().isVirtual() ? Registers.getUniqueVRegDef(Use.getReg()) : nullptr;
    return Maker && (OpenEnds.contains(Maker) ? !joinsParts(MI) : comesFromOpenOperand(*Maker, Seen));
  });
}

bool Boundary::goesToOpenResult(const MachineInstr &MI, Visited &Seen) const {
  if (!isArtifactOrCopy(MI) || !Seen.insert(&MI).second)
    return false;
  return any_of(MI.all_defs(), [&](const MachineOperand &Result) {
    return Result.getReg().isVirtual() &&
           any_of(Registers.use_instructions(Result.getReg()),
                  [&](const MachineInstr &User) { return OpenEnds.contains(&User) || goesToOpenResult(User, Seen); });
  });
}
} // namespace driver
