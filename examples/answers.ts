// npm start: asks a generated module what RV64 does with a few instructions.
import {
  formatStep,
  getAction,
  memory,
  Opcode,
  pointer,
  type Step,
  scalar,
} from "../generated/riscv.rv64gc.js";

const show = (what: string, step: Step) => console.log(`${what.padEnd(24)}${formatStep(step)}`);

console.log("\nRISC-V, rv64gc:");
show("add of 64 bits", getAction(Opcode.G_ADD, scalar(64)));
show("add of 17 bits", getAction(Opcode.G_ADD, scalar(17)));
show("division of 128 bits", getAction(Opcode.G_SDIV, scalar(128)));
show("aligned load of 32 bits", getAction(Opcode.G_LOAD, scalar(32), pointer(0), memory(scalar(32), 32)));
show("the same, unaligned", getAction(Opcode.G_LOAD, scalar(32), pointer(0), memory(scalar(32), 8)));
