// Collects the Legal instructions. It folds operations on zero, reuses an identical earlier instruction, and removes dead code.
import type { Instruction, IrValue } from "./ir.js";
import { namer } from "./ir.js";

export class LegalBlock {
  readonly replacements = new Map<IrValue, IrValue>();
  private readonly instructions = new Map<string, Instruction>();
  private readonly zeros = new Set<IrValue>();
  private readonly name = namer();

  replace(results: readonly IrValue[], values: readonly IrValue[]): void {
    for (const [index, result] of results.entries()) this.replacements.set(result, values[index]!);
  }

  /** The result of an operation with a zero input, if it needs no instruction. Narrowing produces many such operations. */
  private knownResult({ opcode, inputs }: Instruction): IrValue | undefined {
    const zeroAt = inputs.findIndex((input) => this.zeros.has(input));
    if (zeroAt < 0) return undefined;
    if (opcode === "G_AND" || opcode === "G_MUL") return inputs[zeroAt];
    return ["G_ADD", "G_OR", "G_XOR"].includes(opcode) ? inputs[1 - zeroAt] : undefined;
  }

  append(instruction: Instruction): void {
    const { opcode, results, inputs, immediate } = instruction;
    if (opcode === "G_CONSTANT" && immediate === 0n) this.zeros.add(results[0]!);
    const known = this.knownResult(instruction);
    const constant = Object.is(immediate, -0) ? "-0" : immediate;
    const key = [opcode, results.map(({ type }) => type), inputs.map(this.name), constant].join(" ");
    const earlier = this.instructions.get(key);
    if (known) this.replace(results, [known]);
    else if (earlier) this.replace(results, earlier.results);
    else this.instructions.set(key, instruction);
  }

  liveInstructions(): Instruction[] {
    const needed = new Set<IrValue>();
    const live: Instruction[] = [];
    for (const instruction of [...this.instructions.values()].reverse()) {
      if (instruction.opcode !== "RETURN" && !instruction.results.some((value) => needed.has(value)))
        continue;
      live.push(instruction);
      for (const input of instruction.inputs) needed.add(input);
    }
    return live.reverse();
  }
}
