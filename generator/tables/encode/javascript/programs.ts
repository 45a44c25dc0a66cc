// Turns the graph's computed values and recipes into programs: calls of runtime/arithmetic.ts.
import type { arithmetic } from "legalgen/runtime";
import { FIELD_ELEMENT, FIRST_PROGRAM, RECORD_LENGTH } from "../../../../runtime/format.js";
import { IMMEDIATE_0, MEMORY } from "../../../core/expr.js";
import { memoized, Numbering } from "../../../support/collections.js";
import { RECORD_FIELDS } from "../../fields.js";
import { operationsFor } from "../../plan/evaluate.js";
import { ELEMENT_PARTS, ownerOf } from "../../plan/recipes.js";
import type { PlainType, TableValue } from "../../target-tables.js";

/** An argument is a number, or the result of an earlier call of the same program. */
export interface Call {
  readonly callee: keyof typeof arithmetic;
  readonly args: readonly (number | { readonly result: number })[];
}
export type Argument = Call["args"][number];

/** The last call gives the program's result. */
export type Calls = readonly Call[];

/** The memory operand stands after the opcode's types, at `memoryPosition`. */
export const positionOf = (operand: number, memoryPosition: number): number =>
  operand === MEMORY ? memoryPosition : operand;

export const sourceAt = (operand: number, field: number, memoryPosition: number): number =>
  positionOf(operand, memoryPosition) * RECORD_LENGTH + field;

class ProgramBuilder {
  readonly calls = new Numbering<Call>();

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

  value(root: number): Argument {
    for (const index of operationsFor(this.values, [root])) this.translate(index);
    return this.translate(root);
  }

  private readonly translate: (index: number) => Argument = memoized((index: number) => {
    const value = this.values[index]!;
    if (value.op === "constant") return value.value;
    if (value.op !== "field") return this.call(value.op, ...value.args.map(this.translate));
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
  });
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
      const owner = ownerOf(this.values, recipe, ...ELEMENT_PARTS);
      const element =
        owner === undefined
          ? program.call("element", ...ELEMENT_PARTS.map((part) => program.value(recipe[part])))
          : program.field(owner, FIELD_ELEMENT);
      program.call("type", program.value(recipe.count), element);
    });
  }
}
