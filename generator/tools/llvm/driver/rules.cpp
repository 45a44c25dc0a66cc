#include "rules.h"

#include "worker.h"

#include "llvm/ADT/StringMap.h"
#include "llvm/CodeGen/MachineInstr.h"

#include <sstream>

namespace driver {
void replaceRules(LegalizerInfo &Info, const Answerer &Answer) {
  using namespace LegalizeActions;
  // Each of LLVM's rules has a fixed action, so there is one rule for each action. The first rule gets the answer, and
  // the others compare their action with it. Unsupported needs no rule, since it is the answer when none matches. With
  // a rule for it, LLVM's assertions would read the first type of opcodes that have none.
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
        .customIf(Is(Custom));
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

std::string formatStep(const LegalizeActionStep &Step) {
  std::string Text;
  raw_string_ostream Out(Text);
  printType(Out << unsigned(Step.Action) << ' ' << Step.TypeIdx << ' ', Step.NewType);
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

std::optional<LegalizeActionStep> askDescription(const std::string &Query) {
  static StringMap<std::optional<LegalizeActionStep>> Known;
  auto [Found, IsNew] = Known.try_emplace(Query);
  if (IsNew)
    if (std::string Reply = ask("ask\t" + Query); Reply != "cxx")
      Found->second = parseAnswer(Reply);
  return Found->second;
}
} // namespace driver
