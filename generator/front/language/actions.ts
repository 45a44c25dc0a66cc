// The names of actions, wherever a description can write one.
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
