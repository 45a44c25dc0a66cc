// The keys of rules and entries that both the schema and the lowering know.

/** A rule that is not named has these. */
export const GENERAL_RULE_KEYS = ["if", "action", "to"];
/** Any rule may have these beside its own. */
export const RULE_MODIFIERS = ["when", "allow", "emits"];
/** By type index. */
export const SIZE_TABLE_KEYS = ["type0", "type1", "type2"];
