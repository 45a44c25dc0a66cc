// The modes that read queries as text and pass them to getAction.
#include "isolation.h"
#include "modes.h"
#include "notation.h"

#include "llvm/Support/Format.h"

#include <chrono>
#include <deque>

namespace oracle {
void answerQueries(const Backend &Target) {
  Notation Text(Target.machine());
  const LegalizerInfo &Rules = *Target.subtarget().getLegalizerInfo();
  std::vector<OwnedQuery> Queries;
  for (const std::string &Line : readQuestions())
    Queries.push_back(Text.parseQuery(Line));
  runIsolated(
      Queries.size(),
      [&](size_t I) { outs() << Text.formatCase(Queries[I], Rules.getAction(Queries[I].view())) << '\n'; },
      [&](size_t I, StringRef Reason) {
        outs() << "# unanswered (" << Reason << "): " << Text.formatQuery(Queries[I]) << '\n';
      });
}

void timeQueries(const Backend &Target) {
  constexpr unsigned Rounds = 21;
  Notation Text(Target.machine());
  const LegalizerInfo &Rules = *Target.subtarget().getLegalizerInfo();

  // Equal queries share storage, because in a real compiler the operands are in the processor's cache.
  std::deque<OwnedQuery> Operands;
  std::deque<LegalityQuery> Distinct;
  StringMap<const LegalityQuery *> ByLine;
  std::vector<const LegalityQuery *> Sequence;
  for (const std::string &Line : readQuestions()) {
    const LegalityQuery *&Query = ByLine[Line];
    if (!Query)
      Query = &Distinct.emplace_back(Operands.emplace_back(Text.parseQuery(Line)).view());
    Sequence.push_back(Query);
  }
  if (Sequence.empty())
    fail("no queries on standard input");

  std::vector<double> Nanoseconds;
  uint64_t Checksum = 0;
  while (Nanoseconds.size() < Rounds) {
    auto Start = std::chrono::steady_clock::now();
    for (const LegalityQuery *Query : Sequence)
      Checksum += Rules.getAction(*Query).Action;
    std::chrono::duration<double, std::nano> Elapsed = std::chrono::steady_clock::now() - Start;
    Nanoseconds.push_back(Elapsed.count() / Sequence.size());
  }
  sort(Nanoseconds);
  outs() << format("%.2f", Nanoseconds[Rounds / 2]) << " ns/query (median of " << Rounds << " rounds, "
         << Sequence.size() << " queries, checksum " << Checksum << ")\n";
}
} // namespace oracle
