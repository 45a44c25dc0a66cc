// Gives each of LLVM's generic opcodes its rules: the description's, the back end's own, or those while observed.
#include "Rules.h"

#include "Conversions.h"
#include "Observer.h"
#include "RuleChain.h"
#include "Selection.h"
#include "legalgen/search.h"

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

/// The number of types is a constant here, so that their conversion has no loop.
template <size_t TypeCount> static LegalityPredicate lookUp(const lg_tables *Tables, lg_root Root) {
  return [Tables, Root](const LegalityQuery &Asked) {
    lg_query Query = toQuery(Asked, /*Opcode=*/0, TypeCount);
    const lg_step *Known = lg_shortcut(Tables, Root, &Query);
    if (Known && Known->action == LG_LEGAL)
      return true;
    return passOn(toLLVMStep(Known ? *Known : lg_search(Tables, Root, &Query)));
  };
}

static LegalizeRuleSet describedRules(const Selection &Chosen, uint32_t Opcode) {
  const lg_tables *Tables = Chosen.Target.tables;
  constexpr decltype(&lookUp<0>) ByTypeCount[] = {lookUp<0>, lookUp<1>, lookUp<2>, lookUp<3>};
  return chainAfter(ByTypeCount[Tables->opcodes[Opcode].type_count](Tables, Chosen.rootOf(*Tables, Opcode)));
}

static LegalizeRuleSet observedRules(const std::shared_ptr<const LegalizerInfo> &Own,
                                     const std::shared_ptr<const Observer> &Watcher, uint32_t Opcode) {
  return chainAfter([Own, Watcher, Opcode](const LegalityQuery &Asked) {
    LegalizeActionStep Answer = Own->getAction(Asked);
    Watcher->observe(Opcode, Asked, Answer);
    return passOn(Answer);
  });
}

Observation Observation::fromEnvironment() {
  auto Read = [](const char *Name) { return StringRef(std::getenv(Name)).str(); };
  return {Read("LEGALGEN_COMPARE"), Read("LEGALGEN_RECORD")};
}

void useDescription(LegalizerInfo &Info, const MCSubtargetInfo &Subtarget, const lg_llvm_target &Target,
                    const Observation &Observe) {
  Selection Chosen(Target, Subtarget);
  std::shared_ptr<const Observer> Watcher;
  if (!Observe.CompareTo.empty() || !Observe.RecordTo.empty())
    Watcher = std::make_shared<Observer>(Chosen, Observe);

  StringMap<uint32_t> OpcodeByName;
  for (uint32_t Opcode = 0; Opcode < Target.tables->opcode_count; ++Opcode)
    OpcodeByName[Target.tables->opcodes[Opcode].name] = Opcode;

  // Opcodes share their rules through aliases, which cannot be undone. So all start afresh, with their own copy.
  auto Own = std::make_shared<LegalizerInfo>();
  std::swap(*Own, Info);
  Info.getLegacyLegalizerInfo() = Own->getLegacyLegalizerInfo();
  for (unsigned Generic = TargetOpcode::PRE_ISEL_GENERIC_OPCODE_START;
       Generic <= TargetOpcode::PRE_ISEL_GENERIC_OPCODE_END; ++Generic) {
    LegalizeRuleSet &Rules = Info.getActionDefinitionsBuilder(Generic);
    auto Found = OpcodeByName.find(OpcodeNames[Generic]);
    if (Found != OpcodeByName.end() && Watcher)
      Rules = observedRules(Own, Watcher, Found->second);
    else if (Found != OpcodeByName.end() && Target.tables->opcodes[Found->second].is_described)
      Rules = describedRules(Chosen, Found->second);
    else
      Rules = Own->getActionDefinitions(Generic);
  }
}

} // namespace legalgen
