// Builds a LegalizerInfo's new rule sets, in two layers: the description's rules over the back end's, and then, if
// queries are to be written to a file, rules that pass each query to an Observer.
#include "Rules.h"

#include "Lookup.h"
#include "Observer.h"

#include <cstdlib>
#include <memory>

using namespace llvm;

namespace legalgen {

/// The name of each opcode, indexed by LLVM's number for it.
static const char *const OpcodeNames[] = {
#undef HANDLE_TARGET_OPCODE
#undef HANDLE_TARGET_OPCODE_MARKER
#define HANDLE_TARGET_OPCODE(NAME) #NAME,
#include "llvm/Support/TargetOpcodes.def"
};

namespace {
/// The state behind the rules that observe queries.
struct Observed : Pending {
  explicit Observed(Observer Watcher) : Watcher(std::move(Watcher)) {}

  Observer Watcher;
  LegalizerInfo Cxx;
  /// Empty while the C++ rules are in charge.
  std::optional<LegalizerInfo> Described;
  std::optional<LegalizeActionStep> Answer;

  bool isLegal(uint32_t Opcode, const LegalityQuery &Asked) {
    if (Watcher.needsCxxAnswers())
      Watcher.observeCxxAnswer(Opcode, Asked, Answer.emplace(Cxx.getAction(Asked)));
    if (Described)
      Watcher.trace(Opcode, Asked, Answer.emplace(Described->getAction(Asked)));
    return passOn(*Answer);
  }
};
} // namespace

/// A copy of `Old` in which `NewRules` may replace the rule set of each opcode that the description declares.
static LegalizerInfo withRules(const LegalizerInfo &Old, const Selection &Chosen,
                               function_ref<std::optional<LegalizeRuleSet>(uint32_t Opcode)> NewRules) {
  // Opcodes share rule sets through aliases, which cannot be undone. So each opcode gets its own copy in a new object.
  LegalizerInfo Result;
  Result.getLegacyLegalizerInfo() = Old.getLegacyLegalizerInfo();
  for (unsigned Generic = TargetOpcode::PRE_ISEL_GENERIC_OPCODE_START;
       Generic <= TargetOpcode::PRE_ISEL_GENERIC_OPCODE_END; ++Generic) {
    std::optional<uint32_t> Opcode = Chosen.findOpcode(OpcodeNames[Generic]);
    std::optional<LegalizeRuleSet> Rules = Opcode ? NewRules(*Opcode) : std::nullopt;
    Result.getActionDefinitionsBuilder(Generic) = Rules ? *Rules : Old.getActionDefinitions(Generic);
  }
  return Result;
}

Observation Observation::fromEnvironment() {
  auto Read = [](const char *Name) { return StringRef(std::getenv(Name)).str(); };
  return {Read("LEGALGEN_COMPARE"), Read("LEGALGEN_RECORD"), Read("LEGALGEN_TRACE")};
}

std::weak_ptr<const void> useDescription(LegalizerInfo &Info, const MCSubtargetInfo &Subtarget,
                                         const lg_llvm_target &Target, const Observation &Observe) {
  Selection Chosen(Target, Subtarget);
  std::shared_ptr<Lookup> Answers = makeLookup(Chosen);
  LegalizerInfo Described = withRules(Info, Chosen, [&](uint32_t Opcode) {
    return Target.tables->opcodes[Opcode].is_described ? std::optional(describedRules(Answers, Opcode)) : std::nullopt;
  });
  if (Observe.usesDescription() && Observe.TraceTo.empty()) {
    Info = Described;
    return Answers;
  }

  auto State = std::make_shared<Observed>(Observer(Chosen, Observe));
  State->Cxx = Info;
  if (Observe.usesDescription())
    State->Described = Described;
  Info = withRules(State->Cxx, Chosen, [&](uint32_t Opcode) {
    return chainAfter([State, Opcode](const LegalityQuery &Asked) { return State->isLegal(Opcode, Asked); }, State);
  });
  return State;
}

} // namespace legalgen
