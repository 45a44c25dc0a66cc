// Compares a plugin's answers with the C++ rules on every variant of a back end.
//
// Usage: PLUGIN TRIPLE cpus, for each CPU that LLVM lists; or PLUGIN TRIPLE features CPU FEATURES, for that subtarget
// with each feature flipped in turn. Reads queries from standard input, and reports on standard error, where the
// plugin's warnings go too. ../variants.ts reads the report.
#include "oracle/notation.h"

#include "llvm/IR/Instructions.h"
#include "llvm/Plugins/PassPlugin.h"

#include <sys/wait.h>
#include <unistd.h>

using namespace oracle;

static void compare(PassPlugin &Plugin, StringRef TripleName, StringRef Cpu, StringRef Features,
                    ArrayRef<OwnedQuery> Queries) {
  Backend Stock(TripleName, Cpu, Features), Plugged(TripleName, Cpu, Features);
  errs() << "created\n";
  Function &F = Plugged.plainFunction();
  new UnreachableInst(F.getContext(), BasicBlock::Create(F.getContext(), "", &F));
  raw_null_ostream Discard;
  Plugin.invokePreCodeGenCallback(*F.getParent(), Plugged.machine(), CodeGenFileType::Null, Discard);

  Notation Text(Stock.machine());
  const LegalizerInfo &Own = *Stock.subtarget().getLegalizerInfo(),
                      &Described = *Plugged.subtarget().getLegalizerInfo();
  for (const OwnedQuery &Query : Queries) {
    LegalizeActionStep Expected = Own.getAction(Query.view()), Actual = Described.getAction(Query.view());
    // LLVM reads the new type only of the actions that change a type.
    bool HasType = Expected.Action > LegalizeActions::Legal && Expected.Action < LegalizeActions::Lower;
    if (HasType ? !(Expected == Actual) : Expected.Action != Actual.Action)
      errs() << "differs: " << Text.formatCase(Query, Expected) << '\n';
  }
  errs() << "compared\n";
}

int main(int Count, char **Arguments) {
  if (Count != 4 && Count != 6)
    fail("expected PLUGIN TRIPLE cpus, or PLUGIN TRIPLE features CPU FEATURES");
  Expected<PassPlugin> Plugin = PassPlugin::Load(Arguments[1]);
  if (!Plugin)
    fail(toString(Plugin.takeError()));
  bool FlipsFeatures = Count == 6;
  Backend Base(Arguments[2], FlipsFeatures ? Arguments[4] : "", FlipsFeatures ? Arguments[5] : "");
  Notation Text(Base.machine());
  std::vector<OwnedQuery> Queries;
  for (const std::string &Line : readQuestions())
    Queries.push_back(Text.parseQuery(Line));

  // LLVM ends the process over a variant that makes no sense, such as a 32-bit CPU in 64-bit mode.
  auto CompareInChild = [&](StringRef Cpu, const std::string &Features) {
    errs() << "variant " << Cpu << ' ' << Features << '\n';
    if (fork() == 0) {
      compare(*Plugin, Arguments[2], Cpu, Features, Queries);
      _exit(0);
    }
    wait(nullptr);
  };
  const MCSubtargetInfo &Info = Base.subtarget();
  if (FlipsFeatures)
    for (const SubtargetFeatureKV &Feature : Info.getAllProcessorFeatures())
      CompareInChild(Arguments[4],
                     (Twine(Arguments[5]) + (Info.hasFeature(Feature.Value) ? ",-" : ",+") + Feature.Key).str());
  else
    for (const SubtargetSubTypeKV &Cpu : Info.getAllProcessorDescriptions())
      CompareInChild(Cpu.Key, "");
}
