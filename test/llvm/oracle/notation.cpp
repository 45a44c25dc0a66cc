#include "notation.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/MC/MCInstrInfo.h"

namespace oracle {
static AtomicOrdering parseOrdering(StringRef Text) {
  using Ordering = AtomicOrdering;
  for (Ordering Known : {Ordering::NotAtomic, Ordering::Unordered, Ordering::Monotonic, Ordering::Acquire,
                         Ordering::Release, Ordering::AcquireRelease, Ordering::SequentiallyConsistent})
    if (Text == toIRString(Known))
      return Known;
  fail("not an ordering: " + Text);
}

static unsigned countTypeIndices(const MCInstrDesc &Instruction) {
  unsigned Count = 0;
  for (const MCOperandInfo &Operand : Instruction.operands())
    if (Operand.isGenericType())
      Count = std::max(Count, Operand.getGenericTypeIndex() + 1);
  return Count;
}

Notation::Notation(const TargetMachine &Machine) : Machine(Machine) {
  for (unsigned Opcode : genericOpcodes())
    OpcodeByName[Machine.getMCInstrInfo()->getName(Opcode)] = Opcode;
}

LLT Notation::parseType(StringRef Text) const {
  StringRef Rest = Text;
  auto takeNumber = [&](unsigned Least) {
    unsigned Number;
    if (Rest.consumeInteger(10, Number) || Number < Least)
      fail("not a type: " + Text);
    return Number;
  };
  bool IsScalable = Rest.consume_front("nxv");
  bool IsVector = IsScalable || Rest.consume_front("v");
  unsigned Lanes = IsVector ? takeNumber(IsScalable ? 1 : 2) : 1;
  LLT Element;
  if (Rest.consume_front("s")) {
    Element = LLT::scalar(takeNumber(1));
  } else if (Rest.consume_front("p")) {
    unsigned Space = takeNumber(0);
    unsigned Bits = Rest.consume_front(":") ? takeNumber(1) : Machine.getPointerSizeInBits(Space);
    Element = LLT::pointer(Space, Bits);
  }
  if (!Element.isValid() || !Rest.empty())
    fail("not a type: " + Text);
  return IsVector ? LLT::vector(ElementCount::get(Lanes, IsScalable), Element) : Element;
}

LegalityQuery::MemDesc Notation::parseMemory(StringRef Text) const {
  StringRef Inside = Text;
  bool IsClosed = Inside.consume_front("mem(") && Inside.consume_back(")");
  SmallVector<StringRef, 4> Fields;
  Inside.split(Fields, ',');
  uint64_t AlignInBits;
  if (!IsClosed || Fields.size() < 2 || Fields.size() > 4 || Fields[1].getAsInteger(10, AlignInBits))
    fail("not a memory operand: " + Text);
  Fields.resize(4, "not_atomic");
  // An access of unknown size, as by G_MEMCPY, has no type.
  LLT Type = Fields[0] == "-" ? LLT() : parseType(Fields[0]);
  return {Type, AlignInBits, parseOrdering(Fields[2]), parseOrdering(Fields[3])};
}

OwnedQuery Notation::parseQuery(StringRef Text) const {
  SmallVector<StringRef> Words;
  SplitString(Text, Words);
  auto Named = OpcodeByName.find(Words.front());
  if (Named == OpcodeByName.end())
    fail("not a generic opcode: " + Words.front());
  OwnedQuery Query{Named->second, {}, {}};
  for (StringRef Word : drop_begin(Words)) {
    if (Word.starts_with("mem("))
      Query.Memory.push_back(parseMemory(Word));
    else
      Query.Types.push_back(parseType(Word));
  }
  // With too few types, LLVM would read past the end of the array and give an arbitrary answer.
  unsigned Expected = countTypeIndices(Machine.getMCInstrInfo()->get(Query.Opcode));
  if (Query.Types.size() != Expected)
    fail("expected " + Twine(Expected) + " type(s): " + Text);
  return Query;
}

std::string Notation::formatType(LLT Type) const {
  if (!Type.isValid())
    return "-";
  if (Type.isVector())
    return (Type.isScalable() ? "nxv" : "v") + utostr(Type.getElementCount().getKnownMinValue()) +
           formatType(Type.getElementType());
  unsigned Bits = Type.getScalarSizeInBits();
  if (!Type.isPointer())
    return "s" + utostr(Bits);
  std::string Pointer = "p" + utostr(Type.getAddressSpace());
  bool IsUsualSize = Bits == Machine.getPointerSizeInBits(Type.getAddressSpace());
  return IsUsualSize ? Pointer : Pointer + ":" + utostr(Bits);
}

std::string Notation::formatMemory(const LegalityQuery::MemDesc &Memory) const {
  std::string Text = "mem(" + formatType(Memory.MemoryTy) + "," + utostr(Memory.AlignInBits);
  for (AtomicOrdering Ordering : {Memory.Ordering, Memory.FailureOrdering})
    if (Ordering != AtomicOrdering::NotAtomic)
      Text += std::string(",") + toIRString(Ordering);
  return Text + ")";
}

std::string Notation::formatQuery(const OwnedQuery &Query) const {
  std::string Text = Machine.getMCInstrInfo()->getName(Query.Opcode).str();
  for (LLT Type : Query.Types)
    Text += " " + formatType(Type);
  for (const LegalityQuery::MemDesc &Memory : Query.Memory)
    Text += " " + formatMemory(Memory);
  return Text;
}

std::string Notation::formatCase(const OwnedQuery &Query, const LegalizeActionStep &Step) const {
  std::string Text = formatQuery(Query);
  raw_string_ostream Out(Text);
  Out << " -> " << Step.Action;
  if (Step.TypeIdx != 0 || Step.NewType.isValid())
    Out << ' ' << Step.TypeIdx << ' ' << formatType(Step.NewType);
  return Text;
}
} // namespace oracle
