// The JSON Schema of a description, which both validation and editors use. The other files of this folder supply its
// parts.
import { MAX_POINTER_BITS } from "../../../runtime/format.js";
import {
  byType,
  choiceOf,
  described,
  listOf,
  mapOf,
  name,
  oneOrMore,
  record,
  ref,
  type Schema,
} from "./builders.js";
import { LLVM_DEFINITIONS, LLVM_PROPERTIES } from "./llvm.js";
import { OPCODE_PROPERTIES } from "./opcodes.js";
import { REGISTER_DEFINITIONS, REGISTER_PROPERTIES } from "./registers.js";
import { allow, RULE_DEFINITIONS } from "./rules.js";
import { STEP_DEFINITIONS, STEP_PROPERTIES } from "./steps.js";

/** Target and subtarget names become part of a file name. */
const fileNamePart = name("^[A-Za-z0-9_][A-Za-z0-9_.+-]{0,99}$", "mychip", "x86-64-v3");
const feature = name("^[A-Za-z0-9_][A-Za-z0-9_.+-]*$", "simd", "sse4.1");
const featureList = byType("null", {}, oneOrMore(feature));

const featureMap = mapOf(
  byType("array", featureList, {
    ...record({
      implies: described("The features that this feature enables.", featureList),
      description: described("What the feature is.", { type: "string" }),
    }),
    type: ["object", "null"],
  }),
  feature,
);

export const SCHEMA: Schema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "legalgen target description",
  ...record({
    $schema: described("Where editors find this schema, in a description written as JSON.", {
      type: "string",
    }),
    target: described(
      "The target's name, which names the generated module. An included file does not need a name.",
      fileNamePart,
    ),
    include: described(
      "Files to merge in, relative to this file. legalgen/descriptions/NAME.yaml names a description that ships with legalgen.",
      oneOrMore({ type: "string" }),
    ),
    pointers: described(
      "The size of a pointer in bits, by address space.",
      mapOf(ref("pointerSize"), name("^([0-9]+|0x[0-9a-fA-F]+)$", "0", "270")),
    ),
    assume: described(
      "The types that your compiler can produce, as a condition on one type `t`. `check` starts only from queries with such types.",
      ref("expression"),
    ),
    features: described(
      "The optional parts of the target: a list of names, or a map that can add `implies`.",
      byType("array", listOf(byType("object", featureMap, feature)), featureMap),
    ),
    subtargets: described(
      "Named sets of features. Each gets a generated module.",
      mapOf(featureList, fileNamePart),
    ),
    types: described("Names for types, and for sets of types or tuples.", mapOf(ref("values"))),
    conditions: described(
      "Names for expressions: conditions, numbers, lists of numbers, types. A name may take parameters: fits(t, bits).",
      mapOf(ref("expression")),
    ),
    ruleLists: described(
      "Named lists of rules, which `use` inserts. A name may take parameters.",
      mapOf(ref("rules")),
    ),
    ...LLVM_PROPERTIES,
    ...REGISTER_PROPERTIES,
    ...OPCODE_PROPERTIES,
    ...STEP_PROPERTIES,
    legalize: described("For each group of opcodes, its rules or size tables.", listOf(ref("entry"))),
    allow,
  }),
  patternProperties: {
    "^x-": described("Ignored. A place for YAML anchors, or for notes of your own.", {}),
  },
  definitions: {
    expression: { type: ["string", "integer", "boolean"] },
    features: { type: ["string", "boolean"] },
    values: byType("array", listOf(ref("values")), byType("object", choiceOf("values"), ref("expression"))),
    pointerSize: byType("object", choiceOf("pointerSize"), {
      type: "integer",
      minimum: 1,
      maximum: MAX_POINTER_BITS,
    }),
    ...RULE_DEFINITIONS,
    ...STEP_DEFINITIONS,
    ...REGISTER_DEFINITIONS,
    ...LLVM_DEFINITIONS,
  },
};
