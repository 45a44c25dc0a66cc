// Steps, which are the answers to queries. A step packs an action, a type index and a new type into one integer.
import {
  FIELD_BITS,
  FIELD_COUNT,
  FIELD_KIND,
  KIND_ANY,
  KIND_IEEE,
  KIND_POINTER,
  STEP_INDEX_SHIFT,
  STEP_TYPE_SHIFT,
} from "./format.js";
import { internElement, internType } from "./intern.js";
import { fieldOf } from "./records.js";
import type { Type } from "./types.js";

declare const stepBrand: unique symbol;
/** An answer: an action, a type index and a new type. Equal steps are `===`. */
export type Step = number & { readonly [stepBrand]: true };

/** Named and numbered as LLVM's `LegalizeAction`. */
export const Action = {
  Legal: 0,
  NarrowScalar: 1,
  WidenScalar: 2,
  FewerElements: 3,
  MoreElements: 4,
  Bitcast: 5,
  Lower: 6,
  Libcall: 7,
  Custom: 8,
  Unsupported: 9,
  NotFound: 10,
} as const;
export type Action = (typeof Action)[keyof typeof Action];

export const makeStep = (action: Action, typeIndex: number, newType: Type): Step =>
  ((newType << STEP_TYPE_SHIFT) | (typeIndex << STEP_INDEX_SHIFT) | action) as Step;

export const actionOf = (step: Step): Action => (step & 15) as Action;
export const typeIndexOf = (step: Step): number => (step >> STEP_INDEX_SHIFT) & 3;
/** The step's new type, or `NO_TYPE` if it has none. */
export const newTypeOf = (step: Step): Type => (step >> STEP_TYPE_SHIFT) as Type;

/**
 * When a step resizes an integer or float to an `sN`, makes the new type an integer or float too, if such a type
 * exists.
 */
export function keepKind(step: Step, oldType: Type): Step {
  const action = actionOf(step);
  const newType = newTypeOf(step);
  const kind = fieldOf(oldType, FIELD_KIND);
  if (action > Action.MoreElements || !newType || kind === KIND_POINTER) return step;
  if (fieldOf(newType, FIELD_KIND) !== KIND_ANY) return step;
  const bits = fieldOf(newType, FIELD_BITS);
  const element =
    (kind <= KIND_IEEE || bits === fieldOf(oldType, FIELD_BITS)) && internElement(kind, bits, -1);
  if (!element) return step;
  return makeStep(action, typeIndexOf(step), internType(fieldOf(newType, FIELD_COUNT), element) as Type);
}
