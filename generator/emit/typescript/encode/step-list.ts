import {
  addressSpaceOf,
  elementSizeOf,
  isScalableVector,
  kindOf,
  lanesOf,
  newTypeOf,
  type Step,
} from "legalgen/runtime";
import {
  COMMON_TYPE_LIMIT,
  MISS,
  RECIPE,
  SCALABLE_BIAS,
  STEP_INDEX_SHIFT,
  STEP_TYPE_SHIFT,
} from "../../../../runtime/format.js";

/** Numbers the steps of a target, and spells them out so that any process can rebuild them. */
export class StepList {
  private readonly indices = new Map<Step, number>();

  indexOf(step: Step): number {
    if (!this.indices.has(step)) this.indices.set(step, this.indices.size);
    return this.indices.get(step)!;
  }

  indexOfRecipe(offset: number): number {
    return this.indexOf(((offset << STEP_INDEX_SHIFT) | RECIPE) as Step);
  }

  /** How a table for common types holds a step until it is loaded: as it is, if its type is common too. */
  referenceTo(step: Step | typeof MISS): number {
    return step === MISS || newTypeOf(step) < COMMON_TYPE_LIMIT ? step : MISS - 1 - this.indexOf(step);
  }

  encode(): number[] {
    return [...this.indices.keys()].flatMap((step) => {
      const type = newTypeOf(step);
      if (!type || (step & RECIPE) === RECIPE) return [step, 1, 0, 0, -1];
      const head = step & ((1 << STEP_TYPE_SHIFT) - 1);
      const count = lanesOf(type) + (isScalableVector(type) ? SCALABLE_BIAS : 0);
      return [head, count, kindOf(type), elementSizeOf(type), addressSpaceOf(type)];
    });
  }
}
