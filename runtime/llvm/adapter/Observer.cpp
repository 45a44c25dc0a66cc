#include "Observer.h"

#include "Conversions.h"
#include "legalgen/parse.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSet.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/raw_ostream.h"

#include <map>
#include <mutex>

using namespace llvm;

namespace legalgen {

/// Appends each line in one unbuffered write, so a crash loses no line and parallel compilations can share a file.
class CaseFile {
public:
  /// Returns null for an empty path. All subtargets and threads that name the same file share one object.
  static CaseFile *at(const std::string &Path) {
    static std::mutex Lock;
    static std::map<std::string, CaseFile> Files;
    std::lock_guard<std::mutex> Guard(Lock);
    return Path.empty() ? nullptr : &Files.try_emplace(Path, Path).first->second;
  }

  explicit CaseFile(const std::string &Path) {
    if (Path == "-")
      return;
    std::error_code Error;
    File.emplace(Path, Error, sys::fs::OF_Append);
    if (Error)
      reportFatalUsageError("legalgen: cannot write to " + Twine(Path) + ": " + Error.message());
    File->SetUnbuffered();
  }

  /// Writes the heading before the line, unless the previous line had the same heading.
  void write(const std::string &Heading, const std::string &Line, bool OnlyOnce = false) {
    std::lock_guard<std::mutex> Guard(Lock);
    if (OnlyOnce && !Written.insert(Heading + Line).second)
      return;
    (File ? *File : errs()) << (Heading == LastHeading ? Line : Heading + Line);
    LastHeading = Heading;
  }

private:
  std::mutex Lock;
  std::optional<raw_fd_ostream> File;
  std::string LastHeading;
  StringSet<> Written;
};

/// Room for the text of any query or step of LLVM's opcodes.
constexpr size_t LongestText = 256;

static std::string formatStep(const Selection &Chosen, lg_step Step) {
  char Text[LongestText];
  lg_format_step(Chosen.Target.tables, Chosen.Features.data(), Step, Text, sizeof Text);
  return Text;
}

/// A case that the notation cannot express becomes a comment, so that `legalgen test` can still read the file.
static std::string formatCase(const Selection &Chosen, const lg_query &Query, const LegalizeActionStep &Answer) {
  char Text[LongestText];
  lg_format_query(Chosen.Target.tables, Chosen.Features.data(), &Query, Text, sizeof Text);
  lg_query Reread;
  bool IsCase = lg_parse_query(Chosen.Target.tables, Chosen.Features.data(), Text, &Reread) &&
                toLLT(toType(Answer.NewType)) == Answer.NewType;
  return (Twine(IsCase ? "" : "# ") + Text + " -> " + formatStep(Chosen, toStep(Answer))).str();
}

static lg_step search(const Selection &Chosen, const lg_tables &Tables, const lg_query &Query) {
  return lg_search(&Tables, Chosen.rootOf(Tables, Query.opcode), &Query);
}

/// The `FILE:LINE` of the rule that decides the query, or the target's name if no rule matches.
static const char *placeOfRule(const Selection &Chosen, const lg_query &Query) {
  lg_type Rule = search(Chosen, *Chosen.Target.deciding_rules, Query).new_type;
  return Rule == LG_NO_TYPE ? Chosen.Target.name : Chosen.Target.places[LG_ELEMENT_SIZE(Rule) - 1];
}

std::string explainAnswer(const Selection &Chosen, uint32_t Opcode, const LegalityQuery &Asked,
                          const LegalizeActionStep &Answer) {
  const lg_opcode_info &Info = Chosen.Target.tables->opcodes[Opcode];
  lg_query Query = toQuery(Asked, Opcode, Info.type_count);
  return formatCase(Chosen, Query, Answer) + "  # " +
         (Info.is_described ? placeOfRule(Chosen, Query) : "the C++ rules");
}

Observer::Observer(Selection Chosen, const Observation &Files)
    : Chosen(Chosen), Disagreements(CaseFile::at(Files.CompareTo)), Record(CaseFile::at(Files.RecordTo)),
      Trace(CaseFile::at(Files.TraceTo)) {
  SmallVector<StringRef> Names;
  for (auto [Index, IsOn] : enumerate(Chosen.Features))
    if (IsOn)
      Names.push_back(Chosen.Target.tables->feature_names[Index]);
  Heading = std::string("# ") + Chosen.Target.name + " --features " + (Names.empty() ? "''" : join(Names, ",")) + "\n";
  // The heading alone tells a run with no disagreement from a run in which nothing was compared.
  if (Disagreements)
    Disagreements->write(Heading, "", /*OnlyOnce=*/true);
}

void Observer::compare(const lg_query &Query, const LegalizeActionStep &Answer) const {
  lg_step Described = search(Chosen, *Chosen.Target.tables, Query);
  LegalizeActionStep Converted = toLLVMStep(Described);
  // LLVM ignores the new type of Libcall, Custom and the refusals. Size tables give one there and rules do not.
  if (Converted == Answer || (Converted.Action == Answer.Action && Answer.Action > LegalizeActions::Lower))
    return;

  const lg_opcode_info &Opcode = Chosen.Target.tables->opcodes[Query.opcode];
  std::string Line = std::string("# ") + Opcode.name + " has no entry, and keeps its C++ rules";
  if (Opcode.is_described) {
    Line = formatCase(Chosen, Query, Answer) + "  # " + placeOfRule(Chosen, Query) + " answers " +
           formatStep(Chosen, Described);
    if (is_contained(Query.types, MissingType))
      Line += "; LLVM left a type out";
  }
  Disagreements->write(Heading, Line + "\n", /*OnlyOnce=*/true);
}

void Observer::observeCxxAnswer(uint32_t Opcode, const LegalityQuery &Asked, const LegalizeActionStep &Answer) const {
  lg_query Query = toQuery(Asked, Opcode, Chosen.Target.tables->opcodes[Opcode].type_count);
  if (Record)
    Record->write(Heading, formatCase(Chosen, Query, Answer) + "\n");
  if (Disagreements)
    compare(Query, Answer);
}

void Observer::trace(uint32_t Opcode, const LegalityQuery &Asked, const LegalizeActionStep &Answer) const {
  if (Trace)
    Trace->write(Heading, explainAnswer(Chosen, Opcode, Asked, Answer) + "\n");
}

} // namespace legalgen
