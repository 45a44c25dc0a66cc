#include "run.h"

#include "rules.h"

#include "llvm/CodeGen/GlobalISel/CSEInfo.h"
#include "llvm/CodeGen/GlobalISel/Legalizer.h"
#include "llvm/CodeGen/GlobalISel/LostDebugLocObserver.h"
#include "llvm/CodeGen/TargetInstrInfo.h"

namespace driver {
/// A query that is its own ancestor this often is a loop. A few repeats can still end, because a step also depends on
/// the values of its operands.
constexpr unsigned RepeatsOfLoop = 24;
/// A loop that multiplies its instructions fills the log after only a few rounds, so then fewer repeats are enough.
constexpr unsigned RepeatsOfGrowingLoop = 6;
/// LLVM retries an artifact that it cannot legalize for as long as new artifacts keep being created.
constexpr unsigned MostTries = 500;
constexpr unsigned DeepestPath = 1'000;
constexpr unsigned MostChangesInStep = 100'000;
constexpr unsigned MostChanges = 200'000;

std::optional<unsigned> Run::legalize(const LegalizerInfo &Rules) {
  for (MachineBasicBlock &Block : MF)
    for (MachineInstr &MI : Block)
      Histories.try_emplace(&MI);
  // This is how `llc -O0` sets up the legalizer.
  GISelCSEInfo Constants;
  Constants.setCSEConfig(getStandardCSEConfigForOpt(CodeGenOptLevel::None));
  Constants.analyze(MF);
  Builder.setCSEInfo(&Constants);
  GISelValueTracking Values(MF);
  LostDebugLocObserver Locations("legalgen");
  const MachineInstr *Failed =
      Legalizer::legalizeMachineFunction(MF, Rules, {&Constants, this}, Locations, Builder, &Values).FailedOn;
  if (!Failed)
    return std::nullopt;
  unsigned Step = Histories.lookup(Failed).LastTaken;
  return Step == NoStep ? Steps.last() : Step;
}

// Returns the instruction whose step begins with this query, or null if LLVM only asks whether an instruction would be
// legal. LLVM points the builder at an instruction just before it asks how to legalize that instruction.
MachineInstr *Run::instructionAsking(const LegalityQuery &Query) {
  MachineIRBuilderState &State = Builder.getState();
  if (!State.MBB || State.II == State.MBB->end() || !Histories.contains(&*State.II))
    return nullptr;
  MachineInstr &MI = *State.II;
  if (MI.getOpcode() != Query.Opcode)
    return nullptr;
  for (auto [Declared, Operand] : zip(MI.getDesc().operands(), MI.operands())) {
    if (!Declared.isGenericType() || !Operand.isReg())
      continue;
    unsigned Index = Declared.getGenericTypeIndex();
    bool IsUnmerged = Query.Opcode == TargetOpcode::G_UNMERGE_VALUES && Index == 1;
    LLT Type = MF.getRegInfo().getType((IsUnmerged ? MI.getOperand(MI.getNumOperands() - 1) : Operand).getReg());
    // A faulty step can leave operands of one index with different types. LLVM's query has the first of them.
    if (Index >= Query.Types.size() || Query.Types[Index] != Type)
      return nullptr;
    if (Index + 1 == Query.Types.size())
      break;
  }
  return &MI;
}

bool Run::isExcused(const MachineInstr &MI) const {
  unsigned Maker = Histories.lookup(&MI).MadeBy;
  return Maker != NoStep && ((Options.IsBorrowed && LibraryCalls.contains(Maker)) || Ends.mayFoldAway(MI));
}

LegalizeActionStep Run::answer(const LegalityQuery &Query) {
  MachineInstr *MI = instructionAsking(Query);
  std::string Text = formatQuery(*MF.getSubtarget().getInstrInfo(), Query, MI);
  std::optional<LegalizeActionStep> Described = askDescription(Text);
  LegalizeActionStep Answer = Described ? *Described : Options.CxxRules.getAction(Query);
  if (!MI || Answer.Action == LegalizeActions::Legal)
    return Answer;
  if (isExcused(*MI))
    return {LegalizeActions::Legal, 0, LLT()};
  // legalgen cannot work out an answer of the C++ rules, so the log has to carry it.
  beginStep(*MI, Described ? Text : Text + " -> " + formatStep(Answer), Answer.Action);
  return Answer;
}

void Run::beginStep(MachineInstr &MI, const std::string &Query, LegalizeAction Action) {
  History &Own = Histories[&MI];
  unsigned Step = Own.LastTaken = Steps.add(Query, Own.MadeBy);
  ChangesInStep = 0;
  if (++Own.Tries == MostTries)
    abandon(Steps, "loop", Step);
  stopIfEndless(Step);
  if (!Options.VerifiesEachStep || !complaintAbout(MF))
    Steps.setSuspect(Step);
  if (Action == LegalizeActions::Libcall)
    LibraryCalls.insert(Step);
  if (Action >= LegalizeActions::Unsupported)
    return;
  // LLVM copies this location to every instruction that it makes from this one, by a step or by folding.
  MI.setDebugLoc(Target.line(Step));
  Builder.setDebugLoc(MI.getDebugLoc());
}

void Run::stopIfEndless(unsigned Step) {
  if (unsigned Repeats = Steps.repeatsOf(Step); Repeats > MostRepeats) {
    MostRepeats = Repeats;
    MostRepeated = Step;
  }
  if (MostRepeats >= RepeatsOfLoop || Steps.depthOf(Step) >= DeepestPath)
    abandon(Steps, "loop", Step);
  if (Step == StepLog::Capacity || Changes >= MostChanges)
    abandon(Steps, MostRepeats >= RepeatsOfGrowingLoop ? "loop" : "large", MostRepeated);
}

void Run::countChange() {
  ++Changes;
  if (++ChangesInStep >= MostChangesInStep)
    abandon(Steps, "stall", Steps.suspect());
}

void Run::createdInstr(MachineInstr &MI) {
  // LLVM gives constants no location, so they are counted to the latest step.
  unsigned Maker = MI.getDebugLoc() ? MI.getDebugLoc().getLine() : NoStep;
  Histories[&MI] = {Maker == NoStep ? Steps.last() : Maker};
  countChange();
}

void Run::erasingInstr(MachineInstr &MI) { Histories.erase(&MI); }

void Run::changedInstr(MachineInstr &MI) {
  if (History &Own = Histories[&MI]; Own.LastTaken != NoStep)
    Own.MadeBy = Own.LastTaken;
  countChange();
}
} // namespace driver
