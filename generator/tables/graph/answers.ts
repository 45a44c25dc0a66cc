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
import { countExpr } from "./keys.js";

export interface Leaf {
  readonly id: number;
  readonly key?: undefined;
  /** If there is a recipe, the step has no type: the recipe computes it. */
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
export interface RuleAnswer {
  readonly id: number;
  readonly step: Step;
  readonly type: TypeExpr | undefined;
  /** The type before anything was settled. */
  readonly written: TypeExpr | undefined;
  /** A mask of the fields that `type` reads. */
  readonly fields: number;
}

const textOf = (type: TypeExpr | undefined) => (type ? TYPE_PARTS.map((part) => type[part].id).join() : "");

/** The operand whose element this is, unchanged. */
function ownerOfElement({ kind, bits, addressSpace }: TypeExpr): number | undefined {
  if (kind.op !== "field" || kind.field !== "kind") return undefined;
  const isOwn = (part: Expr, name: string) =>
    part.op === "field" && part.field === name && part.operand === kind.operand;
  return isOwn(bits, "bits") && isOwn(addressSpace, "addressSpace") ? kind.operand : undefined;
}

function checkedCount({ shape, lanes }: TypeExpr): Expr {
  const count = countExpr(shape, lanes);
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
 * A recipe's count and element can each be taken as written or as the path has simplified them. The simplified form
 * is used if it is a constant or still reads the same fields. Otherwise it would save little and be one more recipe
 * to store, where all paths can share the written one.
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

export class Answers {
  private readonly answers = new Map<string | number, RuleAnswer>();
  private readonly leaves = new Map<string | number, Leaf>();

  private answer(step: Step, type?: TypeExpr, written?: TypeExpr): RuleAnswer {
    const settled = type && constantTypeOf(type);
    if (settled !== undefined) return this.answer(withType(step, settled));
    const text = type ? `${step} ${textOf(type)} ${textOf(written)}` : step;
    let answer = this.answers.get(text);
    if (!answer) {
      const fields = type ? fieldsOf(type) : 0;
      answer = { id: this.answers.size, step, type, written, fields };
      this.answers.set(text, answer);
    }
    return answer;
  }

  of({ action, typeIndex, newType }: Rule): RuleAnswer {
    const type = newType && typeFromParts((part) => narrow(newType[part], NO_KNOWLEDGE)[0]);
    return this.answer(makeStep(action, typeIndex, NO_TYPE), type, type);
  }

  narrowed(answer: RuleAnswer, known: Knowledge, fields = fieldsKnown(known)): RuleAnswer {
    const { step, type, written } = answer;
    if (!type || !(answer.fields & fields)) return answer;
    return this.answer(
      step,
      typeFromParts((part) => narrow(type[part], known)[0]),
      written,
    );
  }

  leafOf({ step, type, written }: RuleAnswer): Leaf {
    const recipe = type && recipeOf(type, written!);
    const text = recipe ? `${step} ${recipe.count.id} ${textOf(recipe.element)}` : step;
    let leaf = this.leaves.get(text);
    if (!leaf) {
      const operands = recipe ? recipe.count.operands | operandsOfType(recipe.element) : 0;
      leaf = { id: ~this.leaves.size, step, recipe, operands };
      this.leaves.set(text, leaf);
    }
    return leaf;
  }
}

/** Completes a step. A type that cannot exist makes it Unsupported. */
export const withType = (step: Step, type: Type): Step =>
  type ? ((step | makeStep(0, 0, type)) as Step) : makeStep(Action.Unsupported, 0, NO_TYPE);
