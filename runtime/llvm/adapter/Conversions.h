// Converts queries and steps between LLVM's structures and legalgen's.
#ifndef LEGALGEN_LLVM_CONVERSIONS_H
#define LEGALGEN_LLVM_CONVERSIONS_H

#include "legalgen/types.h"

#include "llvm/CodeGen/GlobalISel/LegalizerInfo.h"
#include "llvm/Config/llvm-config.h"

static_assert(LLVM_VERSION_MAJOR == 22, "legalgen's adapter is written for LLVM 22");
static_assert(int{LG_NOT_FOUND} == llvm::LegalizeActions::NotFound, "actions are numbered as in LLVM");
static_assert(LG_ACQUIRE == static_cast<int>(llvm::AtomicOrdering::Acquire), "orderings are numbered as in LLVM");

namespace legalgen {

/// LLVM's combiners sometimes leave out a type that they expect no rule to read. A rule that does read the type gets
/// this placeholder, which is in no list of legal types.
constexpr lg_type MissingType = LG_SCALAR(LG_MAX_SCALAR_BITS - 1);

/// Returns LG_NO_TYPE for a type that legalgen cannot represent, such as a token or a fixed vector of one lane.
inline lg_type toType(llvm::LLT Type) {
  uint64_t Bits = Type.getScalarSizeInBits();
  lg_type Element = Type.isPointerOrPointerVector() ? LG_POINTER(Type.getAddressSpace(), Bits) : LG_SCALAR(Bits);
  if (!Type.isVector())
    return Element;
  llvm::ElementCount Count = Type.getElementCount();
  if (Count.isScalable())
    return LG_SCALABLE_VECTOR(Count.getKnownMinValue(), Element);
  return Count.isScalar() ? LG_NO_TYPE : LG_VECTOR(Count.getKnownMinValue(), Element);
}

/// An integer or a float becomes an `sN`, because LLVM 22 does not tell them apart.
inline llvm::LLT toLLT(lg_type Type) {
  if (Type == LG_NO_TYPE)
    return llvm::LLT();
  llvm::LLT Element = LG_KIND(Type) == LG_KIND_POINTER
                          ? llvm::LLT::pointer(LG_ADDRESS_SPACE(Type), LG_ELEMENT_SIZE(Type))
                          : llvm::LLT::scalar(LG_ELEMENT_SIZE(Type));
  return llvm::LLT::scalarOrVector(llvm::ElementCount::get(LG_LANES(Type), LG_IS_SCALABLE_VECTOR(Type)), Element);
}

inline lg_memory toMemory(const llvm::LegalityQuery::MemDesc &Memory) {
  return {toType(Memory.MemoryTy), static_cast<uint8_t>(llvm::countr_zero(Memory.AlignInBits)),
          static_cast<uint8_t>(Memory.Ordering)};
}

/// Drops any types beyond `TypeCount`, which LLVM's combiners sometimes pass.
inline lg_query toQuery(const llvm::LegalityQuery &Query, uint32_t Opcode, size_t TypeCount) {
  lg_query Result = {};
  Result.opcode = Opcode;
  for (size_t I = 0; I < TypeCount; ++I)
    Result.types[I] = I < Query.Types.size() ? toType(Query.Types[I]) : MissingType;
  if (!Query.MMODescrs.empty())
    Result.memory = toMemory(Query.MMODescrs.front());
  return Result;
}

inline lg_step toStep(const llvm::LegalizeActionStep &Step) {
  return {static_cast<lg_action>(Step.Action), Step.TypeIdx, toType(Step.NewType)};
}

inline llvm::LegalizeActionStep toLLVMStep(lg_step Step) {
  return {static_cast<llvm::LegalizeAction>(Step.action), Step.type_index, toLLT(Step.new_type)};
}

} // namespace legalgen

#endif
