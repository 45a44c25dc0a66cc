// Encodes the graph's values and recipes as programs. See runtime/format.ts for the result.
import { makeStep } from "legalgen/runtime";
import * as format from "../../../../runtime/format.js";
import { MEMORY } from "../../../core/expr.js";
import { RECORD_FIELDS } from "../../../tables/fields.js";
import { stepFromPlain, typeFromPlain } from "../../../tables/plain.js";
import type {
  PlainType,
  TableField,
  TableLeaf,
  TableOperator,
  TableValue,
} from "../../../tables/target-tables.js";
import { StepList } from "./step-list.js";

const OPERATORS: Record<TableOperator, number> = {
  add: format.OP_ADD,
  subtract: format.OP_SUBTRACT,
  multiply: format.OP_MULTIPLY,
  divide: format.OP_DIVIDE,
  remainder: format.OP_REMAINDER,
  less: format.OP_LESS,
  equal: format.OP_EQUAL,
  select: format.OP_SELECT,
  nextPow2: format.OP_NEXT_POW2,
  exp2: format.OP_EXP2,
};

/** The memory operand stands after the opcode's types, at `memoryPosition`. */
const fieldAt = (operand: number, field: number, memoryPosition: number) =>
  (operand === MEMORY ? memoryPosition : operand) * format.RECORD_LENGTH + field;

export class CodeWriter {
  readonly code: number[] = new Array(format.FIRST_CODE).fill(0);
  /** The first contents of the programs' registers: their constants, and temporaries that they share. */
  readonly registers: number[] = [];
  readonly steps = new StepList();
  private readonly constants = new Map<number, number>();
  private readonly temporaries: number[] = [];
  private readonly offsets = new Map<string, number>();

  constructor(private readonly values: readonly TableValue[]) {}

  private append(words: readonly number[]): number {
    const text = words.join();
    if (!this.offsets.has(text)) {
      this.offsets.set(text, this.code.length);
      for (const word of words) this.code.push(word);
    }
    return this.offsets.get(text)!;
  }

  /** The program that computes one value, or the element whose kind, bits and address space are three values. */
  private program(results: readonly number[], memoryPosition: number): number {
    const words = [0];
    const computed = new Map<number, number>();
    const emit = (operator: number, [x = 0, y = 0, z = 0]: readonly number[]) => {
      const ordinal = words[0]!++;
      this.temporaries[ordinal] ??= this.registers.push(0) - 1;
      words.push(operator, this.temporaries[ordinal], x, y, z);
      return this.temporaries[ordinal];
    };
    const load = (operand: number, field: TableField): number =>
      // The record's size stops at KEY_LIMIT, so arithmetic needs the product itself.
      field === "size"
        ? emit(format.OP_MULTIPLY, [load(operand, "lanes"), load(operand, "bits")])
        : emit(format.OP_LOAD, [fieldAt(operand, RECORD_FIELDS[field], memoryPosition)]);
    const registerOf = (index: number): number => {
      const value = this.values[index]!;
      if (value.op === "constant") {
        if (!this.constants.has(index)) this.constants.set(index, this.registers.push(value.value) - 1);
        return this.constants.get(index)!;
      }
      if (!computed.has(index)) {
        computed.set(
          index,
          value.op === "field"
            ? load(value.operand, value.field)
            : emit(OPERATORS[value.op], value.args.map(registerOf)),
        );
      }
      return computed.get(index)!;
    };
    const inputs = results.map(registerOf);
    if (results.length > 1) emit(format.OP_ELEMENT, inputs);
    return this.append(words);
  }

  /** The place of a field, or the offset of a program. */
  value(index: number, memoryPosition: number): number {
    const value = this.values[index]!;
    return value.op === "field"
      ? fieldAt(value.operand, RECORD_FIELDS[value.field], memoryPosition)
      : this.program([index], memoryPosition);
  }

  /** The operand of which the recipe takes all these parts unchanged. */
  private ownerOf(recipe: PlainType, parts: readonly (keyof PlainType)[]): number | undefined {
    const [owner, ...rest] = parts.map((part) => {
      const value = this.values[recipe[part]]!;
      return value.op === "field" && value.field === part ? value.operand : undefined;
    });
    return rest.every((each) => each === owner) ? owner : undefined;
  }

  private recipeWords(recipe: PlainType, memoryPosition: number): [count: number, element: number] {
    const whole = this.ownerOf(recipe, ["count", "kind", "bits", "addressSpace"]);
    if (whole !== undefined) return [~1, fieldAt(whole, format.FIELD_TYPE, memoryPosition)];
    const written = this.values[recipe.count]!;
    const count = written.op === "constant" ? ~written.value : this.value(recipe.count, memoryPosition);
    const owner = this.ownerOf(recipe, ["kind", "bits", "addressSpace"]);
    if (owner !== undefined) return [count, fieldAt(owner, format.FIELD_ELEMENT, memoryPosition)];
    const parts = [recipe.kind, recipe.bits, recipe.addressSpace];
    const constants = parts
      .map((index) => this.values[index]!)
      .flatMap((part) => (part.op === "constant" ? part.value : []));
    if (constants.length < parts.length) return [count, this.program(parts, memoryPosition)];
    const [kind, bits, addressSpace] = constants as [number, number, number];
    return [
      count,
      ~this.steps.indexOf(makeStep(0, 0, typeFromPlain({ count: 1, kind, bits, addressSpace }))),
    ];
  }

  /** Its index in the list of steps. */
  leaf(leaf: TableLeaf, memoryPosition: number): number {
    const step = stepFromPlain(leaf);
    if (!leaf.recipe) return this.steps.indexOf(step);
    return this.steps.indexOfRecipe(this.append([step, ...this.recipeWords(leaf.recipe, memoryPosition)]));
  }
}
