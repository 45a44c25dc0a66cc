// Writes LLVM's queries and their answers as the lines of a case file, for comparing, recording and tracing.
#ifndef LEGALGEN_LLVM_OBSERVER_H
#define LEGALGEN_LLVM_OBSERVER_H

#include "Rules.h"
#include "Selection.h"

#include "llvm/CodeGen/GlobalISel/LegalizerInfo.h"

namespace legalgen {

class CaseFile;

/// In each method, `Opcode` is the description's number for the query's opcode.
class Observer {
public:
  Observer(Selection Chosen, const Observation &Files);

  /// Whether `observeCxxAnswer` has a file to write to.
  bool needsCxxAnswers() const { return Disagreements || Record; }

  /// Records the answer of the C++ rules, and compares it with the description's.
  void observeCxxAnswer(uint32_t Opcode, const llvm::LegalityQuery &Asked,
                        const llvm::LegalizeActionStep &Answer) const;

  /// Traces the answer that LLVM acts on.
  void trace(uint32_t Opcode, const llvm::LegalityQuery &Asked, const llvm::LegalizeActionStep &Answer) const;

private:
  void compare(const lg_query &Query, const llvm::LegalizeActionStep &Answer) const;

  Selection Chosen;
  /// A comment that says how to choose the same features on the command line.
  std::string Heading;
  CaseFile *Disagreements;
  CaseFile *Record;
  CaseFile *Trace;
};

/// A case line with the place of the rule that gave the answer, such as `G_ADD s8 -> Lower  # toy.yaml:16`.
std::string explainAnswer(const Selection &Chosen, uint32_t Opcode, const llvm::LegalityQuery &Asked,
                          const llvm::LegalizeActionStep &Answer);

} // namespace legalgen

#endif
