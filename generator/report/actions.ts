// How the report names and orders the actions.
import { Action, actionOf, type Step, typeIndexOf } from "legalgen/runtime";
import { takesStep } from "../core/steps.js";

export interface Look {
  readonly action: Action;
  readonly name: string;
  /** The symbol for the action in a cell, so that the matrix can be read without colour. */
  readonly mark: string;
}

/** Ordered from the best action to the worst. */
export const LOOKS: readonly Look[] = [
  { action: Action.Legal, name: "Legal", mark: "✓" },
  { action: Action.Custom, name: "Custom", mark: "C" },
  { action: Action.Libcall, name: "Libcall", mark: "Li" },
  { action: Action.Lower, name: "Lower", mark: "Lo" },
  { action: Action.WidenScalar, name: "Widen", mark: "W" },
  { action: Action.NarrowScalar, name: "Narrow", mark: "N" },
  { action: Action.MoreElements, name: "More", mark: "M" },
  { action: Action.FewerElements, name: "Fewer", mark: "F" },
  { action: Action.Bitcast, name: "Bitcast", mark: "B" },
  { action: Action.Unsupported, name: "Unsupported", mark: "×" },
  { action: Action.NotFound, name: "NotFound", mark: "?" },
];

const BY_ACTION = LOOKS.toSorted((a, b) => a.action - b.action);

export const lookOf = (action: Action): Look => BY_ACTION[action]!;
/** The action's rank: 0 for Legal, and higher for worse actions. */
export const badnessOf = (action: Action): number => LOOKS.indexOf(lookOf(action));

/** The type index that the step changes, if any. A Libcall from a size table names an index but changes nothing. */
export const changedOperand = (step: Step): number | undefined =>
  takesStep({ action: actionOf(step) }) ? typeIndexOf(step) : undefined;

/** Whether the step changes a type at an index other than `operand`. */
export const changesAnother = (step: Step, operand: number | undefined): boolean =>
  (changedOperand(step) ?? operand) !== operand;
