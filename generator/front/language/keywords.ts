// The fixed words of a description that both the schema and the lowering know: actions, keys, strategies and renamed opcodes.
import { Action } from "legalgen/runtime";

export const ACTIONS: ReadonlyMap<string, Action> = new Map([
  ...Object.entries(Action),
  ["Widen", Action.WidenScalar],
  ["Narrow", Action.NarrowScalar],
]);

/** Those that a range of sizes can have. */
export const INTERVAL_ACTIONS =
  "Legal Widen WidenScalar Narrow NarrowScalar Lower Libcall Custom Unsupported".split(" ");

/** The keys under which a size table lists types. */
export const TABLE_ACTIONS: ReadonlyMap<string, Action> = new Map(
  (["Legal", "Lower", "Libcall", "Custom"] as const).map((name) => [name.toLowerCase(), Action[name]]),
);

/** A rule that is not named has these. */
export const GENERAL_RULE_KEYS = ["if", "action", "to"];
/** Any rule may have these beside its own. */
export const RULE_MODIFIERS = ["when", "allow", "emits"];
/** By type index. */
export const SIZE_TABLE_KEYS = ["type0", "type1", "type2"];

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

/** Opcodes that LLVM has renamed since version 22: the new name, and the one that is built in. */
export const RENAMED_OPCODES: ReadonlyMap<string, string> = new Map([
  ["G_CTLZ_ZERO_POISON", "G_CTLZ_ZERO_UNDEF"],
  ["G_CTTZ_ZERO_POISON", "G_CTTZ_ZERO_UNDEF"],
]);
