// Gives the programs of a module's graph as text, or as functions for a module in memory.
import { arithmetic, type Program } from "legalgen/runtime";
import type { Argument, Call, Calls } from "../../tables/encode/javascript/programs.js";

/** What the module calls `runtime.arithmetic`. */
export const ARITHMETIC = "calc";

/** A call that is used once stands inside its user, up to this length. */
const LONGEST_NESTED = 100;

export function printProgram(calls: Calls): string {
  const uses = calls.map(() => 0);
  for (const { args } of calls) for (const arg of args) if (typeof arg === "object") uses[arg.result]!++;
  const statements: string[] = [];
  const texts: string[] = [];
  for (const [index, { callee, args }] of calls.entries()) {
    const text = `${ARITHMETIC}.${callee}(${args.map((arg) => (typeof arg === "object" ? texts[arg.result] : arg)).join(", ")})`;
    const isNested = uses[index] === 0 || (uses[index] === 1 && text.length <= LONGEST_NESTED);
    texts.push(isNested ? text : `v${statements.length}`);
    if (!isNested) statements.push(`const ${texts[index]} = ${text};`);
  }
  return statements.length > 0
    ? `() => { ${statements.join(" ")} return ${texts.at(-1)}; }`
    : `() => ${texts.at(-1)}`;
}

export function instantiateProgram(calls: Calls): Program {
  // The calls' results, and after them the numbers among their arguments.
  const slots = calls.map(() => 0);
  const slotOf = (arg: Argument = 0) => (typeof arg === "object" ? arg.result : slots.push(arg) - 1);
  const functions = { ...arithmetic } as Record<Call["callee"], (x: number, y: number, z: number) => number>;
  const steps = calls.map(({ callee, args }) => ({
    operate: functions[callee],
    x: slotOf(args[0]),
    y: slotOf(args[1]),
    z: slotOf(args[2]),
  }));
  return () => {
    for (let index = 0; index < steps.length; index++) {
      const { operate, x, y, z } = steps[index]!;
      slots[index] = operate(slots[x]!, slots[y]!, slots[z]!);
    }
    return slots[steps.length - 1]! | 0;
  };
}
