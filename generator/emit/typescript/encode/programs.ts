// Turns the graph's computed values and recipes into programs: calls of runtime/arithmetic.ts, as text and as functions.
import { arithmetic, type Program } from "legalgen/runtime";
import { FIELD_ELEMENT, FIRST_PROGRAM, RECORD_LENGTH } from "../../../../runtime/format.js";
import { IMMEDIATE_0, MEMORY } from "../../../core/expr.js";
import { Numbering } from "../../../support/collections.js";
import { RECORD_FIELDS } from "../../../tables/fields.js";
import { ownerOf } from "../../../tables/relatives.js";
import type { PlainType, TableValue } from "../../../tables/target-tables.js";

/** What the module calls `runtime.arithmetic`. */
export const ARITHMETIC = "calc";

/** An argument is a number, or the result of an earlier call of the same program. */
interface Call {
  readonly callee: keyof typeof arithmetic;
  readonly args: readonly (number | { readonly result: number })[];
}
type Argument = Call["args"][number];

/** The last call gives the program's result. */
export type Calls = readonly Call[];

/** The memory operand stands after the opcode's types, at `memoryPosition`. */
export const positionOf = (operand: number, memoryPosition: number): number =>
  operand === MEMORY ? memoryPosition : operand;

export const sourceAt = (operand: number, field: number, memoryPosition: number): number =>
  positionOf(operand, memoryPosition) * RECORD_LENGTH + field;

class ProgramBuilder {
  readonly calls = new Numbering<Call>();
  private readonly computed = new Map<number, Argument>();

  constructor(
    private readonly values: readonly TableValue[],
    private readonly memoryPosition: number,
  ) {}

  call(callee: Call["callee"], ...args: Argument[]): Argument {
    return { result: this.calls.indexOf({ callee, args }) };
  }

  field(operand: number, field: number): Argument {
    return this.call("field", sourceAt(operand, field, this.memoryPosition));
  }

  /** Works from the lowest index up, since a long list of alternatives is too deep for recursion. */
  value(root: number): Argument {
    const needed = new Set([root]);
    for (const index of needed) {
      const value = this.values[index]!;
      if ("args" in value) for (const arg of value.args) needed.add(arg);
    }
    for (const index of [...needed].sort((a, b) => a - b))
      this.computed.set(index, this.translate(this.values[index]!));
    return this.computed.get(root)!;
  }

  private translate(value: TableValue): Argument {
    if (value.op === "constant") return value.value;
    if (value.op !== "field") return this.call(value.op, ...value.args.map((arg) => this.computed.get(arg)!));
    const { operand, field } = value;
    if (field === "value") return this.call("immediate", operand - IMMEDIATE_0);
    // The record's size stops at KEY_LIMIT, so arithmetic needs the product itself.
    if (field === "size")
      return this.call(
        "multiply",
        this.field(operand, RECORD_FIELDS.lanes),
        this.field(operand, RECORD_FIELDS.bits),
      );
    return this.field(operand, RECORD_FIELDS[field]);
  }
}

export class ProgramList {
  private readonly programs = new Numbering<Calls>();
  private readonly indices = new Map<string, number>();

  constructor(private readonly values: readonly TableValue[]) {}

  get items(): readonly Calls[] {
    return this.programs.items;
  }

  private indexOf(what: unknown, memoryPosition: number, build: (program: ProgramBuilder) => void): number {
    const text = JSON.stringify([what, memoryPosition]);
    if (!this.indices.has(text)) {
      const program = new ProgramBuilder(this.values, memoryPosition);
      build(program);
      this.indices.set(text, this.programs.indexOf(program.calls.items));
    }
    return this.indices.get(text)!;
  }

  sourceOf(index: number, memoryPosition: number): number {
    const value = this.values[index]!;
    if (value.op === "field" && value.field !== "value")
      return sourceAt(value.operand, RECORD_FIELDS[value.field], memoryPosition);
    return (
      FIRST_PROGRAM +
      this.indexOf(index, memoryPosition, (program) => program.call("key", program.value(index)))
    );
  }

  indexOfRecipe(recipe: PlainType, memoryPosition: number): number {
    return this.indexOf(recipe, memoryPosition, (program) => {
      const owner = ownerOf(this.values, recipe, "kind", "bits", "addressSpace");
      const element =
        owner === undefined
          ? program.call(
              "element",
              ...[recipe.kind, recipe.bits, recipe.addressSpace].map((part) => program.value(part)),
            )
          : program.field(owner, FIELD_ELEMENT);
      program.call("type", program.value(recipe.count), element);
    });
  }
}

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
