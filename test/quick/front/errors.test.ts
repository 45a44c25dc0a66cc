import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { parseDescription } from "legalgen";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { errorsOf, repeated, withRules } from "../../support/descriptions.js";
import { ROOT } from "../../support/files.js";

test("an error has its file, line, column, code frame and likely fix", () => {
  expect(() => parseDescription(withRules("legalIf: type0.isScaler"), "toy.yaml")).toThrow(
    [
      'toy.yaml:5:24: error: a type has no member "isScaler" [expression]',
      "  5 |       - legalIf: type0.isScaler",
      "    |                        ^^^^^^^^",
      '  hint: did you mean "isScalar"?',
    ].join("\n"),
  );
});

test("the errors of every stage come together, once each and in order", () => {
  const text = `target: t
features: [simd]
subtargets: { a: [], b: [smid] }
legalise: []
legalize:
  - opcodes: [G_ADD, G_SUBB]
    rules:
      - legalFro: [s32]
      - legalFor: [s0, p3]
      - lowerIf: "type0.size = 3"
        when: simd
      - minScalar: [1, s32]
`;
  expect(errorsOf(text).map(({ at, code }) => `${at} ${code}`)).toEqual([
    "3:26 unknown-name",
    "4:1 schema",
    "6:22 unknown-opcode",
    "8:9 schema",
    "9:20 type",
    "9:24 type",
    "10:30 expression",
    "12:9 unknown-type-index",
  ]);
});

test.each([
  [withRules("legalFro: [s32]"), "legalFor"],
  [withRules("unsuported"), "unsupported"],
  [withRules("action: Libcal"), "Libcall"],
  [withRules("lowerIf: isPow(3)"), "isPow2"],
  [withRules("lowerIf: true & true"), "&&"],
  [withRules("lower").replace("G_ADD", "ADD"), "G_ADD"],
  [withRules("lower").replace("G_ADD", "G_LAOD"), "G_LOAD"],
  [withRules("lower").replace("rules", "rulez"), "rules"],
  [`${withRules("legalFor: wrod")}types: { word: s32 }`, "word"],
  [`${withRules("use: comon")}ruleLists: { common: [lower] }`, "common"],
  [
    "target: t\nlegalize: [{ opcodes: G_ADD, type0: { strategy: unsupportedForDifferentSize } }]",
    "unsupportedForDifferentSizes",
  ],
])("did you mean: %#", (text, meant) => {
  expect(errorsOf(text)).toMatchObject([{ hint: `did you mean "${meant}"?` }]);
});

test.each([
  ["", /names no target/],
  ["- a", /expected a map, but found a list/],
  [`${withRules("legalFor: [p0]")}pointers: { 0: wide }`, /expected a whole number/],
  [withRules("clampScalar"), /clampScalar needs arguments/],
  [withRules("clampScalar: [0, s32]"), /takes 3 arguments, not 2/],
  [withRules("minScalar: [0, 32]"), /expected a type, but this is a number/],
  [withRules("legalIf: type0.size"), /expected a condition/],
  [withRules("legalIf: mem.size == 8"), /G_ADD has no memory operand/],
  [withRules("action: WidenScalar"), /needs a new type/],
  [withRules("if: true"), /has no action/],
  [withRules("{ legalFor: [s8], lowerFor: [s16] }"), /cannot be in the same list item/],
  [`${withRules("lower")}  - { opcodes: G_ADD, rules: [custom] }`, /G_ADD is in two entries/],
])("a mistake gives one error, which names the cause: %#", (text, message) => {
  expect(errorsOf(text)).toMatchObject([{ message: expect.stringMatching(message) }]);
});

test("a flood of errors is cut short", () => {
  const text = withRules() + repeated(150, () => "      - lowr\n");
  expect(() => parseDescription(text)).toThrow(/\.\.\. and 50 more$/);
});

test("a message holds no escape sequence and no endless line", () => {
  const read = () => parseDescription(withRules(`"\\e[2J${"x".repeat(100_000)}"`));
  expect(read).toThrow(/^[\n -~]{100,1500}$/);
});

describe("the shipped schema", () => {
  const schema = JSON.parse(readFileSync(join(ROOT, "dist/schema.json"), "utf8"));

  test("describes every key", () => {
    const keysIn = (part) =>
      part && typeof part === "object"
        ? [...Object.entries(part.properties ?? {}), ...Object.values(part).flatMap(keysIn)]
        : [];
    expect(keysIn(schema).length).toBeGreaterThan(80);
    expect(keysIn(schema).filter(([, { description }]) => !description)).toEqual([]);
  });

  test("serves any validator", () => {
    const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);
    expect(isValid(parse(readFileSync(join(ROOT, "test/data/cases/random/random00.yaml"), "utf8")))).toBe(
      true,
    );
    expect(isValid(parse(withRules("legalFro: [s32]")))).toBe(false);
  });
});
