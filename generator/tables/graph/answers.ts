// What a rule answers: a finished step, or a recipe for the step's new type.
import { Action, makeStep, NO_TYPE, type Step, type Type } from "legalgen/runtime";
import { MAX_LANES, SCALABLE_BIAS } from "../../../runtime/format.js";
import {
  boundsOf,
  fieldsKnown,
  fieldsRead,
  type Knowledge,
  NO_KNOWLEDGE,
  narrow,
} from "../../core/bounds.js";
import { constant, type Expr, select, within } from "../../core/expr.js";
import type { Rule } from "../../core/model.js";
import {
  constantTypeOf,
  elementOfType,
  operandsOfType,
  TYPE_PARTS,
  type TypeExpr,
  typeFromParts,
} from "../../core/type-expr.js";
import { countOf } from "./keys.js";

export interface Leaf {
  readonly id: number;
  readonly term?: undefined;
  /** With a recipe, the step lacks its type. */
  readonly step: Step;
  readonly recipe: Recipe | undefined;
  /** A mask of the operands that it reads. */
  readonly operands: number;
}

export interface Recipe {
  /** The value of FIELD_COUNT, or a count that no type has if there are too few or too many lanes. */
  readonly count: Expr;
  readonly element: TypeExpr;
}

/** A rule's answer, on a path of the graph that may have settled a part of its new type. */
export interface Outcome {
  readonly id: number;
  readonly step: Step;
  readonly type: TypeExpr | undefined;
  /** The type before anything was settled. */
  readonly written: TypeExpr | undefined;
  /** A mask of the fields that `type` reads. */
  readonly fields: number;
}

const keyOf = (type: TypeExpr | undefined) => (type ? TYPE_PARTS.map((part) => type[part].id).join() : "");

/** The operand whose element this is, unchanged. */
export function ownerOfElement({ kind, bits, addressSpace }: TypeExpr): number | undefined {
  if (kind.op !== "field" || kind.field !== "kind") return undefined;
  const isOwn = (part: Expr, name: string) =>
    part.op === "field" && part.field === name && part.operand === kind.operand;
  return isOwn(bits, "bits") && isOwn(addressSpace, "addressSpace") ? kind.operand : undefined;
}

function checkedCount({ shape, lanes }: TypeExpr): Expr {
  const count = countOf(shape, lanes);
  const isOwn =
    lanes.op === "field" &&
    lanes.field === "lanes" &&
    shape.operands === lanes.operands &&
    shape.op === "field";
  // No type has a count below 1 or of SCALABLE_BIAS, so such a count needs no test of its own.
  const isUnambiguous = count === lanes && boundsOf(lanes, NO_KNOWLEDGE)[1] <= SCALABLE_BIAS;
  if (isOwn || (isUnambiguous && lanes.op !== "constant")) return count;
  return narrow(select(within(lanes, 1, MAX_LANES), count, constant(0)), NO_KNOWLEDGE)[0];
}

const fieldsOf = (type: TypeExpr) => TYPE_PARTS.reduce((mask, part) => mask | fieldsRead(type[part]), 0);

/**
 * Each half of a recipe is taken as the path has simplified it, unless the path only put numbers in for some
 * of its fields, or it was a single load anyway. Then it stays as written, so that many paths share it.
 */
function recipeOf(type: TypeExpr, written: TypeExpr): Recipe {
  const [count, writtenCount] = [checkedCount(type), checkedCount(written)];
  const [element, writtenElement] = [elementOfType(type), elementOfType(written)];
  const isBetter = (fields: number, writtenFields: number) => fields === 0 || fields === writtenFields;
  const isOwnCount = written.lanes.op === "field" && written.shape.op === "field";
  const isOwnElement = ownerOfElement(written) !== undefined;
  return {
    count: !isOwnCount && isBetter(fieldsRead(count), fieldsRead(writtenCount)) ? count : writtenCount,
    element:
      !isOwnElement && isBetter(fieldsOf(element), fieldsOf(writtenElement)) ? element : writtenElement,
  };
}

export class Outcomes {
  private readonly outcomes = new Map<string | number, Outcome>();
  private readonly leaves = new Map<string | number, Leaf>();

  private outcome(step: Step, type?: TypeExpr, written?: TypeExpr): Outcome {
    const settled = type && constantTypeOf(type);
    if (settled !== undefined) return this.outcome(withType(step, settled));
    const key = type ? `${step} ${keyOf(type)} ${keyOf(written)}` : step;
    let outcome = this.outcomes.get(key);
    if (!outcome) {
      const fields = type ? fieldsOf(type) : 0;
      outcome = { id: this.outcomes.size, step, type, written, fields };
      this.outcomes.set(key, outcome);
    }
    return outcome;
  }

  of({ action, typeIndex, newType }: Rule): Outcome {
    const type = newType && typeFromParts((part) => narrow(newType[part], NO_KNOWLEDGE)[0]);
    return this.outcome(makeStep(action, typeIndex, NO_TYPE), type, type);
  }

  narrowed(outcome: Outcome, known: Knowledge, fields = fieldsKnown(known)): Outcome {
    const { step, type, written } = outcome;
    if (!type || !(outcome.fields & fields)) return outcome;
    return this.outcome(
      step,
      typeFromParts((part) => narrow(type[part], known)[0]),
      written,
    );
  }

  leafOf({ step, type, written }: Outcome): Leaf {
    const recipe = type && recipeOf(type, written!);
    const key = recipe ? `${step} ${recipe.count.id} ${keyOf(recipe.element)}` : step;
    let leaf = this.leaves.get(key);
    if (!leaf) {
      const operands = recipe ? recipe.count.operands | operandsOfType(recipe.element) : 0;
      leaf = { id: ~this.leaves.size, step, recipe, operands };
      this.leaves.set(key, leaf);
    }
    return leaf;
  }
}

/** Completes a step. A type that cannot exist makes it Unsupported. */
export const withType = (step: Step, type: Type): Step =>
  type ? ((step | makeStep(0, 0, type)) as Step) : makeStep(Action.Unsupported, 0, NO_TYPE);
