// Collects the Legal instructions, without those that repeat an earlier one or that nothing needs.
import type { Instruction, Value } from "./ir.js";
import { namer } from "./print.js";

export class Block {
  readonly replacements = new Map<Value, Value>();
  private readonly instructions = new Map<string, Instruction>();
  private readonly name = namer();

  replace(results: readonly Value[], values: readonly Value[]): void {
    for (const [index, result] of results.entries()) this.replacements.set(result, values[index]!);
  }

  append(instruction: Instruction): void {
    const { opcode, results, inputs, immediate } = instruction;
    const constant = Object.is(immediate, -0) ? "-0" : immediate;
    const key = [opcode, results.map(({ type }) => type), inputs.map(this.name), constant].join(" ");
    const earlier = this.instructions.get(key);
    if (earlier) this.replace(results, earlier.results);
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
