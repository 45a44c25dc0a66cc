// Runs LLVM's legalizer on a description's rules, for `legalgen check --llvm`.
// Reads one MIR function on each line, and reports how its legalization ended. The rules stay in legalgen, which the
// driver asks for each answer.
#include "rules.h"
#include "run.h"
#include "worker.h"

#include "llvm/CodeGen/TargetSubtargetInfo.h"

using namespace driver;

namespace {
class Session {
public:
  Session(Backend &Target, StepLog &Steps, bool IsBorrowed)
      : Target(Target), Steps(Steps), IsBorrowed(IsBorrowed),
        // The back end's own object is changed in place, because its custom steps consult the rules too.
        Rules(IsBorrowed ? StandIn : const_cast<LegalizerInfo &>(*Target.subtarget().getLegalizerInfo())),
        CxxRules(Rules) {
    replaceRules(Rules, [this](const LegalityQuery &Query) { return Current->answer(Query); });
  }

  void serve(StringRef Body, bool VerifiesEachStep) {
    Expected<MachineFunction &> MF = Target.read(Body);
    if (!MF) {
      Steps.setNote(toString(MF.takeError()));
      return Steps.report("unbuilt", NoStep);
    }
    Current.emplace(Target, *MF, Steps, RunOptions{IsBorrowed, VerifiesEachStep, CxxRules});
    std::optional<unsigned> Failed = Current->legalize(Rules);
    bool WasMalformedEarlier = VerifiesEachStep && Steps.suspect() != Steps.last();
    if (Failed && !WasMalformedEarlier)
      return Steps.report("failure", *Failed);
    if (std::optional<std::string> Complaint = complaintAbout(*MF)) {
      Steps.setNote(*Complaint);
      abandon(Steps, "malformed", Steps.suspect());
    }
    Steps.report(Failed ? "failure" : "done", Failed.value_or(NoStep));
  }

private:
  Backend &Target;
  StepLog &Steps;
  bool IsBorrowed;
  CustomIsDone StandIn;
  LegalizerInfo &Rules;
  /// A copy of the rules from before they were replaced.
  const LegalizerInfo CxxRules;
  std::optional<Run> Current;
};
} // namespace

int main(int Count, char **Arguments) {
  if (Count < 5)
    giveUp("usage: driver own|borrowed TRIPLE CPU ATTRIBUTES [ADDRESS_SPACE BITS]...");
  BackendChoice Wanted{StringRef(Arguments[1]) == "borrowed", Arguments[2], Arguments[3], Arguments[4], {}};
  for (int At = 5; At + 1 < Count; At += 2)
    Wanted.Pointers.emplace_back(std::stoul(Arguments[At]), std::stoul(Arguments[At + 1]));
  Backend Target(Wanted);
  StepLog &Steps = StepLog::createShared();
  Session Legalizing(Target, Steps, Wanted.IsBorrowed);
  send("ready\t" + std::to_string(Target.vectorIndexBits()));
  serveInWorkers(Steps, [&](std::string Line) {
    std::replace(Line.begin(), Line.end(), '\t', '\n');
    auto [Command, Body] = StringRef(Line).split('\n');
    Legalizing.serve(Body, Command == "verify");
  });
}
