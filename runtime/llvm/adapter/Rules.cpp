// Gives each of LLVM's generic opcodes its rules: the description's, the back end's own, or those while observed.
#include "Rules.h"

#include "Lookup.h"
#include "Observer.h"

#include "llvm/ADT/StringMap.h"

#include <cstdlib>
#include <memory>

using namespace llvm;

namespace legalgen {

/// By LLVM's number.
static const char *const OpcodeNames[] = {
#undef HANDLE_TARGET_OPCODE
#undef HANDLE_TARGET_OPCODE_MARKER
#define HANDLE_TARGET_OPCODE(NAME) #NAME,
#include "llvm/Support/TargetOpcodes.def"
};

namespace {
/// The back end's own rules, with an observer of what they answer.
struct Observed : Pending {
  Observed(std::shared_ptr<const LegalizerInfo> Own, Observer Watcher)
      : Own(std::move(Own)), Watcher(std::move(Watcher)) {}

  std::shared_ptr<const LegalizerInfo> Own;
  Observer Watcher;
  std::optional<LegalizeActionStep> Answer;
};
} // namespace

static LegalizeRuleSet observedRules(const std::shared_ptr<Observed> &State, uint32_t Opcode) {
  auto IsLegal = [State, Opcode](const LegalityQuery &Asked) {
    State->Answer = State->Own->getAction(Asked);
    State->Watcher.observe(Opcode, Asked, *State->Answer);
    return State->passOn(*State->Answer);
  };
  return chainAfter(IsLegal, State);
}

Observation Observation::fromEnvironment() {
  auto Read = [](const char *Name) { return StringRef(std::getenv(Name)).str(); };
  return {Read("LEGALGEN_COMPARE"), Read("LEGALGEN_RECORD")};
}

void useDescription(LegalizerInfo &Info, const MCSubtargetInfo &Subtarget, const lg_llvm_target &Target,
                    const Observation &Observe) {
  StringMap<uint32_t> OpcodeByName;
  for (uint32_t Opcode = 0; Opcode < Target.tables->opcode_count; ++Opcode)
    OpcodeByName[Target.tables->opcodes[Opcode].name] = Opcode;

  // Opcodes share their rules through aliases, which cannot be undone. So all start afresh, with their own copy.
  auto Own = std::make_shared<LegalizerInfo>();
  std::swap(*Own, Info);
  Info.getLegacyLegalizerInfo() = Own->getLegacyLegalizerInfo();

  Selection Chosen(Target, Subtarget);
  std::shared_ptr<Lookup> Answers;
  std::shared_ptr<Observed> Watcher;
  if (Observe.CompareTo.empty() && Observe.RecordTo.empty())
    Answers = makeLookup(Chosen);
  else
    Watcher = std::make_shared<Observed>(Own, Observer(Chosen, Observe));

  for (unsigned Generic = TargetOpcode::PRE_ISEL_GENERIC_OPCODE_START;
       Generic <= TargetOpcode::PRE_ISEL_GENERIC_OPCODE_END; ++Generic) {
    LegalizeRuleSet &Rules = Info.getActionDefinitionsBuilder(Generic);
    auto Found = OpcodeByName.find(OpcodeNames[Generic]);
    if (Found != OpcodeByName.end() && Watcher)
      Rules = observedRules(Watcher, Found->second);
    else if (Found != OpcodeByName.end() && Target.tables->opcodes[Found->second].is_described)
      Rules = describedRules(Answers, Found->second);
    else
      Rules = Own->getActionDefinitions(Generic);
  }
}

} // namespace legalgen
