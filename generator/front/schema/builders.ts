// Small builders for the JSON Schema. Alternatives are selected by JSON type with if/then, because anyOf would report
// one mistake once for each alternative.

export type Schema = Readonly<Record<string, unknown>>;

export const ref = (name: string): Schema => ({ $ref: `#/definitions/${name}` });

/** Adds a description to a schema. Editors ignore keys beside a $ref, so a reference is wrapped in allOf. */
export const described = (description: string, schema: Schema): Schema =>
  "$ref" in schema ? { description, allOf: [schema] } : { description, ...schema };

export const record = (properties: Record<string, Schema>, required: readonly string[] = []): Schema => ({
  type: "object",
  properties,
  additionalProperties: false,
  ...(required.length > 0 && { required }),
});

export const mapOf = (values: Schema, names?: Schema): Schema => ({
  type: ["object", "null"],
  additionalProperties: values,
  ...(names && { propertyNames: names }),
});

export const listOf = (items: Schema): Schema => ({ type: ["array", "null"], items });

export const byType = (type: string, matching: Schema, otherwise: Schema): Schema => ({
  if: { type },
  then: matching,
  else: otherwise,
});

export const oneOrMore = (item: Schema): Schema => byType("array", listOf(item), item);

/** `examples` supplies the hint when the pattern does not match. */
export const name = (pattern: string, ...examples: string[]): Schema => ({
  type: "string",
  pattern,
  examples,
});

/** The schema of a `{when, then, else}` whose branches follow the named definition. */
export const choiceOf = (definition: string): Schema =>
  record(
    {
      when: described("A condition on features, written with ! && || ( ).", ref("features")),
      then: described("The value if the condition holds.", ref(definition)),
      else: described(
        "The value if the condition does not hold. If this is omitted, there is then no value.",
        ref(definition),
      ),
    },
    ["when", "then"],
  );
