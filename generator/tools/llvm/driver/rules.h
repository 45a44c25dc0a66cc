// Makes LLVM take its answers from legalgen, so that one build of the driver serves every description.
#pragma once

#include "llvm/CodeGen/GlobalISel/LegalizerInfo.h"
#include "llvm/MC/MCInstrInfo.h"

namespace driver {
using namespace llvm;

using Answerer = std::function<LegalizeActionStep(const LegalityQuery &)>;

/// Replaces all rules of `Info` with rules that call `Answer` once for each query. `legalizeCustom` is unchanged.
void replaceRules(LegalizerInfo &Info, const Answerer &Answer);

/// Takes the place of a borrowed back end's LegalizerInfo, which knows nothing of the description's `Custom` steps.
struct CustomIsDone : LegalizerInfo {
  bool legalizeCustom(LegalizerHelper &, MachineInstr &, LostDebugLocObserver &) const override { return true; }
};

/// Uses the notation of case files, with every pointer's size spelled out. The immediates come from `MI`, if given.
std::string formatQuery(const MCInstrInfo &Names, const LegalityQuery &Query, const MachineInstr *MI);

/// Formats a step as its action's number, its type index and its new type.
std::string formatStep(const LegalizeActionStep &Step);

/// Returns the description's answer, or nothing if the opcode keeps its C++ rules. Each worker caches the replies.
std::optional<LegalizeActionStep> askDescription(const std::string &Query);
} // namespace driver
