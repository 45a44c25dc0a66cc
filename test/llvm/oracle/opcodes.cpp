// Lists the generic opcodes with their operands.
#include "modes.h"
#include "notation.h"

#include "llvm/MC/MCInstrInfo.h"

namespace oracle {
void printOpcodes(const Backend &Target) {
  const MCInstrInfo &Instructions = *Target.machine().getMCInstrInfo();
  for (unsigned Opcode : genericOpcodes()) {
    const MCInstrDesc &Instruction = Instructions.get(Opcode);
    outs() << Instructions.getName(Opcode) << " defs=" << Instruction.getNumDefs();
    for (const MCOperandInfo &Operand : Instruction.operands()) {
      if (Operand.isGenericType())
        outs() << " type" << Operand.getGenericTypeIndex();
      else
        outs() << (Operand.isGenericImm() ? " imm" : " other");
    }
    outs() << (Instruction.isVariadic() ? " variadic" : "") << (Instruction.mayLoad() ? " loads" : "")
           << (Instruction.mayStore() ? " stores" : "") << '\n';
  }
}
} // namespace oracle
