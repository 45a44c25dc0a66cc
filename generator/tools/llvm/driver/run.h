// One run of LLVM's legalizer. Takes a function; gives how the run ended, and the step that is to blame.
#pragma once

#include "backend.h"
#include "boundary.h"
#include "trail.h"

#include "llvm/CodeGen/GlobalISel/CSEMIRBuilder.h"
#include "llvm/CodeGen/GlobalISel/GISelChangeObserver.h"
#include "llvm/CodeGen/GlobalISel/LegalizerInfo.h"

namespace driver {
struct RunOptions {
  /// The back end is not the description's, so neither is the calling convention of its library calls.
  bool IsBorrowed;
  /// Slow, but finds the step that spoils the function.
  bool VerifiesEachStep;
};

class Run : GISelChangeObserver {
public:
  Run(Backend &Target, MachineFunction &MF, Trail &Steps, RunOptions Options)
      : Target(Target), MF(MF), Steps(Steps), Options(Options), Ends(MF) {}

  /// The step at which LLVM gave up, if it did. `Rules` must hand every query to `answer`.
  std::optional<unsigned> legalize(const LegalizerInfo &Rules);

  LegalizeActionStep answer(const LegalityQuery &Query);

private:
  struct History {
    unsigned MadeBy = NoStep;
    unsigned LastTaken = NoStep;
    unsigned Tries = 0;
  };

  MachineInstr *instructionAsking(const LegalityQuery &Query);
  bool isExcused(const MachineInstr &MI) const;
  void beginStep(MachineInstr &MI, const std::string &Query, LegalizeAction Action);
  void stopIfEndless(unsigned Step);
  void countChange();

  void createdInstr(MachineInstr &MI) override;
  void erasingInstr(MachineInstr &MI) override;
  void changingInstr(MachineInstr &) override {}
  void changedInstr(MachineInstr &MI) override;

  Backend &Target;
  MachineFunction &MF;
  Trail &Steps;
  RunOptions Options;
  Boundary Ends;
  CSEMIRBuilder Builder;
  /// Has every instruction that is in the function, and no other.
  DenseMap<const MachineInstr *, History> Histories;
  DenseSet<unsigned> LibraryCalls;
  unsigned MostRepeated = NoStep;
  unsigned MostRepeats = 0;
  unsigned ChangesInStep = 0;
  unsigned Changes = 0;
};
} // namespace driver
