// Encodes terms and recipes as programs. See runtime/format.ts for the result.
import { makeStep } from "legalgen/runtime";
import * as format from "../../../../runtime/format.js";
import {
  constant,
  type Expr,
  equal,
  type Field,
  type FieldRead,
  field,
  MEMORY,
  nextPow2,
  type Operation,
  type Operator,
} from "../../../core/expr.js";
import { constantTypeOf, type TypeExpr } from "../../../core/type-expr.js";
import { type Leaf, ownerOfElement } from "../../../tables/graph/answers.js";
import { keyTerm, type Term } from "../../../tables/graph/keys.js";
import type { StepList } from "./step-list.js";

const OPERATORS: Partial<Record<Operator, number>> = {
  add: format.OP_ADD,
  subtract: format.OP_SUBTRACT,
  multiply: format.OP_MULTIPLY,
  divide: format.OP_DIVIDE,
  remainder: format.OP_REMAINDER,
  less: format.OP_LESS,
  equal: format.OP_EQUAL,
  select: format.OP_SELECT,
  nextPow2: format.OP_NEXT_POW2,
};

const RECORD_FIELDS: Partial<Record<Field, number>> = {
  shape: format.FIELD_SHAPE,
  kind: format.FIELD_KIND,
  bits: format.FIELD_BITS,
  lanes: format.FIELD_LANES,
  addressSpace: format.FIELD_ADDRESS_SPACE,
  ordering: format.FIELD_ORDERING,
};

/** The registers of all programs: their constants, and temporaries that they share. */
export class Registers {
  readonly initial: number[] = [];
  private readonly constants = new Map<number, number>();
  private readonly temporaries: number[] = [];

  constant(value: number): number {
    if (!this.constants.has(value)) this.constants.set(value, this.initial.push(value) - 1);
    return this.constants.get(value)!;
  }

  temporary(ordinal: number): number {
    this.temporaries[ordinal] ??= this.initial.push(0) - 1;
    return this.temporaries[ordinal];
  }
}

/** The memory operand stands after the opcode's types, at `memoryPosition`. */
const fieldTerm = (operand: number, key: number, memoryPosition: number) =>
  (operand === MEMORY ? memoryPosition : operand) * format.RECORD_LENGTH + key;

class Program {
  private readonly instructions: number[] = [];
  private readonly computed = new Map<Expr, number>();

  constructor(
    private readonly registers: Registers,
    private readonly memoryPosition: number,
  ) {}

  get words(): number[] {
    return [this.instructions.length / format.INSTRUCTION_LENGTH].concat(this.instructions);
  }

  emit(operator: number, x: number, y = 0, z = 0): number {
    const result = this.registers.temporary(this.instructions.length / format.INSTRUCTION_LENGTH);
    this.instructions.push(operator, result, x, y, z);
    return result;
  }

  registerOf(expr: Expr): number {
    if (expr.op === "constant") return this.registers.constant(expr.value);
    if (!this.computed.has(expr))
      this.computed.set(expr, expr.op === "field" ? this.load(expr) : this.compute(expr));
    return this.computed.get(expr)!;
  }

  private load({ operand, field: name }: FieldRead): number {
    const from = (key: number) => fieldTerm(operand, key, this.memoryPosition);
    if (name === "align")
      return this.emit(format.OP_EXP2, this.emit(format.OP_LOAD, from(format.FIELD_ALIGN_LOG2)));
    if (name !== "size") return this.emit(format.OP_LOAD, from(RECORD_FIELDS[name]!));
    // The record's size stops at KEY_LIMIT.
    return this.emit(
      format.OP_MULTIPLY,
      this.registerOf(field(operand, "lanes")),
      this.registerOf(field(operand, "bits")),
    );
  }

  private compute({ op, args }: Operation): number {
    if (op === "isPow2") return this.registerOf(equal(nextPow2(args[0]!), args[0]!));
    if (op === "not") return this.registerOf(equal(args[0]!, constant(0)));
    const inputs = args.map((arg) => this.registerOf(arg));
    if (op === "and") return inputs.reduce((x, y) => this.emit(format.OP_SELECT, x, y, x));
    if (op === "or") return inputs.reduce((x, y) => this.emit(format.OP_SELECT, x, x, y));
    return this.emit(OPERATORS[op]!, inputs[0]!, inputs[1], inputs[2]);
  }
}

export class CodeWriter {
  readonly code: number[] = new Array(format.FIRST_CODE).fill(0);
  readonly registers = new Registers();
  private readonly offsets = new Map<string, number>();

  constructor(private readonly steps: StepList) {}

  private append(words: readonly number[]): number {
    const key = words.join();
    if (!this.offsets.has(key)) {
      this.offsets.set(key, this.code.length);
      for (const word of words) this.code.push(word);
    }
    return this.offsets.get(key)!;
  }

  private program(memoryPosition: number, write: (program: Program) => void): number {
    const program = new Program(this.registers, memoryPosition);
    write(program);
    return this.append(program.words);
  }

  term({ key, operand, expr }: Term, memoryPosition: number): number {
    if (key !== undefined) return fieldTerm(operand, key, memoryPosition);
    return this.program(memoryPosition, (program) => program.registerOf(expr));
  }

  private count(count: Expr, memoryPosition: number): number {
    if (count.op === "constant") return ~count.value;
    const own = [0, 1, 2, MEMORY]
      .map((operand) => keyTerm(operand, format.FIELD_COUNT))
      .find(({ expr }) => expr === count);
    return own
      ? this.term(own, memoryPosition)
      : this.program(memoryPosition, (program) => program.registerOf(count));
  }

  private element(element: TypeExpr, memoryPosition: number): number {
    const settled = constantTypeOf(element);
    if (settled !== undefined) return ~this.steps.indexOf(makeStep(0, 0, settled));
    const owner = ownerOfElement(element);
    if (owner !== undefined) return fieldTerm(owner, format.FIELD_ELEMENT, memoryPosition);
    return this.program(memoryPosition, (program) => {
      const [kind, bits, space] = [element.kind, element.bits, element.addressSpace].map((part) =>
        program.registerOf(part),
      );
      program.emit(format.OP_ELEMENT, kind!, bits, space);
    });
  }

  /** Its index in the list of steps. */
  leaf({ step, recipe }: Leaf, memoryPosition: number): number {
    if (!recipe) return this.steps.indexOf(step);
    const count = this.count(recipe.count, memoryPosition);
    const element = this.element(recipe.element, memoryPosition);
    // An operand's own count of its own element is the operand, which need not be looked up.
    const isOwnType =
      element >= 0 &&
      element < format.FIRST_CODE &&
      count - format.FIELD_COUNT === element - format.FIELD_ELEMENT;
    const words = isOwnType
      ? [step, ~1, element - format.FIELD_ELEMENT + format.FIELD_TYPE]
      : [step, count, element];
    return this.steps.indexOfRecipe(this.append(words));
  }
}
