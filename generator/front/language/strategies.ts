// What a size table does with the sizes that it does not list.
import { Action } from "legalgen/runtime";

/** The action for the sizes below, between and above the listed ones. */
export type Strategy = readonly [below: Action, between: Action, above: Action];

const { WidenScalar: Widen, NarrowScalar: Narrow, MoreElements, FewerElements, Unsupported } = Action;

export const STRATEGIES: ReadonlyMap<string, Strategy> = new Map<string, Strategy>([
  ["unsupportedForDifferentSizes", [Unsupported, Unsupported, Unsupported]],
  ["widenToLargerTypesAndNarrowToLargest", [Widen, Widen, Narrow]],
  ["widenToLargerTypesUnsupportedOtherwise", [Widen, Widen, Unsupported]],
  ["narrowToSmallerAndUnsupportedIfTooSmall", [Unsupported, Narrow, Narrow]],
  ["narrowToSmallerAndWidenToSmallest", [Widen, Narrow, Narrow]],
]);
export const DEFAULT_STRATEGY = STRATEGIES.get("unsupportedForDifferentSizes")!;
export const LANE_STRATEGY: Strategy = [MoreElements, MoreElements, FewerElements];
