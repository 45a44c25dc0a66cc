// Runs LLVM's legalizer on one function, and finds the step to blame if that goes wrong.
//
// LLVM reports neither its steps nor which step created an instruction. So a Run infers each step from the query that
// begins it, and tags the step's instruction with a debug location whose line is the step's number. LLVM copies the
// location to every instruction that it makes from the tagged one, which gives each instruction's parent step.
#pragma once

#include "backend.h"
#include "boundary.h"
#include "worker.h"

#include "llvm/CodeGen/GlobalISel/CSEMIRBuilder.h"
#include "llvm/CodeGen/GlobalISel/GISelChangeObserver.h"
#include "llvm/CodeGen/GlobalISel/LegalizerInfo.h"

namespace driver {
struct RunOptions {
  /// The back end only stands in for the description's machine, so the instructions of its library calls are excused.
  bool IsBorrowed;
  /// Runs the machine verifier before every step. This is slow, but finds the step that made the function malformed.
  bool VerifiesEachStep;
  /// The rules for the opcodes that the description has no entry for.
  const LegalizerInfo &CxxRules;
};

class Run : GISelChangeObserver {
public:
  Run(Backend &Target, MachineFunction &MF, StepLog &Steps, RunOptions Options)
      : Target(Target), MF(MF), Steps(Steps), Options(Options), Ends(MF) {}

  /// Returns the step at which LLVM gave up, if it did. `Rules` must pass every query to `answer`.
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
  StepLog &Steps;
  RunOptions Options;
  Boundary Ends;
  CSEMIRBuilder Builder;
  /// Has an entry for exactly the instructions that are now in the function.
  DenseMap<const MachineInstr *, History> Histories;
  DenseSet<unsigned> LibraryCalls;
  unsigned MostRepeated = NoStep;
  unsigned MostRepeats = 0;
  unsigned ChangesInStep = 0;
  unsigned Changes = 0;
};
} // namespace driver
