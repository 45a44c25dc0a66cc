#include "backend.h"

#include "worker.h"

#include "llvm/CodeGen/MachineFrameInfo.h"
#include "llvm/CodeGen/MachineRegisterInfo.h"
#include "llvm/CodeGen/TargetLowering.h"
#include "llvm/CodeGen/TargetSubtargetInfo.h"
#include "llvm/IR/DIBuilder.h"
#include "llvm/MC/TargetRegistry.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/SourceMgr.h"
#include "llvm/Support/TargetSelect.h"

namespace driver {
// LLVM itself only warns about an unknown CPU or feature, and then ignores it.
static void requireKnownNames(const Target &Found, const Triple &Name, StringRef Cpu, StringRef Attributes) {
  std::unique_ptr<MCSubtargetInfo> Info(Found.createMCSubtargetInfo(Name, "", ""));
  if (!Cpu.empty() && !Info->isCPUStringValid(Cpu))
    giveUp("LLVM has no CPU \"" + Cpu.str() + "\" for " + Name.str());
  SmallVector<StringRef> Parts;
  Attributes.split(Parts, ',', -1, /*KeepEmpty=*/false);
  for (StringRef Part : Parts)
    if (none_of(Info->getAllProcessorFeatures(), [&](const auto &Known) { return Part.drop_front() == Known.Key; }))
      giveUp("LLVM has no feature \"" + Part.drop_front().str() + "\" for " + Name.str());
}

static TargetMachine *createMachine(const Triple &Name, StringRef Cpu, StringRef Attributes) {
  InitializeAllTargetInfos();
  InitializeAllTargets();
  InitializeAllTargetMCs();
  std::string Problem;
  const Target *Found = TargetRegistry::lookupTarget(Name, Problem);
  if (!Found)
    giveUp("this LLVM has no back end for the triple \"" + Name.str() + "\"");
  requireKnownNames(*Found, Name, Cpu, Attributes);
  return Found->createTargetMachine(Name, Cpu, Attributes, {}, std::nullopt, std::nullopt, CodeGenOptLevel::None);
}

static DISubprogram *createScope(Module &Unit) {
  DIBuilder Builder(Unit);
  DIFile *File = Builder.createFile("steps", "");
  return Builder.createFunction(File, "f", "f", File, 0, nullptr, 0);
}

/// Gives a borrowed back end the description's pointer sizes. A back end that the description names must match them.
static DataLayout layoutFor(const TargetMachine &Machine, const BackendChoice &Wanted) {
  DataLayout Own = Machine.createDataLayout();
  std::string Text = Own.getStringRepresentation();
  for (auto [Space, Bits] : Wanted.Pointers) {
    if (Own.getPointerSizeInBits(Space) == Bits)
      continue;
    if (!Wanted.IsBorrowed)
      giveUp(formatv("p{0} has {1} bits in the description, and {2} in LLVM's {3}", Space, Bits,
                     Own.getPointerSizeInBits(Space), Wanted.TripleName));
    Text += formatv("-p{0}:{1}:{2}", Space, Bits, PowerOf2Ceil(std::clamp(Bits, 8U, 64U)));
  }
  Expected<DataLayout> Layout = DataLayout::parse(Text);
  if (!Layout)
    giveUp("LLVM does not accept the description's pointers: " + toString(Layout.takeError()));
  return *Layout;
}

Backend::Backend(const BackendChoice &Wanted)
    : Unit("driver", Context),
      Machine(createMachine(Triple(Triple::normalize(Wanted.TripleName)), Wanted.Cpu, Wanted.Attributes)) {
  Unit.setTargetTriple(Machine->getTargetTriple());
  Unit.setDataLayout(layoutFor(*Machine, Wanted));
  Unit.getOrInsertGlobal("g", Type::getInt8Ty(Context));
  Shell = Function::Create(FunctionType::get(Type::getVoidTy(Context), false), Function::ExternalLinkage, "f", Unit);
  if (!subtarget().getLegalizerInfo())
    giveUp("LLVM's back end for " + Wanted.TripleName.str() + " has no GlobalISel legalizer");
  Functions = std::make_unique<MachineModuleInfo>(Machine.get());
  Names = std::make_unique<PerTargetMIParsingState>(subtarget());
  Scope = createScope(Unit);
  // The first lookup fills the table of instruction names. Doing it here saves every worker from doing it again.
  unsigned Opcode;
  Names->parseInstrName("G_ADD", Opcode);
}

unsigned Backend::vectorIndexBits() const {
  return subtarget().getTargetLowering()->getVectorIdxWidth(Unit.getDataLayout());
}

Expected<MachineFunction &> Backend::read(StringRef Body) {
  Functions->deleteMachineFunctionFor(*Shell);
  MachineFunction &MF = Functions->getOrCreateMachineFunction(*Shell);
  SourceMgr Sources;
  Sources.AddNewSourceBuffer(MemoryBuffer::getMemBuffer(Body, "", /*RequiresNullTerminator=*/false), SMLoc());
  SlotMapping Slots;
  PerFunctionMIParsingState State(MF, Sources, Slots, *Names);
  State.StackObjectSlots[0] = MF.getFrameInfo().CreateStackObject(8, Align(8), /*isSpillSlot=*/false);
  SMDiagnostic Problem;
  if (parseMachineBasicBlockDefinitions(State, Body, Problem) || parseMachineInstructions(State, Body, Problem))
    return createStringError(Problem.getMessage());
  MF.getRegInfo().freezeReservedRegs();
  if (std::optional<std::string> Complaint = complaintAbout(MF))
    return createStringError(*Complaint);
  return MF;
}

DebugLoc Backend::line(unsigned Number) { return DILocation::get(Context, Number, 0, Scope); }

std::optional<std::string> complaintAbout(const MachineFunction &MF) {
  std::string Report;
  raw_string_ostream Stream(Report);
  if (MF.verify(nullptr, nullptr, &Stream, /*AbortOnError=*/false))
    return std::nullopt;
  return StringRef(Report).split("*** Bad machine code: ").second.split(" ***").first.str();
}
} // namespace driver
