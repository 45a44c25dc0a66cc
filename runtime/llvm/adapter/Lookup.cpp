// The cache of recent answers, and the tables behind it.
#include "Lookup.h"

#include "Conversions.h"
#include "legalgen/search.h"

#include <array>

using namespace llvm;

namespace legalgen {

class Lookup : public Pending {
public:
  explicit Lookup(Selection Chosen) : Chosen(std::move(Chosen)) {}

  /// A key has only the words that matter. Opcodes of one type repeat it, and so share their code with those of two:
  /// the fewer predicates LLVM's one call can lead to, the better the processor predicts it.
  template <size_t TypeWords, bool HasMemory>
  bool isLegal(uint32_t Opcode, uint32_t TypeCount, const LegalityQuery &Asked) {
    if (LLVM_UNLIKELY(Asked.Types.size() < TypeCount || (HasMemory && Asked.MMODescrs.empty())))
      return fill(Spare, Opcode, Asked);

    std::array<uint64_t, 1 + TypeWords + HasMemory> Key = {Opcode};
    for (size_t I = 0; I != TypeWords; ++I)
      Key[1 + I] = bit_cast<uint64_t>(Asked.Types[I + 1 == TypeWords ? TypeCount - 1 : I]);
    if constexpr (HasMemory) {
      const LegalityQuery::MemDesc &Memory = Asked.MMODescrs.front();
      Key[0] |= static_cast<uint64_t>(Memory.Ordering) << 20 | Memory.AlignInBits << 24;
      Key.back() = bit_cast<uint64_t>(Memory.MemoryTy);
    }
    return isLegal(Key, std::make_index_sequence<Key.size()>(), Opcode, Asked);
  }

  const Selection Chosen;

private:
  struct alignas(64) Entry {
    /// The opcode with the ordering and the alignment, then the types, then the type in memory.
    uint64_t Key[2 + LG_MAX_TYPES] = {UINT64_MAX};
    LegalizeActionStep Step{LegalizeActions::NotFound, 0, LLT()};
  };

  template <size_t... I>
  bool isLegal(std::array<uint64_t, sizeof...(I)> Key, std::index_sequence<I...>, uint32_t Opcode,
               const LegalityQuery &Asked) {
    uint64_t Hash = (rotr(Key[I], 9 * I) ^ ...) * 0x9e3779b97f4a7c15;
    Entry &Recent = Entries[Hash >> (64 - IndexBits)];
    if (LLVM_LIKELY(((Key[I] == Recent.Key[I]) && ...)))
      return passOn(Recent.Step);
    ((Recent.Key[I] = Key[I]), ...);
    return fill(Recent, Opcode, Asked);
  }

  LLVM_ATTRIBUTE_NOINLINE bool fill(Entry &Into, uint32_t Opcode, const LegalityQuery &Asked) {
    const lg_tables &Tables = *Chosen.Target.tables;
    lg_query Query = toQuery(Asked, Opcode, Tables.opcodes[Opcode].type_count);
    Into.Step = toLLVMStep(lg_search(&Tables, Chosen.rootOf(Tables, Opcode), &Query));
    return passOn(Into.Step);
  }

  static constexpr unsigned IndexBits = 11;
  Entry Entries[1 << IndexBits];
  /// Holds the answer to a query that lacks an operand, and so has no key.
  Entry Spare;
};

/// The lambda's captures fit within a std::function, which spares each query a load.
template <size_t TypeWords, bool HasMemory>
static LegalityPredicate predicateFor(Lookup *Answers, uint32_t Opcode, uint32_t TypeCount) {
  return [Answers, Opcode, TypeCount](const LegalityQuery &Asked) {
    return Answers->isLegal<TypeWords, HasMemory>(Opcode, TypeCount, Asked);
  };
}

std::shared_ptr<Lookup> makeLookup(const Selection &Chosen) { return std::make_shared<Lookup>(Chosen); }

LegalizeRuleSet describedRules(const std::shared_ptr<Lookup> &Answers, uint32_t Opcode) {
  constexpr decltype(&predicateFor<0, false>) ByShape[][2] = {
      {predicateFor<0, false>, predicateFor<0, true>},
      {predicateFor<2, false>, predicateFor<2, true>},
      {predicateFor<2, false>, predicateFor<2, true>},
      {predicateFor<3, false>, predicateFor<3, true>},
  };
  const lg_opcode_info &Shape = Answers->Chosen.Target.tables->opcodes[Opcode];
  return chainAfter(ByShape[Shape.type_count][Shape.has_memory](Answers.get(), Opcode, Shape.type_count), Answers);
}

} // namespace legalgen
