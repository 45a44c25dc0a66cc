// Lists the register file: registers, sub-register indices, classes, and the sets with a role.
#include "modes.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/CodeGen/MachineFunction.h"
#include "llvm/CodeGen/MachineModuleInfo.h"
#include "llvm/CodeGen/TargetRegisterInfo.h"
#include "llvm/CodeGen/ValueTypes.h"

namespace oracle {
template <typename Range> static std::string listRegisters(const TargetRegisterInfo &Info, Range &&Registers) {
  std::vector<StringRef> Names;
  for (unsigned Number : Registers)
    Names.push_back(Info.getName(Number));
  return join(Names, ",");
}

// LLVM gives sizes only to classes, and a register can also be in a narrower class, as XMM0 is in FR32.
static uint64_t widestClassBits(const TargetRegisterInfo &Info, MCRegister Member) {
  uint64_t Bits = 0;
  for (const TargetRegisterClass *Class : Info.regclasses())
    if (Class->contains(Member))
      Bits = std::max(Bits, Info.getRegSizeInBits(*Class).getKnownMinValue());
  return Bits;
}

static void printRegister(const TargetRegisterInfo &Info, MCRegister Whole) {
  std::vector<StringRef> Indices;
  for (MCPhysReg Part : Info.subregs(Whole)) {
    unsigned Index = Info.getSubRegIndex(Whole, Part);
    Indices.push_back(Index ? Info.getSubRegIndexName(Index) : "-");
  }
  std::vector<unsigned> Overlapping;
  for (MCRegAliasIterator Other(Whole, &Info, /*IncludeSelf=*/false); Other.isValid(); ++Other)
    Overlapping.push_back((*Other).id());
  outs() << "register " << Info.getName(Whole) << " encoding=" << Info.getEncodingValue(Whole)
         << " dwarf=" << Info.getDwarfRegNum(Whole, /*isEH=*/false)
         << " parts=" << listRegisters(Info, Info.subregs(Whole)) << " indices=" << join(Indices, ",")
         << " bits=" << widestClassBits(Info, Whole) << " overlaps=" << listRegisters(Info, Overlapping) << '\n';
}

static void printSubRegisterIndex(const TargetRegisterInfo &Info, unsigned Index) {
  // Signed, because LLVM stores -1 in 16 bits for a part that is not contiguous or has no known size.
  outs() << "index " << Info.getSubRegIndexName(Index) << " offset=" << int16_t(Info.getSubRegIdxOffset(Index))
         << " bits=" << int16_t(Info.getSubRegIdxSize(Index)) << '\n';
}

static void printClass(const TargetRegisterInfo &Info, const TargetRegisterClass &Class, const MachineFunction &Plain) {
  std::vector<std::string> Types;
  for (auto Type = Info.legalclasstypes_begin(Class); *Type != MVT::Other; ++Type)
    Types.push_back(EVT(*Type).getEVTString());
  outs() << "class " << Info.getRegClassName(&Class) << " bits=" << Info.getRegSizeInBits(Class).getKnownMinValue()
         << " members=" << listRegisters(Info, Class) << " spillBits=" << Info.getSpillSize(Class) * 8
         << " spillAlignBits=" << Info.getSpillAlign(Class).value() * 8 << " types=" << join(Types, ",")
         << " allocatable=" << Class.isAllocatable()
         << " order=" << listRegisters(Info, Class.getRawAllocationOrder(Plain)) << '\n';
}

void printRegisters(const Backend &Target) {
  const TargetRegisterInfo &Info = *Target.subtarget().getRegisterInfo();
  MachineModuleInfo Functions(&Target.machine());
  const MachineFunction &Plain = Functions.getOrCreateMachineFunction(Target.plainFunction());

  for (unsigned Number = 1; Number < Info.getNumRegs(); ++Number)
    printRegister(Info, Number);
  for (unsigned Index = 1; Index < Info.getNumSubRegIndices(); ++Index)
    printSubRegisterIndex(Info, Index);
  for (const TargetRegisterClass *Class : Info.regclasses())
    printClass(Info, *Class, Plain);

  BitVector Reserved = Info.getReservedRegs(Plain);
  std::vector<unsigned> CalleeSaved;
  for (const MCPhysReg *Saved = Info.getCalleeSavedRegs(&Plain); *Saved; ++Saved)
    CalleeSaved.push_back(*Saved);
  outs() << "set reserved members=" << listRegisters(Info, Reserved.set_bits()) << '\n'
         << "set calleeSaved members=" << listRegisters(Info, CalleeSaved) << '\n';
}
} // namespace oracle
