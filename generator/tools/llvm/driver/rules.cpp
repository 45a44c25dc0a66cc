#include "rules.h"

#include "channel.h"
#include "clock.h"

#include "llvm/ADT/StringMap.h"
#include "llvm/CodeGen/MachineInstr.h"

#include <sstream>
#include <unistd.h>

namespace driver {
void replaceRules(LegalizerInfo &Info, const Answerer &Answer) {
  using namespace LegalizeActions;
  // LLVM takes an action only from a rule, so there is a rule for each. The first asks, and the others read.
  auto Step = std::make_shared<LegalizeActionStep>(Unsupported, 0, LLT());
  auto Ask = [=](const LegalityQuery &Query) { return (*Step = Answer(Query)).Action == Legal; };
  auto Is = [=](LegalizeAction Action) { return [=](const LegalityQuery &) { return Step->Action == Action; }; };
  auto Change = [=](const LegalityQuery &) { return std::make_pair(Step->TypeIdx, Step->NewType); };

  Info = LegalizerInfo();
  Info.getLegacyLegalizerInfo().computeTables();
  for (unsigned Opcode = TargetOpcode::PRE_ISEL_GENERIC_OPCODE_START;
       Opcode <= TargetOpcode::PRE_ISEL_GENERIC_OPCODE_END; ++Opcode)
    Info.getActionDefinitionsBuilder(Opcode)
        .legalIf(Ask)
        .narrowScalarIf(Is(NarrowScalar), Change)
        .widenScalarIf(Is(WidenScalar), Change)
        .fewerElementsIf(Is(FewerElements), Change)
        .moreElementsIf(Is(MoreElements), Change)
        .bitcastIf(Is(Bitcast), Change)
        .lowerIf(Is(Lower), Change)
        .libcallIf(Is(Libcall))
        .customIf(Is(Custom))
        .unsupported();
}

static raw_ostream &printType(raw_ostream &Out, LLT Type) {
  if (!Type.isValid())
    return Out << '-';
  if (Type.isVector())
    Out << (Type.isScalable() ? "nxv" : "v") << Type.getElementCount().getKnownMinValue();
  if (Type.isPointerOrPointerVector())
    return Out << 'p' << Type.getScalarType().getAddressSpace() << ':' << Type.getScalarSizeInBits();
  return Out << 's' << Type.getScalarSizeInBits();
}

std::string formatQuery(const MCInstrInfo &Names, const LegalityQuery &Query, const MachineInstr *MI) {
  std::string Text = Names.getName(Query.Opcode).str();
  raw_string_ostream Out(Text);
  for (LLT Type : Query.Types)
    printType(Out << ' ', Type);
  for (const LegalityQuery::MemDesc &Memory : Query.MMODescrs.take_front())
    printType(Out << " mem(", Memory.MemoryTy)
        << ',' << Memory.AlignInBits << ',' << toIRString(Memory.Ordering) << ')';
  if (MI)
    for (auto [Declared, Operand] : zip(MI->getDesc().operands(), MI->operands()))
      if (Declared.isGenericImm() && Operand.isImm())
        Out << " imm(" << Operand.getImm() << ')';
  return Text;
}

static LegalizeActionStep parseAnswer(const std::string &Line) {
  unsigned Action = 0, Index = 0, Bits = 0, Lanes = 0, IsScalable = 0;
  int Space = -1;
  std::istringstream(Line) >> Action >> Index >> Bits >> Space >> Lanes >> IsScalable;
  if (Bits == 0)
    return {LegalizeAction(Action), Index, LLT()};
  LLT Element = Space < 0 ? LLT::scalar(Bits) : LLT::pointer(Space, Bits);
  return {LegalizeAction(Action), Index, LLT::scalarOrVector(ElementCount::get(Lanes, IsScalable), Element)};
}

LegalizeActionStep answerTo(const std::string &Query) {
  static StringMap<LegalizeActionStep> Known;
  if (auto Found = Known.find(Query); Found != Known.end())
    return Found->second;
  // A worker that ran out of time now would leave the answer for the next one to read.
  itimerval Left = setClock();
  send("ask\t" + Query);
  std::optional<std::string> Line = receive();
  if (!Line)
    _exit(0);
  setClock(Left);
  return Known.try_emplace(Query, parseAnswer(*Line)).first->second;
}
} // namespace driver
