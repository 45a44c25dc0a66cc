// Small builders for the JSON Schema. Alternatives are told apart by JSON type with if/then, since anyOf
// would report a mistake once for each alternative.

export type Schema = Readonly<Record<string, unknown>>;

export const ref = (name: string): Schema => ({ $ref: `#/definitions/${name}` });

/** Editors ignore what stands beside a $ref, so that is wrapped. */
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

/** `{when, then, else}` around a value of the named definition. */
export const choiceOf = (definition: string): Schema =>
  record(
    {
      when: described("The features that decide, with ! && || ( ).", ref("features")),
      then: described("The value if they hold.", ref(definition)),
      else: described("The value if they do not. Without it there is none.", ref(definition)),
    },
    ["when", "then"],
  );
