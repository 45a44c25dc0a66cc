#include "LoopGuard.h"

#include "Observer.h"

#include "llvm/CodeGen/TargetInstrInfo.h"

using namespace llvm;

namespace legalgen {

/// Recording starts once the function has this many virtual registers, plus a multiple of those that it began with.
constexpr size_t RegistersBeforeRecording = 2'000;
/// An ancestry this long is a loop. Valid rules give a few dozen ancestors at most.
constexpr size_t LongestAncestry = 1'000;
/// A loop that multiplies its instructions fills the memory while its ancestries are still short. So after this many
/// steps, a few repeats of one query within an ancestry count as a loop too.
constexpr size_t ManySteps = 200'000;
constexpr ptrdiff_t RepeatsAfterManySteps = 6;
constexpr size_t MostStepsShown = 12;

bool LoopGuard::SavedQuery::operator==(const SavedQuery &Other) const {
  auto IsSame = [](const LegalityQuery::MemDesc &A, const LegalityQuery::MemDesc &B) {
    return A.MemoryTy == B.MemoryTy && A.AlignInBits == B.AlignInBits;
  };
  return Opcode == Other.Opcode && Types == Other.Types && equal(Memory, Other.Memory, IsSame);
}

LoopGuard::LoopGuard(MachineFunction &MF, const lg_llvm_target &Target)
    : MF(MF), Target(Target), Rules(*MF.getSubtarget().getLegalizerInfo()),
      InitialSize(MF.getRegInfo().getNumVirtRegs()) {
  MF.getRegInfo().addDelegate(this);
}

LoopGuard::~LoopGuard() { MF.getRegInfo().resetDelegate(this); }

void LoopGuard::MRI_NoteNewVirtualRegister(Register) {
  if (IsRecording || MF.getRegInfo().getNumVirtRegs() < RegistersBeforeRecording + 4 * InitialSize || !MF.getObserver())
    return;
  // While the Legalizer runs, the function's observer is a wrapper that passes each change on to a list of others.
  static_cast<GISelObserverWrapper *>(MF.getObserver())->addObserver(this);
  IsRecording = true;
}

LoopGuard::SavedQuery LoopGuard::queryOf(const MachineInstr &MI) const {
  SavedQuery Query{MI.getOpcode(), {}, {}};
  for (auto [Declared, Operand] : zip(MI.getDesc().operands(), MI.operands()))
    if (Declared.isGenericType() && Declared.getGenericTypeIndex() == Query.Types.size() && Operand.isReg())
      Query.Types.push_back(MF.getRegInfo().getType(Operand.getReg()));
  // The source of an unmerge follows all of its results.
  if (Query.Opcode == TargetOpcode::G_UNMERGE_VALUES && !Query.Types.empty())
    Query.Types.back() = MF.getRegInfo().getType(MI.getOperand(MI.getNumOperands() - 1).getReg());
  for (const MachineMemOperand *Access : MI.memoperands())
    Query.Memory.emplace_back(*Access);
  return Query;
}

void LoopGuard::createdInstr(MachineInstr &MI) { Created.insert(&MI); }

void LoopGuard::erasingInstr(MachineInstr &MI) {
  if (!Created.erase(&MI))
    recordStep(queryOf(MI), Origins.lookup(&MI).Parent);
  Origins.erase(&MI);
}

void LoopGuard::changingInstr(MachineInstr &MI) { Changing[&MI] = queryOf(MI); }

void LoopGuard::changedInstr(MachineInstr &MI) {
  auto Found = Changing.find(&MI);
  if (Found == Changing.end())
    return;
  SavedQuery Before = std::move(Found->second);
  Changing.erase(Found);
  // Folding artifacts replaces an instruction's operands one at a time, which is no step of that instruction.
  if (Before == queryOf(MI) && ++Origins[&MI].Rewrites <= 2 * MI.getNumOperands())
    return;
  unsigned Step = recordStep(std::move(Before), Origins.lookup(&MI).Parent);
  Origins[&MI].Parent = Step;
}

/// Makes the instruction with this query the parent of all that were just created. Returns that parent's index.
unsigned LoopGuard::recordStep(SavedQuery Query, unsigned Parent) {
  bool IsAsked = isPreISelGenericOpcode(Query.Opcode) && !Query.Types.empty() &&
                 all_of(Query.Types, [](LLT Type) { return Type.isValid(); });
  if (IsAsked && Rules.getAction(Query.view()).Action != LegalizeActions::Legal) {
    Ancestors.push_back({std::move(Query), Parent, Ancestors[Parent].Depth + 1});
    Parent = Ancestors.size() - 1;
    if (Ancestors[Parent].Depth > Ancestors[Deepest].Depth)
      Deepest = Parent;
    // Checking at powers of two keeps the total work in proportion to the number of steps.
    if (isPowerOf2_32(Parent))
      checkLongestAncestry();
  }
  for (const MachineInstr *Child : Created)
    Origins[Child] = {Parent};
  Created.clear();
  return Parent;
}

void LoopGuard::checkLongestAncestry() const {
  std::vector<const SavedQuery *> NewestFirst;
  for (unsigned At = Deepest; At != 0; At = Ancestors[At].Parent)
    NewestFirst.push_back(&Ancestors[At].Query);
  auto IsRepeated = [&](const SavedQuery *Query) {
    return count_if(NewestFirst, [&](const SavedQuery *Each) { return *Each == *Query; }) >= RepeatsAfterManySteps;
  };
  bool IsMultiplying = Ancestors.size() > ManySteps + 50 * InitialSize &&
                       any_of(ArrayRef(NewestFirst).take_front(MostStepsShown), IsRepeated);
  if (IsMultiplying || NewestFirst.size() > LongestAncestry + 2 * InitialSize)
    reportLoop(NewestFirst);
}

void LoopGuard::reportLoop(ArrayRef<const SavedQuery *> NewestFirst) const {
  // Shows one round of the loop, or the last few steps if no query repeats. The newest steps may have left the loop.
  ArrayRef<const SavedQuery *> Round = NewestFirst.take_front(MostStepsShown);
  for (size_t Start = 0; Start < std::min(MostStepsShown, NewestFirst.size()); ++Start) {
    ArrayRef<const SavedQuery *> Steps = NewestFirst.drop_front(Start).take_front(MostStepsShown + 1);
    auto Repeat = find_if(Steps.drop_front(), [&](const SavedQuery *Each) { return *Each == *Steps.front(); });
    if (Repeat != Steps.end()) {
      Round = Steps.take_front(Repeat - Steps.begin());
      break;
    }
  }

  Selection Chosen(Target, MF.getSubtarget());
  std::string Message = "legalgen: the rules of " + std::string(Target.name) + " loop in the function " +
                        MF.getName().str() + ". These steps lead to each other without end:";
  for (const SavedQuery *Query : reverse(Round)) {
    StringRef Name = MF.getSubtarget().getInstrInfo()->getName(Query->Opcode);
    std::optional<uint32_t> Opcode = Chosen.findOpcode(Name);
    Message += "\n  " + (Opcode ? explainAnswer(Chosen, *Opcode, Query->view(), Rules.getAction(Query->view()))
                                : Name.str() + "  # the C++ rules");
  }
  reportFatalUsageError(Twine(Message));
}

} // namespace legalgen
