// Collects the Legal instructions, without those that do nothing, repeat an earlier one or are not needed.
import type { Instruction, Value } from "./ir.js";
import { namer } from "./print.js";

export class Block {
  readonly replacements = new Map<Value, Value>();
  private readonly instructions = new Map<string, Instruction>();
  private readonly zeros = new Set<Value>();
  private readonly name = namer();

  replace(results: readonly Value[], values: readonly Value[]): void {
    for (const [index, result] of results.entries()) this.replacements.set(result, values[index]!);
  }

  /** Narrowing leaves many parts that are 0. */
  private knownResult({ opcode, inputs }: Instruction): Value | undefined {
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
    const needed = new Set<Value>();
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
