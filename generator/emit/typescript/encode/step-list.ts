import type { Step } from "legalgen/runtime";
import { newTypeOf } from "legalgen/runtime";
import {
  COMMON_TYPE_LIMIT,
  MISS,
  RECIPE,
  STEP_INDEX_SHIFT,
  STEP_TYPE_SHIFT,
} from "../../../../runtime/format.js";
import { Numbering } from "../../../support/numbering.js";
import { PLAIN_TYPE_PARTS, plainType } from "../../../tables/plain.js";

/** Numbers the steps of a target, and spells them out so that any process can rebuild them. */
export class StepList extends Numbering<Step> {
  constructor() {
    super(Number);
  }

  indexOfRecipe(offset: number): number {
    return this.indexOf(((offset << STEP_INDEX_SHIFT) | RECIPE) as Step);
  }

  /** How a table for common types holds a step until it is loaded: as it is, if its type is common too. */
  referenceTo(step: Step): number {
    return newTypeOf(step) < COMMON_TYPE_LIMIT ? step : MISS - 1 - this.indexOf(step);
  }

  encode(): number[] {
    return this.items.flatMap((step) => {
      if (!newTypeOf(step) || (step & RECIPE) === RECIPE) return [step, 1, 0, 0, -1];
      const type = plainType(newTypeOf(step));
      return [step & ((1 << STEP_TYPE_SHIFT) - 1), ...PLAIN_TYPE_PARTS.map((part) => type[part])];
    });
  }
}
