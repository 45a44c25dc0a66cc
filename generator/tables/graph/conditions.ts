// Turns the conditions of the core form into formulas, testing fields of the record in place of computed keys wherever possible.
import {
  FIELD_ADDRESS_SPACE,
  FIELD_ALIGN_LOG2,
  FIELD_COUNT,
  FIELD_KIND,
  FIELD_ORDERING,
  FIELD_POW2_BITS,
  FIELD_POW2_LANES,
  FIELD_POW2_SIZE,
  FIELD_SIZE,
  FIELD_WIDTH,
  KEY_LIMIT,
  KIND_POINTER,
  MAX_ALIGN_LOG2,
  MAX_LANES,
  MAX_POINTER_BITS,
  POINTER_BIAS,
  SCALABLE_BIAS,
} from "../../../runtime/format.js";
import {
  boundsOf,
  domainOf,
  fieldsKnown,
  type Knowledge,
  NO_KNOWLEDGE,
  narrow,
  onlyFieldOf,
} from "../../core/bounds.js";
import {
  constant,
  type Expr,
  type Field,
  type FieldRead,
  isPow2,
  nextPow2Of,
  type Operation,
  subtract,
} from "../../core/expr.js";
import { complement, contains, containsRange, type IntegerSet, setWhere } from "../../support/piecewise.js";
import { chosen, firstChoice } from "./choices.js";
import type { Detail } from "./detail.js";
import { ALWAYS, type Formula, type Formulas, mainKeyBit, NEVER } from "./formula.js";
import { computedKey, fieldKey, knownFrom } from "./keys.js";

const POW2_FIELDS: Partial<Record<Field, number>> = {
  bits: FIELD_POW2_BITS,
  lanes: FIELD_POW2_LANES,
  size: FIELD_POW2_SIZE,
};
const CONDITION_OPERATORS = new Set(["less", "equal", "isPow2", "not", "and", "or"]);
const FIRST_POINTER = POINTER_BIAS + 1;
/** Enough to find a few breakpoints of an expression by halving; `%` has too many, and is computed. */
const MOST_HALVINGS = 256;

const upTo = (most: number) => Array.from({ length: most + 1 }, (_, index) => index);
const isSearchable = (set: IntegerSet) =>
  set.every((point) => point === -Infinity || Math.abs(point) < KEY_LIMIT);

/** The values of the one field that put the expression in the set, unless they are too scattered. */
function solve(expr: Expr, { operand, field }: FieldRead, set: IntegerSet): IntegerSet | undefined {
  const pending = [domainOf(operand, field)];
  const members = new Map<number, boolean>();
  for (let halvings = 0; pending.length > 0; halvings++) {
    const range = pending.pop()!;
    const isMember = containsRange(set, ...boundsOf(expr, { operand, fields: { [field]: range } }));
    if (isMember !== undefined) members.set(range[0], isMember);
    else if (halvings > MOST_HALVINGS || range[0] === range[1]) return undefined;
    else {
      const middle = range[0] + Math.floor((range[1] - range[0]) / 2);
      pending.push([middle + 1, range[1]], [range[0], middle]);
    }
  }
  return setWhere([...members.keys()], (point) => members.get(point)!);
}

export class Conditions {
  private readonly translated = new Map<string | number, Formula>();

  constructor(
    private readonly formulas: Formulas,
    private readonly detail: Detail,
    private readonly spend: (work: number) => void,
  ) {}

  private remembered(id: string | number, translate: () => Formula): Formula {
    let formula = this.translated.get(id);
    if (!formula) {
      formula = translate();
      this.translated.set(id, formula);
    }
    return formula;
  }

