// The description's rules, as LLVM sees them. Takes LLVM's queries; gives the answers that legalgen sends back.
#pragma once

#include "llvm/CodeGen/GlobalISel/LegalizerInfo.h"
#include "llvm/MC/MCInstrInfo.h"

namespace driver {
using namespace llvm;

using Answerer = std::function<LegalizeActionStep(const LegalityQuery &)>;

/// Drops the rules of `Info`, and has `Answer` called once for each query in their place. `legalizeCustom` stays.
void replaceRules(LegalizerInfo &Info, const Answerer &Answer);

/// For a borrowed back end, which knows nothing of the description's `Custom` steps.
struct CustomIsDone : LegalizerInfo {
  bool legalizeCustom(LegalizerHelper &, MachineInstr &, LostDebugLocObserver &) const override { return true; }
};

/// In the notation of case files, with every pointer's size spelled out. Only an instruction has immediates.
std::string formatQuery(const MCInstrInfo &Names, const LegalityQuery &Query, const MachineInstr *MI);

/// The description's answer. Each worker asks legalgen once for each query.
LegalizeActionStep answerTo(const std::string &Query);
} // namespace driver
