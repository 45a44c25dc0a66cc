// The schema of step facts: what a step does to an instruction.
import { byType, described, mapOf, oneOrMore, record, ref, type Schema } from "./builders.js";

const CHANGES = ["WidenScalar", "NarrowScalar", "FewerElements", "MoreElements", "Bitcast"];
const REPLACEMENTS = ["Lower", "Libcall", "Custom"];

const stepKeys: Record<string, Schema> = Object.fromEntries([
  ...CHANGES.flatMap((action) => [
    [action, described(`What ${action} does at any type index. newType is its type.`, ref("emits"))],
    ...[0, 1, 2].map((index) => [
      `${action} ${index}`,
      described(`What ${action} does at type index ${index}. newType is its type.`, ref("emits")),
    ]),
  ]),
  ...REPLACEMENTS.map((action) => [action, described(`What ${action} does.`, ref("emits"))]),
  ["otherwise", described("What every step does of which no entry speaks.", ref("emits"))],
  [
    "wellFormed",
    described(
      "What the facts ask of a real instruction, beyond its declaration. `check --deep` starts from no others.",
      ref("expression"),
    ),
  ],
  [
    "artifact",
    described("Whether these instructions may fold away unasked, so that `check --deep` leaves them alone.", {
      type: "boolean",
    }),
  ],
]);

export const stepsOfDeclaration = described("What each step does to these opcodes.", record(stepKeys));

export const emitsOfRule = described("What this rule's step leaves behind.", ref("emits"));

export const STEP_PROPERTIES: Record<string, Schema> = {
  steps: described("For each family of opcodes, what each step does to it.", {
    type: ["array", "null"],
    items: record(
      { opcodes: described("The opcodes that these facts are for.", ref("opcodeNames")), ...stepKeys },
      ["opcodes"],
    ),
  }),
  stepLists: described("Named lists of what a step emits. A name may take parameters.", mapOf(ref("emits"))),
  builtinSteps: described("false leaves out LLVM's step facts, for a back end with a legalizer of its own.", {
    type: "boolean",
  }),
};

const reason = { type: "string", minLength: 1 };

export const STEP_DEFINITIONS: Record<string, Schema> = {
  emits: oneOrMore(
    byType(
      "object",
      record({
        if: described("Only for the queries that meet this condition.", ref("expression")),
        ask: described("Only if the description answers this query with one of `is`.", { type: "string" }),
        is: described(
          "The answers that `ask` looks for.",
          oneOrMore({ enum: ["Legal", ...CHANGES, ...REPLACEMENTS, "Unsupported", "NotFound"] }),
        ),
        emits: described("What the step leaves behind if the condition holds.", ref("emits")),
        else: described("What it leaves behind if the condition does not hold.", ref("emits")),
        impossible: described("Why the step cannot be carried out.", reason),
        unknown: described("Why the description cannot know what the step does.", reason),
      }),
      { type: ["string", "null"], examples: ["G_ADD(newType)"] },
    ),
  ),
};