  /** The formula for "the condition has this truth value". */
  formulaOf(condition: Expr, wanted = true): Formula {
    return this.remembered(2 * condition.id + +wanted, () => {
      const ifWanted = (set: IntegerSet) => (wanted ? set : complement(set));
      if (!CONDITION_OPERATORS.has(condition.op)) return this.inSet(condition, ifWanted([-Infinity, 0, 1]));
      const { op, args } = condition as Operation;
      const [a, b] = args as [Expr, Expr];
      if (op === "not") return this.formulaOf(a, !wanted);
      if (op === "isPow2") return this.isPow2(a, wanted);
      if (op === "and" || op === "or") {
        return this.formulas.junction(
          (op === "and") === wanted ? "and" : "or",
          args.map((arg) => this.formulaOf(arg, wanted)),
        );
      }
      // The constant goes right, or else the later operand, so that a < b and b < a share their key.
      const isSwapped = a.op === "constant" || (b.op !== "constant" && b.operands < a.operands);
      const [left, right] = isSwapped ? [b, a] : [a, b];
      const isNear = right.op === "constant" && Math.abs(right.value) < Number.MAX_SAFE_INTEGER;
      const [value, at] = isNear ? [left, right.value] : [subtract(left, right), 0];
      return this.inSet(
        value,
        ifWanted(op === "equal" ? [at, at + 1] : isSwapped ? [at + 1] : [-Infinity, at]),
      );
    });
  }

  private isPow2(value: Expr, wanted: boolean): Formula {
    const [factor, rest] = value.op === "multiply" ? value.args : [];
    if (
      factor?.op === "constant" &&
      factor.value > 0 &&
      boundsOf(value, NO_KNOWLEDGE)[1] < Number.MAX_SAFE_INTEGER
    ) {
      return this.formulaOf(nextPow2Of(factor.value) === factor.value ? isPow2(rest!) : constant(0), wanted);
    }
    const recordField = value.op === "field" ? POW2_FIELDS[value.field] : undefined;
    const cases = this.byCases(value, (side) => this.formulaOf(isPow2(side), wanted));
    if (cases) return cases;
    const key = recordField
      ? fieldKey((value as FieldRead).operand, recordField)
      : computedKey(isPow2(value));
    return this.formulas.test(key, wanted ? [1] : [-Infinity, 1]);
  }

  private inSet(expr: Expr, set: IntegerSet): Formula {
    const isMember = containsRange(set, ...boundsOf(expr, NO_KNOWLEDGE));
    if (isMember !== undefined) return isMember ? ALWAYS : NEVER;
    if (CONDITION_OPERATORS.has(expr.op)) return this.formulaOf(expr, contains(set, 1));
    return this.remembered(`${expr.id}:${set}`, () => {
      if (expr.op === "field") return this.fieldInSet(expr, set);
      const read = onlyFieldOf(expr);
      const solved = read && solve(expr, read, set);
      if (solved) return this.fieldInSet(read, solved);
      return this.byCases(expr, (side) => this.inSet(side, set)) ?? this.computedInSet(expr, set);
    });
  }

  /** The condition of a `?:` in these to branch on: one that searches of the operands' records decide. */
  choiceIn(exprs: readonly Expr[]): Expr | undefined {
    if (!this.detail.branchesOnChoices) return undefined;
    const choice = firstChoice(exprs, (condition) => !this.formulaOf(condition).computes);
    if (choice) for (const { weight } of exprs) this.spend(weight);
    return choice;
  }

  /** A test of `c ? a : b` as tests of `c`, `a` and `b`. Undefined if there is no `c` to branch on. */
  private byCases(expr: Expr, test: (side: Expr) => Formula): Formula | undefined {
    const choice = this.choiceIn([expr]);
    if (!choice) return undefined;
    const cases = [true, false].map((holds) =>
      this.formulas.junction("and", [this.formulaOf(choice, holds), test(chosen(expr, choice, holds))]),
    );
    return this.formulas.junction("or", cases);
  }

  /** A search holds its value within KEY_LIMIT, so a breakpoint beyond that is first subtracted. */
  private computedInSet(expr: Expr, set: IntegerSet): Formula {
    const { formulas } = this;
    if (isSearchable(set)) return formulas.test(computedKey(expr), set);
    const compared = (point: number, side: IntegerSet) =>
      Number.isFinite(point) ? formulas.test(computedKey(subtract(expr, constant(point))), side) : ALWAYS;
    const ranges = set.flatMap((start, index) =>
      index % 2
        ? []
        : formulas.junction("and", [
            compared(start, [0]),
            compared(set[index + 1] ?? Infinity, [-Infinity, 0]),
          ]),
    );
    return formulas.junction("or", ranges);
  }

