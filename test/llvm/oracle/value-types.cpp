// Asks SelectionDAG's type legalizer what becomes of a value type.
#include "isolation.h"
#include "modes.h"

#include "llvm/CodeGen/TargetLowering.h"

namespace oracle {
static EVT parseValueType(StringRef Text, LLVMContext &Context) {
  StringRef Rest = Text;
  auto takeCount = [&] {
    unsigned Count;
    if (Rest.consumeInteger(10, Count) || Count == 0 || Count > IntegerType::MAX_INT_BITS)
      fail("not a value type: " + Text);
    return Count;
  };
  bool IsScalable = Rest.consume_front("nxv");
  unsigned Lanes = IsScalable || Rest.consume_front("v") ? takeCount() : 0;
  EVT Element;
  if (Rest.consume_front("i"))
    Element = EVT::getIntegerVT(Context, takeCount());
  else
    for (EVT Float : {MVT::f16, MVT::bf16, MVT::f32, MVT::f64, MVT::f80, MVT::f128, MVT::ppcf128})
      if (Element == EVT() && Rest.consume_front(Float.getEVTString()))
        Element = Float;
  if (Element == EVT() || !Rest.empty())
    fail("not a value type: " + Text);
  return Lanes ? EVT::getVectorVT(Context, Element, Lanes, IsScalable) : Element;
}

static StringRef nameOf(TargetLowering::LegalizeTypeAction Action) {
  switch (Action) {
#define NAME(ACTION)                                                                                                   \
  case TargetLowering::Type##ACTION:                                                                                   \
    return #ACTION
    NAME(Legal);
    NAME(PromoteInteger);
    NAME(ExpandInteger);
    NAME(SoftenFloat);
    NAME(ExpandFloat);
    NAME(ScalarizeVector);
    NAME(SplitVector);
    NAME(WidenVector);
    NAME(PromoteFloat);
    NAME(SoftPromoteHalf);
    NAME(ScalarizeScalableVector);
#undef NAME
  }
  llvm_unreachable("unknown type action");
}

void answerValueTypes(const Backend &Target) {
  const TargetLowering &Lowering = *Target.subtarget().getTargetLowering();
  LLVMContext &Context = Target.plainFunction().getContext();
  std::vector<EVT> Types;
  for (const std::string &Line : readQuestions())
    Types.push_back(parseValueType(Line, Context));
  runIsolated(
      Types.size(),
      [&](size_t I) {
        EVT Type = Types[I];
        outs() << Type.getEVTString() << " -> " << nameOf(Lowering.getTypeAction(Context, Type)) << ' '
               << Lowering.getTypeToTransformTo(Context, Type).getEVTString()
               << " register=" << EVT(Lowering.getRegisterType(Context, Type)).getEVTString()
               << " count=" << Lowering.getNumRegisters(Context, Type) << '\n';
      },
      [&](size_t I, StringRef Reason) {
        outs() << "# unanswered (" << Reason << "): " << Types[I].getEVTString() << '\n';
      });
}
} // namespace oracle
