// Tells whether an artifact of the instruction under test might fold away in a real program.
//
// The test function takes its operands from IMPLICIT_DEF and passes its results to FAKE_USE. Normally these stand for
// neighbours that are already Legal, so the artifacts next to them remain and must be legalized. A value named
// `%open...` stands instead for a neighbour that would be legalized too, and whose own artifacts would cancel them.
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
