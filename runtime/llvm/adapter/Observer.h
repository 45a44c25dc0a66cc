// The comparing and recording modes. Takes each query with the answer of the C++ rules; writes case lines.
#ifndef LEGALGEN_LLVM_OBSERVER_H
#define LEGALGEN_LLVM_OBSERVER_H

#include "Rules.h"
#include "Selection.h"

#include "llvm/CodeGen/GlobalISel/LegalizerInfo.h"

namespace legalgen {

class CaseFile;

class Observer {
public:
  Observer(Selection Chosen, const Observation &Files);

  /// `Opcode` is the description's number for that of the query.
  void observe(uint32_t Opcode, const llvm::LegalityQuery &Asked, const llvm::LegalizeActionStep &Answer) const;

private:
  std::string format(lg_step Step) const;
  std::string formatCase(const lg_query &Query, const llvm::LegalizeActionStep &Answer) const;
  lg_step search(const lg_tables &Tables, const lg_query &Query) const;
  void compare(const lg_query &Query, const llvm::LegalizeActionStep &Answer) const;

  Selection Chosen;
  /// A comment that says how to choose the same features on the command line.
  std::string Heading;
  CaseFile *Disagreements;
  CaseFile *Trace;
};

} // namespace legalgen

#endif
