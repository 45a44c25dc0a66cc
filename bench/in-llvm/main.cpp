// Times LegalizerInfo::getAction with a back end's own rules and with a plugin's, in turns.
// Takes PLUGIN TRIPLE CPU FEATURES, and a trace on standard input. Prints the nanoseconds per query of each.
#include "oracle/notation.h"

#include "llvm/IR/Instructions.h"
#include "llvm/Plugins/PassPlugin.h"
#include "llvm/Support/Format.h"

#include <cmath>
#include <ctime>
#include <map>

using namespace oracle;

static void loadPlugin(const char *Path, const Backend &Target) {
  Function &F = Target.plainFunction();
  new UnreachableInst(F.getContext(), BasicBlock::Create(F.getContext(), "", &F));
  Target.machine().setGlobalISel(true);
  Expected<PassPlugin> Plugin = PassPlugin::Load(Path);
  if (!Plugin)
    fail(toString(Plugin.takeError()));
  raw_null_ostream Discard;
  Plugin->invokePreCodeGenCallback(*F.getParent(), Target.machine(), CodeGenFileType::Null, Discard);
}

/// Nanoseconds of this thread's processor time per query. `Sum` depends on all that the legalizer reads of each step.
static double timePass(const LegalizerInfo &Rules, ArrayRef<const LegalityQuery *> Sequence, uint64_t &Sum) {
  auto Now = [] {
    timespec Time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &Time);
    return 1e9 * Time.tv_sec + Time.tv_nsec;
  };
  uint64_t Total = 0;
  double Start = Now();
  for (const LegalityQuery *Query : Sequence) {
    LegalizeActionStep Step = Rules.getAction(*Query);
    uint64_t Change = Step.TypeIdx + Step.NewType.getUniqueRAWLLTData();
    Total += Step.Action + Change * (Step.Action <= LegalizeActions::Lower);
  }
  Sum = Total;
  return (Now() - Start) / Sequence.size();
}

int main(int Count, char **Arguments) {
  constexpr int Rounds = 21;
  if (Count != 5)
    fail("expected PLUGIN TRIPLE CPU FEATURES");
  Backend Stock(Arguments[2], Arguments[3], Arguments[4]);
  Backend Plugged(Arguments[2], Arguments[3], Arguments[4]);
  loadPlugin(Arguments[1], Plugged);

  // Equal queries share storage: a compiler's operands are in cache, so these must be too.
  Notation Text(Stock.machine());
  std::map<std::string, std::pair<OwnedQuery, std::optional<LegalityQuery>>> Distinct;
  std::vector<const LegalityQuery *> Sequence;
  for (const std::string &Line : readQuestions()) {
    auto &[Operands, Query] = Distinct[Line];
    if (!Query) {
      Operands = Text.parseQuery(Line);
      Query = Operands.view();
    }
    Sequence.push_back(&*Query);
  }

  double Own = INFINITY, Described = INFINITY;
  for (int Round = 0; Round < Rounds; ++Round) {
    uint64_t OwnSum, DescribedSum;
    Own = std::min(Own, timePass(*Stock.subtarget().getLegalizerInfo(), Sequence, OwnSum));
    Described = std::min(Described, timePass(*Plugged.subtarget().getLegalizerInfo(), Sequence, DescribedSum));
    if (OwnSum != DescribedSum)
      fail("the plugin answers differently");
  }
  outs() << format("%.2f %.2f\n", Own, Described);
}
