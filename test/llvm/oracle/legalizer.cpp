// The modes that compile IR and record the queries of LLVM's legalizer.
#include "isolation.h"
#include "modes.h"
#include "notation.h"

#include "llvm/ADT/StringSet.h"
#include "llvm/CodeGen/GlobalISel/GenericMachineInstrs.h"
#include "llvm/CodeGen/MachineRegisterInfo.h"
#include "llvm/IR/LegacyPassManager.h"
#include "llvm/IRReader/IRReader.h"
#include "llvm/Support/CommandLine.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/SourceMgr.h"

namespace oracle {
/// Receives each of the legalizer's queries, and returns the step that the legalizer is to take.
using Listener = function_ref<LegalizeActionStep(const MachineInstr &, LegalizeActionStep Answer)>;
static Listener ActiveListener;

// oracle.ts has the linker (--wrap) send calls of LegalizerInfo::getAction(instruction) to the
// second of these, and name the original as the first.
extern "C" LegalizeActionStep REAL_GET_ACTION(const LegalizerInfo *, const MachineInstr &, const MachineRegisterInfo &);
extern "C" LegalizeActionStep WRAP_GET_ACTION(const LegalizerInfo *Rules, const MachineInstr &Instruction,
                                              const MachineRegisterInfo &Registers) {
  return ActiveListener(Instruction, REAL_GET_ACTION(Rules, Instruction, Registers));
}

static OwnedQuery queryOf(const MachineInstr &Instruction) {
  const MachineRegisterInfo &Registers = Instruction.getMF()->getRegInfo();
  OwnedQuery Query{Instruction.getOpcode(), {}, {}};
  unsigned SeenIndices = 0;
  for (auto [Position, Operand] : enumerate(Instruction.getDesc().operands())) {
    if (!Operand.isGenericType() || SeenIndices & 1 << Operand.getGenericTypeIndex())
      continue;
    SeenIndices |= 1 << Operand.getGenericTypeIndex();
    // An unmerge has any number of results before its source.
    bool IsLast = isa<GUnmerge>(Instruction) && Operand.getGenericTypeIndex() == 1;
    unsigned Actual = IsLast ? Instruction.getNumOperands() - 1 : Position;
    Query.Types.push_back(Registers.getType(Instruction.getOperand(Actual).getReg()));
  }
  for (const MachineMemOperand *Memory : Instruction.memoperands())
    Query.Memory.emplace_back(*Memory);
  return Query;
}

/// Runs LLVM's code generation pipeline up to and including the legalizer.
class Pipeline {
public:
  explicit Pipeline(TargetMachine &Machine) : Machine(Machine) {
    const char *Options[] = {"oracle", "-global-isel", "-global-isel-abort=0", "-stop-after=legalizer"};
    cl::ParseCommandLineOptions(std::size(Options), Options);
    if (Machine.addPassesToEmitFile(Passes, Discarded, nullptr, CodeGenFileType::Null))
      fail("cannot set up the code generator");
  }

  void compile(MemoryBufferRef Source, Listener Listen) {
    SMDiagnostic Problem;
    std::unique_ptr<Module> Parsed = parseIR(Source, Problem, Context);
    if (!Parsed)
      fail(Source.getBufferIdentifier() + ": " + Problem.getMessage() + "\n" + Problem.getLineContents());
    Parsed->setTargetTriple(Machine.getTargetTriple());
    Parsed->setDataLayout(Machine.createDataLayout());
    // These function attributes would override the subtarget that was asked for.
    for (Function &Defined : *Parsed)
      for (StringRef Attribute : {"target-cpu", "target-features", "tune-cpu"})
        Defined.removeFnAttr(Attribute);
    ActiveListener = Listen;
    Passes.run(*Parsed);
  }

private:
  TargetMachine &Machine;
  LLVMContext Context;
  raw_null_ostream Discarded;
  legacy::PassManager Passes;
};

/// Prints the distinct cases of one module, and stops the legalizer if it loops.
class Survey {
public:
  Survey(const Notation &Text, StringSet<> &Printed) : Text(Text), Printed(Printed) {}

  LegalizeActionStep operator()(const MachineInstr &Instruction, LegalizeActionStep Answer) {
    const MachineFunction &Current = *Instruction.getMF();
    if (std::exchange(Entered, &Current.getFunction()) != &Current.getFunction())
      enter(Current);
    note(Instruction, Answer);
    return ++Repeats > MaxRepeats ? LegalizeActionStep(LegalizeActions::Unsupported, 0, LLT()) : Answer;
  }

private:
  static constexpr unsigned MaxRepeats = 5'000;

  // The legalizer leaves a function at its first failure, so ask about every instruction beforehand.
  void enter(const MachineFunction &Current) {
    SeenInFunction.clear();
    const LegalizerInfo *Rules = Current.getSubtarget().getLegalizerInfo();
    for (const MachineBasicBlock &Block : Current)
      for (const MachineInstr &Instruction : Block)
        if (isPreISelGenericOpcode(Instruction.getOpcode()) && !isa<GIntrinsic>(Instruction))
          note(Instruction, REAL_GET_ACTION(Rules, Instruction, Current.getRegInfo()));
  }

  void note(const MachineInstr &Instruction, LegalizeActionStep Answer) {
    std::string Case = Text.formatCase(queryOf(Instruction), Answer);
    if (!SeenInFunction.insert(Case).second)
      return;
    Repeats = 0;
    if (!Printed.insert(Case).second)
      return;
    renewTimeLimit();
    // Carrying out this very step may crash.
    outs() << Case << '\n';
    outs().flush();
  }

  const Notation &Text;
  StringSet<> &Printed;
  StringSet<> SeenInFunction;
  const Function *Entered = nullptr;
  /// Steps since the last query that was new to this function.
  unsigned Repeats = 0;
};

static std::unique_ptr<MemoryBuffer> readSource(StringRef Path) {
  ErrorOr<std::unique_ptr<MemoryBuffer>> Source = MemoryBuffer::getFileOrSTDIN(Path);
  if (!Source)
    fail(Path + ": " + Source.getError().message());
  return std::move(*Source);
}

void recordFile(const Backend &Target, StringRef Path) {
  Notation Text(Target.machine());
  Pipeline Compiler(Target.machine());
  Compiler.compile(*readSource(Path), [&](const MachineInstr &Asked, LegalizeActionStep Answer) {
    outs() << Text.formatCase(queryOf(Asked), Answer) << '\n';
    outs().flush();
    return Answer;
  });
}

void surveyFile(const Backend &Target, StringRef Path) {
  std::unique_ptr<MemoryBuffer> Source = readSource(Path);
  SmallVector<StringRef> Modules;
  Source->getBuffer().split(Modules, "\n; -----\n");
  Notation Text(Target.machine());
  Pipeline Compiler(Target.machine());
  StringSet<> Printed;
  runIsolated(
      Modules.size(),
      [&](size_t I) {
        // The parser needs its own copy of the text, with a null byte at the end.
        Compiler.compile(*MemoryBuffer::getMemBufferCopy(Modules[I], Path), Survey(Text, Printed));
      },
      [](size_t I, StringRef Reason) { outs() << "# unfinished (" << Reason << "): module " << I << '\n'; });
}
} // namespace oracle
