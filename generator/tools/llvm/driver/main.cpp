// Runs LLVM's legalizer on a description's rules, for `legalgen check --llvm`.
// Takes functions in MIR, one a line; gives a report for each. The rules stay with legalgen, which is asked as needed.
#include "channel.h"
#include "rules.h"
#include "run.h"
#include "workers.h"

#include "llvm/CodeGen/TargetSubtargetInfo.h"

using namespace driver;

namespace {
class Session {
public:
  Session(Backend &Target, Trail &Steps, bool IsBorrowed)
      : Target(Target), Steps(Steps), IsBorrowed(IsBorrowed),
        // Changed in place, since a back end's custom steps consult the rules too.
        Rules(IsBorrowed ? StandIn : const_cast<LegalizerInfo &>(*Target.subtarget().getLegalizerInfo())) {
    replaceRules(Rules, [this](const LegalityQuery &Query) { return Current->answer(Query); });
  }

  void serve(StringRef Body, bool VerifiesEachStep) {
    Expected<MachineFunction &> MF = Target.read(Body);
    if (!MF) {
      Steps.setNote(toString(MF.takeError()));
      return Steps.report("unbuilt", NoStep);
    }
    Current.emplace(Target, *MF, Steps, RunOptions{IsBorrowed, VerifiesEachStep});
    if (std::optional<unsigned> Failed = Current->legalize(Rules))
      return Steps.report("failure", *Failed);
    if (std::optional<std::string> Complaint = complaintAbout(*MF)) {
      Steps.setNote(*Complaint);
      abandon(Steps, "malformed", Steps.suspect());
    }
    Steps.report("done", NoStep);
  }

private:
  Backend &Target;
  Trail &Steps;
  bool IsBorrowed;
  CustomIsDone StandIn;
  LegalizerInfo &Rules;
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
  Trail &Steps = Trail::createShared();
  Session Legalizing(Target, Steps, Wanted.IsBorrowed);
  send("ready\t" + std::to_string(Target.vectorIndexBits()));
  serveInWorkers(Steps, [&](std::string Line) {
    std::replace(Line.begin(), Line.end(), '\t', '\n');
    auto [Manner, Body] = StringRef(Line).split('\n');
    Legalizing.serve(Body, Manner == "verify");
  });
}
