// The schema of `legalize` entries.
import {
  ACTIONS,
  INTERVAL_ACTIONS,
  SIZE_TABLE_KEYS,
  STRATEGIES,
  TABLE_ACTIONS,
} from "../language/keywords.js";
import { NAMED_RULES, type NamedRule, usageOf } from "../language/named-rules.js";
import {
  byType,
  choiceOf,
  described,
  listOf,
  mapOf,
  oneOrMore,
  record,
  ref,
  type Schema,
} from "./builders.js";
import { emitsOfRule } from "./steps.js";

export const FINDING_CODES = [
  "invalid-step",
  "cycle",
  "unhandled",
  "unconstrained-type-index",
  "unreachable-rule",
  "unheld-type",
  "odd-argument",
  "dead-end",
  "impossible-step",
  "emitted-unhandled",
  "emitted-cycle",
];

const when = described(
  "Applies only if the enabled features meet this condition, written with ! && || ( ).",
  ref("features"),
);
export const allow = described(
  "Findings of `legalgen check` that are accepted here.",
  oneOrMore(ref("allowance")),
);

const argumentsOf = ({ parameters, overload }: NamedRule): Schema => {
  const nothing = { enum: [null, true] };
  return parameters.length > 0 ? ref("values") : overload ? byType("array", ref("values"), nothing) : nothing;
};
const bareRules = [...NAMED_RULES].filter(([, rule]) => rule.parameters.length === 0).map(([name]) => name);

const rule = byType(
  "string",
  { enum: bareRules },
  record({
    ...Object.fromEntries(
      [...NAMED_RULES].map(([name, each]) => [
        name,
        described(`${each.summary} Written: ${usageOf(name, each)}`, argumentsOf(each)),
      ]),
    ),
    if: described(
      "The condition of a general rule. Without a condition, the rule matches every query.",
      ref("expression"),
    ),
    action: described("The action of a general rule.", { enum: [...ACTIONS.keys()] }),
    to: described("The type that changes, and an expression for its new type: { type0: s32 }.", {
      ...mapOf(ref("expression")),
      examples: [{ type0: "s32" }],
    }),
    use: described("Inserts a list from `ruleLists`: name, or name(arguments).", { type: "string" }),
    emits: emitsOfRule,
    when,
    allow,
  }),
);

const strategy = { enum: [...STRATEGIES.keys()] };
const intervalMap = mapOf({ type: "string", examples: INTERVAL_ACTIONS });

const sizeTable = record({
  ...Object.fromEntries(
    [...TABLE_ACTIONS.keys()].map((key) => [
      key,
      described(`The types whose action is ${key}.`, ref("values")),
    ]),
  ),
  intervals: described(
    'Ranges of scalar sizes with their actions: a map such as { "[1,32[": Widen }, or a list such as ["1..31 -> Widen"].',
    byType("array", listOf(byType("object", intervalMap, { type: "string" })), intervalMap),
  ),
  strategy: described("What happens to a scalar whose size is not listed.", strategy),
  elementStrategy: described("What happens to a vector whose element size is not listed.", strategy),
});

const entry = record(
  {
    opcodes: described("The opcodes that this entry is for.", ref("opcodeNames")),
    rules: described(
      "The first rule that matches gives the answer. If no rule matches, the answer is Unsupported.",
      ref("rules"),
    ),
    ...Object.fromEntries(
      SIZE_TABLE_KEYS.map((key, index) => [
        key,
        described(`The size table of type index ${index}.`, ref("sizeTable")),
      ]),
    ),
    mustHandle: described(
      "`legalgen check` reports a query that meets this condition and ends in Unsupported or NotFound.",
      ref("expression"),
    ),
    override: described(
      "Replaces an earlier entry for the same opcodes, such as an entry in an included file.",
      {
        type: "boolean",
      },
    ),
    when,
    allow,
  },
  ["opcodes"],
);

export const RULE_DEFINITIONS: Record<string, Schema> = {
  entry,
  rule,
  // A YAML alias for a list of rules gives a nested list.
  rules: listOf(byType("array", ref("rules"), ref("rule"))),
  sizeTable,
  opcodeNames: oneOrMore(byType("object", choiceOf("opcodeNames"), { type: "string" })),
  allowance: record(
    {
      code: described("The finding's code.", { enum: FINDING_CODES }),
      reason: described("Why the finding is acceptable.", { type: "string", minLength: 1 }),
      where: described("Applies only to the queries that meet this condition.", ref("expression")),
    },
    ["code", "reason"],
  ),
};
