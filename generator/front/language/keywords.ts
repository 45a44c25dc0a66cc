// The fixed words of a description that both the schema and the lowering know: actions, keys, strategies and renamed opcodes.
import { Action } from "legalgen/runtime";

export const ACTIONS: ReadonlyMap<string, Action> = new Map([
  ...Object.entries(Action),
  ["Widen", Action.WidenScalar],
  ["Narrow", Action.NarrowScalar],
]);

/** The actions that an interval of sizes can have. */
export const INTERVAL_ACTIONS =
  "Legal Widen WidenScalar Narrow NarrowScalar Lower Libcall Custom Unsupported".split(" ");

/** The keys under which a size table lists types. */
export const TABLE_ACTIONS: ReadonlyMap<string, Action> = new Map(
  (["Legal", "Lower", "Libcall", "Custom"] as const).map((name) => [name.toLowerCase(), Action[name]]),
);

/** The keys of a general rule, which spells out its condition, action and new type instead of using a named rule. */
export const GENERAL_RULE_KEYS = ["if", "action", "to"];
/** The keys that may be added to any rule. */
export const RULE_MODIFIERS = ["when", "allow", "emits"];
/** The keys of an entry's size tables, by type index. */
export const SIZE_TABLE_KEYS = ["type0", "type1", "type2"];

/** What a size table does with the sizes that it does not list: those below, between and above the listed sizes. */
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

/** Opcodes that LLVM has renamed since version 22. Maps each new name to the built-in name. */
export const RENAMED_OPCODES: ReadonlyMap<string, string> = new Map([
  ["G_CTLZ_ZERO_POISON", "G_CTLZ_ZERO_UNDEF"],
  ["G_CTTZ_ZERO_POISON", "G_CTTZ_ZERO_UNDEF"],
]);