  private fieldInSet(read: FieldRead, set: IntegerSet): Formula {
    const { formulas } = this;
    const { operand, field } = read;
    const [least, most] = domainOf(operand, field);
    const points = [least, ...set.filter((point) => point > least && point <= most)];
    const onField = (
      recordField: number,
      at: readonly number[],
      isMember = (value: number) => contains(set, value),
    ) => formulas.test(fieldKey(operand, recordField), setWhere(at, isMember));
    const throughField = (recordField: number, at: readonly number[]) =>
      onField(recordField, at, (value) =>
        contains(set, knownFrom(fieldKey(operand, recordField), value, value).fields[field]![0]),
      );
    const smallest = domainOf(operand, "bits")[0];
    const isPointer = (wanted: boolean) =>
      onField(FIELD_WIDTH, [smallest, FIRST_POINTER], (width) => width >= FIRST_POINTER === wanted);

    switch (field) {
      case "shape":
        return throughField(FIELD_COUNT, [1, 2, SCALABLE_BIAS]);
      case "lanes": {
        const scalable = points
          .filter((lanes) => lanes > 1 && lanes <= MAX_LANES)
          .map((lanes) => lanes + SCALABLE_BIAS);
        return throughField(FIELD_COUNT, [...points, SCALABLE_BIAS, ...scalable]);
      }
      case "bits": {
        const pointers = points
          .filter((bits) => bits > 1 && bits <= MAX_POINTER_BITS)
          .map((bits) => bits + POINTER_BIAS);
        return throughField(FIELD_WIDTH, [...points, FIRST_POINTER, ...pointers]);
      }
      case "kind": {
        const scalarKinds = onField(FIELD_KIND, upTo(KIND_POINTER - 1));
        const holdsPointers = contains(set, KIND_POINTER);
        return formulas.junction(holdsPointers ? "or" : "and", [isPointer(holdsPointers), scalarKinds]);
      }
      case "addressSpace": {
        const spaces = onField(FIELD_ADDRESS_SPACE, [0, ...points.filter((space) => space > 0)]);
        const holdsScalars = contains(set, -1);
        // Width 0, a missing operand, reads as address space 0.
        const isScalar = onField(
          FIELD_WIDTH,
          [smallest, 1, FIRST_POINTER],
          (width) => (width > 0 && width < FIRST_POINTER) === holdsScalars,
        );
        return formulas.junction(holdsScalars ? "or" : "and", [isScalar, spaces]);
      }
      case "size":
        return isSearchable(points) ? onField(FIELD_SIZE, points) : this.computedInSet(read, set);
      case "align":
        return throughField(FIELD_ALIGN_LOG2, upTo(MAX_ALIGN_LOG2));
      case "value":
        return this.computedInSet(read, set);
      case "ordering":
        return onField(FIELD_ORDERING, points);
    }
  }

  /** Settles or simplifies the tests of other keys that depend on what has become known. */
  narrowed(formula: Formula, known: Knowledge, fields = fieldsKnown(known)): Formula {
    if (!(formula.dependsOn & fields)) return formula;
    if (formula.op !== "test") {
      const parts = formula.parts.map((part) => this.narrowed(part, known, fields));
      return parts.every((part, index) => part === formula.parts[index])
        ? formula
        : this.formulas.junction(formula.op, parts);
    }
    const [expr, bounds] = narrow(formula.key.expr, known);
    const isMember = containsRange(formula.set, ...bounds);
    if (isMember !== undefined) return isMember ? ALWAYS : NEVER;
    // A width stays a search of the record.
    if (expr === formula.key.expr || mainKeyBit(formula.key)) return formula;
    const { operands } = formula.key.expr;
    const isRelation = (operands & (operands - 1)) !== 0;
    return isRelation && !this.detail.substitutes ? formula : this.inSet(expr, formula.set);
  }
}
