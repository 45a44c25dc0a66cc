// Converts between legalgen's notation for queries and LLVM's own structures.
#pragma once

#include "backend.h"

#include "llvm/ADT/StringMap.h"
#include "llvm/CodeGen/GlobalISel/LegalizerInfo.h"

namespace oracle {
/// A query that owns its operands. A LegalityQuery only points at them.
struct OwnedQuery {
  unsigned Opcode;
  SmallVector<LLT, 3> Types;
  /// An empty vector has a null pointer, so a rule that reads a missing operand crashes instead of answering at random.
  std::vector<LegalityQuery::MemDesc> Memory;

  LegalityQuery view() const { return {Opcode, Types, Memory}; }
};

inline auto genericOpcodes() {
  return seq_inclusive<unsigned>(TargetOpcode::PRE_ISEL_GENERIC_OPCODE_START,
                                 TargetOpcode::PRE_ISEL_GENERIC_OPCODE_END);
}

class Notation {
public:
  explicit Notation(const TargetMachine &Machine);

  OwnedQuery parseQuery(StringRef Text) const;
  std::string formatQuery(const OwnedQuery &Query) const;
  std::string formatCase(const OwnedQuery &Query, const LegalizeActionStep &Step) const;

private:
  LLT parseType(StringRef Text) const;
  LegalityQuery::MemDesc parseMemory(StringRef Text) const;
  std::string formatType(LLT Type) const;
  std::string formatMemory(const LegalityQuery::MemDesc &Memory) const;

  const TargetMachine &Machine;
  StringMap<unsigned> OpcodeByName;
};
} // namespace oracle
