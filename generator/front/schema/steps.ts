// The schema of step facts: what a step does to an instruction.
import { byType, described, mapOf, oneOrMore, record, ref, type Schema } from "./builders.js";

const CHANGES = ["WidenScalar", "NarrowScalar", "FewerElements", "MoreElements", "Bitcast"];
const REPLACEMENTS = ["Lower", "Libcall", "Custom"];

const stepKeys: Record<string, Schema> = Object.fromEntries([
  ...CHANGES.flatMap((action) => [
    [
      action,
      described(`What ${action} does at any type index. newType is the step's new type.`, ref("emits")),
    ],
    ...[0, 1, 2].map((index) => [
      `${action} ${index}`,
      described(`What ${action} does at type index ${index}. newType is the step's new type.`, ref("emits")),
    ]),
  ]),
  ...REPLACEMENTS.map((action) => [action, described(`What ${action} does.`, ref("emits"))]),
  ["otherwise", described("What a step does if no other key describes it.", ref("emits"))],
  [
    "wellFormed",
    described(
      "A further condition that these facts assume of real instructions. `check --deep` starts only from queries that meet it.",
      ref("expression"),
    ),
  ],
  [
    "artifact",
    described(
      "Whether these instructions are legalization artifacts, which may be folded away. `check --deep` does not follow artifacts.",
      {
        type: "boolean",
      },
    ),
  ],
]);

export const stepsOfDeclaration = described("What each step does to these opcodes.", record(stepKeys));

export const emitsOfRule = described("The instructions that this rule's step emits.", ref("emits"));

export const STEP_PROPERTIES: Record<string, Schema> = {
  steps: described("For each family of opcodes, what each step does to it.", {
    type: ["array", "null"],
    items: record(
      { opcodes: described("The opcodes that these facts are for.", ref("opcodeNames")), ...stepKeys },
      ["opcodes"],
    ),
  }),
  stepLists: described(
    "Named lists of emitted instructions. A name may take parameters.",
    mapOf(ref("emits")),
  ),
  builtinSteps: described(
    "Set to false to omit LLVM's step facts, for a back end that has its own legalizer.",
    {
      type: "boolean",
    },
  ),
};

const reason = { type: "string", minLength: 1 };

export const STEP_DEFINITIONS: Record<string, Schema> = {
  emits: oneOrMore(
    byType(
      "object",
      record({
        if: described("Applies only to the queries that meet this condition.", ref("expression")),
        ask: described(
          "A query. This item applies only if the description answers it with one of the actions in `is`.",
          { type: "string" },
        ),
        is: described(
          "The answers that `ask` looks for.",
          oneOrMore({ enum: ["Legal", ...CHANGES, ...REPLACEMENTS, "Unsupported", "NotFound"] }),
        ),
        emits: described("The instructions that the step emits if the condition holds.", ref("emits")),
        else: described("The instructions that the step emits if the condition does not hold.", ref("emits")),
        impossible: described("Why the step cannot be carried out.", reason),
        unknown: described("Why the description cannot know what the step does.", reason),
      }),
      { type: ["string", "null"], examples: ["G_ADD(newType)"] },
    ),
  ),
};
