import { expect, test } from "vitest";
import { answer, errorsOf, withRules } from "../../support/descriptions.js";

const withTable = (...lines) =>
  `target: t\nlegalize:\n  - opcodes: G_ADD\n    type0:\n${lines.map((line) => `      ${line}\n`).join("")}`;

/** The text, with each line that has an error replaced by the one in the hint. */
function mended(text) {
  const lines = text.split("\n");
  for (const { at, hint } of errorsOf(text)) lines[Number.parseInt(at, 10) - 1] = hint.split("\n")[1];
  return lines.join("\n");
}

const WIDENS = "WidenScalar 0 s32";

test.each([
  [withTable("intervals:", "  [1,32[: Widen", "  32: Legal"), "6:9", /\[ of this interval/, WIDENS],
  [withTable("intervals:", "  [1, 32): Widen", "  32: Legal"), "6:9", /\[ of this interval/, WIDENS],
  [withTable("intervals:", "  [1,31]: Widen", "  32: Legal"), "6:9", /\[ of this interval/, WIDENS],
  [withTable("intervals:", "  - [1,32[ → Widen", "  - 32 → Legal"), "6:11", /\[ of this interval/, WIDENS],
  [withTable("intervals: { [1,32[: Widen, 32: Legal }"), "5:20", /\[ of this interval/, WIDENS],
  [withTable("intervals: [32 -> Legal, [1,32[ -> Widen]"), "5:32", /\[ of this interval/, WIDENS],
  [withRules("lowerIf: !type0.isVector"), "5:18", /"!" as a tag/, "Lower"],
  [withRules("lowerIf: ! type0.isVector"), "5:18", /"!" as a tag/, "Lower"],
  [withRules("lowerIf: !!type0.isScalar"), "5:18", /"!" as a tag/, "Lower"],
  [withRules("lowerIf: !(type0 in [s1, s2]) && !type0.isVector # why"), "5:18", /"!" as a tag/, "Lower"],
  [withRules("lowerIf: !type0.isScalar || true"), "5:18", /"!" as a tag/, "Lower"],
  [`${withRules("{ lower: true, when: !simd }")}features: [simd]`, "5:30", /"!" as a tag/, "Lower"],
  [withRules("minScalarIf: [!type0.isVector, 0, s32]"), "5:23", /"!" as a tag/, WIDENS],
  [withRules("minScalarIf: [type0 in [s8, s16], 0, s32]"), "5:23", /splits this expression/, WIDENS],
  [withRules("minScalarIf: [min(type0.size, 9) == 8, 0, s32]"), "5:23", /at its commas/, WIDENS],
  [withRules("{ action: Widen, to: { type0: scalar(max(32, 8)) } }"), "5:39", /at its commas/, WIDENS],
  [withRules("lowerIf: type0.isScalar ? true : false"), "5:18", /":" of this expression/, "Lower"],
  [withRules("minScalar: [0, true ? s32 : s64]"), "5:24", /":" of this expression/, WIDENS],
  [withRules("legalFor: [s1]\n        legalFor: [s8]"), "6:9", /duplicate key "legalFor"/, "Legal"],
  [withRules("lowerIf: false\n\twhen: true", "lower"), "6:1", /tab/, "Lower"],
  ["target: t\nlegalize:\n\t- opcodes: G_ADD\n\t  rules: [lower]", "3:1", /tab/, "Lower"],
  [withRules("legalFor:[s8]"), "5:9", /unknown rule/, "Legal"],
  [withRules("lowerIf: “!type0.isVector”"), "5:18", /expected a value/, "Lower"],
  [withRules("legalFor:\u00A0[s8]"), "5:9", /unknown rule/, "Legal"],
  [withRules("lower").replace("target: t", "target:\u00A0t # name\n\n# rules"), "1:1", /./, "Lower"],
  [withRules("lower").replace("target: t", "target:t"), "1:1", /./, "Lower"],
  [withRules("legalFor: [s1]\n      -lower"), "6:1", /./, "Lower"],
])("the message names the cause, and the line that it shows works: %#", (text, at, cause, expected) => {
  expect(errorsOf(text)[0]).toMatchObject({ at, message: expect.stringMatching(cause) });
  expect(answer(mended(text), "G_ADD s8")).toBe(expected);
});

test("a key with two lists is shown with them joined", () => {
  const [{ hint }] = errorsOf(withTable("legal: [s8]", "legal: [s16, s32]"));
  expect(hint).toBe("merge the two lists:\n      legal: [s8, s16, s32]");
});

test("a trap hides no other error", () => {
  const text = withTable("intervals:", "  [1,32[: Widen", "  [32,33[: Legl", "strategie: x");
  expect(errorsOf(text).map(({ at, code }) => `${at} ${code}`)).toEqual(
    expect.arrayContaining(["6:9 yaml", "7:9 yaml", "7:18 interval", "8:7 schema"]),
  );
});

test("a tag is never dropped, even where no expression can be made of it", () => {
  expect(errorsOf(withRules("minScalarIf: [!( true, 0, s32]"))[0].message).toMatch(/as a tag/);
});

test("what only looks like a trap is left alone", () => {
  const text = withRules(
    "lowerIf: type0.isVector && !isPow2(min(type0.size, 3)) # [1,32[: !x",
    'lowerIf: "!type0.isScalar"',
    "lowerIf: >-\n          type0.isVector &&\n          !type0.isScalar",
    "legalFor: [!!str s8]",
  );
  expect(answer(text, "G_ADD s8")).toBe("Legal");
});

test("a second document is not silently dropped", () => {
  expect(errorsOf("target: t\n---\nlegalize: []")).toMatchObject([
    { at: "2:1", message: expect.stringMatching(/second document/) },
  ]);
});
