// Writes what the comparing and recording modes see.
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

/// Each line is appended at once and whole. So a crash loses none, and the jobs of a parallel build can share a file.
class CaseFile {
public:
  /// Null for an empty path. All subtargets and threads that name a file get the same object.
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

  /// The heading is written only if it is not the last one written.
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

/// Room for any query or step of LLVM's opcodes.
constexpr size_t LongestText = 256;

Observer::Observer(Selection Chosen, const Observation &Files)
    : Chosen(Chosen), Disagreements(CaseFile::at(Files.CompareTo)), Trace(CaseFile::at(Files.RecordTo)) {
  SmallVector<StringRef> Names;
  for (auto [Index, IsOn] : enumerate(Chosen.Features))
    if (IsOn)
      Names.push_back(Chosen.Target.tables->feature_names[Index]);
  Heading = std::string("# ") + Chosen.Target.name + " --features " + (Names.empty() ? "''" : join(Names, ",")) + "\n";
  // So that a run without disagreements can be told from one in which nothing was compared.
  if (Disagreements)
    Disagreements->write(Heading, "", /*OnlyOnce=*/true);
}

std::string Observer::format(lg_step Step) const {
  char Text[LongestText];
  lg_format_step(Chosen.Target.tables, Chosen.Features.data(), Step, Text, sizeof Text);
  return Text;
}

/// What the notation cannot say becomes a comment, so that the file can still be read.
std::string Observer::formatCase(const lg_query &Query, const LegalizeActionStep &Answer) const {
  char Text[LongestText];
  lg_format_query(Chosen.Target.tables, Chosen.Features.data(), &Query, Text, sizeof Text);
  lg_query Reread;
  bool IsCase = lg_parse_query(Chosen.Target.tables, Chosen.Features.data(), Text, &Reread) &&
                toLLT(toType(Answer.NewType)) == Answer.NewType;
  return (Twine(IsCase ? "" : "# ") + Text + " -> " + format(toStep(Answer))).str();
}

lg_step Observer::search(const lg_tables &Tables, const lg_query &Query) const {
  return lg_search(&Tables, Chosen.rootOf(Tables, Query.opcode), &Query);
}

void Observer::compare(const lg_query &Query, const LegalizeActionStep &Answer) const {
  const lg_llvm_target &Target = Chosen.Target;
  lg_step Ours = search(*Target.tables, Query);
  LegalizeActionStep Converted = toLLVMStep(Ours);
  // Size tables name a type with every action, and rules do not. Only that of a step up to Lower has any effect.
  if (Converted == Answer || (Converted.Action == Answer.Action && Answer.Action > LegalizeActions::Lower))
    return;

  const lg_opcode_info &Opcode = Target.tables->opcodes[Query.opcode];
  std::string Line = std::string("# ") + Opcode.name + " has no entry, and keeps its C++ rules";
  if (Opcode.is_described) {
    lg_type Rule = search(*Target.deciding_rules, Query).new_type;
    const char *Place = Rule == LG_NO_TYPE ? Target.name : Target.places[LG_ELEMENT_SIZE(Rule) - 1];
    Line = formatCase(Query, Answer) + "  # " + Place + " answers " + format(Ours);
    if (is_contained(Query.types, MissingType))
      Line += "; LLVM left a type out";
  }
  Disagreements->write(Heading, Line + "\n", /*OnlyOnce=*/true);
}

void Observer::observe(uint32_t Opcode, const LegalityQuery &Asked, const LegalizeActionStep &Answer) const {
  lg_query Query = toQuery(Asked, Opcode, Chosen.Target.tables->opcodes[Opcode].type_count);
  if (Trace)
    Trace->write(Heading, formatCase(Query, Answer) + "\n");
  if (Disagreements)
    compare(Query, Answer);
}

} // namespace legalgen
