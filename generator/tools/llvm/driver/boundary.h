// Where the instruction under test meets the rest of a program. Takes an artifact; gives whether it might fold there.
//
// Operands come from IMPLICIT_DEF and results go to FAKE_USE. Both stand for a neighbour that is Legal as it is, so
// the artifacts around them stay and must be legalized. A value named `%open...` instead stands for one whose
// neighbour would be legalized too, and would bring artifacts of its own for these to fold with.
#pragma once

#include "llvm/ADT/SmallPtrSet.h"
#include "llvm/CodeGen/MachineFunction.h"

namespace driver {
using namespace llvm;

class Boundary {
public:
  explicit Boundary(const MachineFunction &MF);

  bool mayFoldAway(const MachineInstr &MI) const;

private:
  using Visited = SmallPtrSet<const MachineInstr *, 16>;
  bool comesFromOpenOperand(const MachineInstr &MI, Visited &Seen) const;
  bool goesToOpenResult(const MachineInstr &MI, Visited &Seen) const;

  const MachineRegisterInfo &Registers;
  SmallPtrSet<const MachineInstr *, 8> OpenEnds;
};
} // namespace driver
