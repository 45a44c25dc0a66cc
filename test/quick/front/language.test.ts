// Features, names, includes and interval maps.

import { join } from "node:path";
import { loadDescription, parseDescription, SelectionError } from "legalgen";
import { describe, expect, test } from "vitest";
import { answer, errorsOf, summarize, withRules } from "../../support/descriptions.js";
import { folderWith } from "../../support/files.js";

describe("features", () => {
  const description = parseDescription(`target: t
features: { f: , d: { implies: [f] }, sse4.1: , wide: [d] }
subtargets: { small: [], big: [wide] }
pointers: { 0: { when: wide, then: 64, else: 32 } }
legalize:
  - { opcodes: G_FADD, when: f, rules: [legalFor: [s32, { when: d, then: s64 }]] }
  - { opcodes: G_FADD, when: "!f", rules: [libcall] }
  - { opcodes: G_ADD, rules: [{ legalFor: [p0:64], when: (sse4.1 || wide) && f }, legalFor: [p0], lower] }
`);

  test.each([
    [{ subtarget: "small" }, "G_FADD s32", "Libcall"],
    [{ subtarget: "big" }, "G_FADD s64", "Legal"],
    [{ features: ["f"] }, "G_FADD s64", "Unsupported"],
    [{ features: ["sse4.1"] }, "G_ADD p0:64", "Lower"],
    [{ features: ["sse4.1", "d"] }, "G_ADD p0:64", "Legal"],
    [{ subtarget: "big" }, "G_ADD p0:32", "Lower"],
  ])("%j: %s", (selection, query, expected) => expect(answer(description, query, selection)).toBe(expected));

  test("imply others at any depth", () => {
    expect(description.select({ subtarget: "big" }).features).toEqual(["f", "d", "wide"]);
  });

  test.each([{}, { subtarget: "bug" }, { features: ["g"] }])("%j selects nothing", (selection) => {
    expect(() => description.select(selection)).toThrow(SelectionError);
  });

  test("text that they leave out is still checked", () => {
    expect(errorsOf(`${withRules("{ legalFor: [s0], when: f }")}features: [f]`)).toMatchObject([
      { at: "5:22" },
    ]);
  });
});

describe("names", () => {
  const text = `target: t
pointers: { 0: 64 }
types: { word: s32, double: scalar(word.size * 2), both: [word, double], addressed: [[both, p0]] }
conditions: { isBytes(t): t.size % 8 == 0 }
ruleLists: { toWord(t): [widenScalarToNextPow2: t, clampScalar: [t, word, double]] }
legalize:
  - opcodes: G_LOAD
    rules: [legalFor: addressed, lowerIf: "!isBytes(mem.type)", use: toWord(type0)]
`;

  test.each([
    ["G_LOAD s64 p0 mem(s64,8)", "Legal"],
    ["G_LOAD s8 p0 mem(s7,8)", "Lower"],
    ["G_LOAD s128 p0 mem(s8,8)", "NarrowScalar 0 s64"],
  ])("%s", (query, expected) => expect(answer(text, query)).toBe(expected));

  test("may be those of JavaScript's own properties", () => {
    const odd = `${withRules("legalFor: __proto__", "use: constructor")}types: { __proto__: [s8] }\nruleLists: { constructor: [lower] }`;
    expect([answer(odd, "G_ADD s8"), answer(odd, "G_ADD s9")]).toEqual(["Legal", "Lower"]);
  });

  test.each([
    ["conditions: { a: b, b: a }", /defined in terms of itself/],
    ["ruleLists: { a: [use: a] }", /defined in terms of itself/],
    ["types: { s32: s64 }", /built-in name/],
    ["types: { a: s8 }\nconditions: { a: true }", /defined twice/],
    ["conditions: { f(t): true, g: f }", /takes 1 argument, not 0/],
    ['conditions: { "f(t, t)": true }', /two parameters/],
  ])("%s is refused", (lines, message) =>
    expect(errorsOf(`target: t\n${lines}`)[0].message).toMatch(message),
  );
});

describe("includes", () => {
  const base = `${withRules("legalFor: word")}  - { opcodes: G_SUB, rules: [lower] }\ntypes: { word: s32 }`;
  const load = (files) => loadDescription(join(folderWith({ "lib/base.yaml": base, ...files }), "main.yaml"));

  test("are relative to the including file, which may redefine and override", () => {
    const description = load({
      "main.yaml":
        "target: mine\ninclude: [lib\\all.yaml, lib/base.yaml]\ntypes: { word: s16 }\nlegalize: [{ opcodes: G_SUB, override: true, rules: [custom] }]",
      "lib/all.yaml": "include: [base.yaml, empty.yaml]",
      "lib/empty.yaml": "# Nothing yet.",
    });
    expect([description.name, description.files.length]).toEqual(["mine", 4]);
    expect([answer(description, "G_ADD s16"), answer(description, "G_SUB s8")]).toEqual(["Legal", "Custom"]);
  });

  test("reach the shipped descriptions", () => {
    const description = load({ "main.yaml": "target: mine\ninclude: legalgen/descriptions/riscv.yaml" });
    expect(answer(description, "G_ADD s64", { subtarget: "rv64gc" })).toBe("Legal");
  });

  test("a missing one is reported where it is named", () => {
    expect(errorsOf(() => load({ "main.yaml": "include: lib/bsae.yaml" }))).toMatchObject([
      { at: "1:10", hint: 'did you mean "base.yaml"?' },
    ]);
  });

  test("an error is reported in the file that has it", () => {
    const errors = errorsOf(() => load({ "main.yaml": "include: a.yaml", "a.yaml": withRules("lowr") }));
    expect(errors).toMatchObject([{ file: expect.stringMatching(/a\.yaml$/), at: "5:9" }]);
  });

  test("two that define one name clash", () => {
    const files = { "main.yaml": "include: [lib/base.yaml, a.yaml]", "a.yaml": "types: { word: s8 }" };
    expect(errorsOf(() => load(files))).toMatchObject([{ code: "duplicate" }]);
  });
});

describe("interval maps", () => {
  const withIntervals = (intervals, more = "") =>
    `target: t\nlegalize:\n  - opcodes: G_ADD\n    type0:\n      intervals: ${JSON.stringify(intervals)}\n      ${more}`;
  const legalSizes = (text) =>
    [7, 8, 15, 16, 8388608].filter((size) => answer(text, `G_ADD s${size}`) === "Legal");

  test.each([
    [
      ["[8,16[", "[8,16)", "[ 8 , 15 ]", "8..15", "8 .. 15"],
      [8, 15],
    ],
    [["8", " 8 "], [8]],
    [
      ["[16,inf[", "[16,+inf)", "[16,∞[", "16..inf"],
      [16, 8388608],
    ],
  ])("%j", (forms, sizes) => {
    for (const form of forms) {
      for (const intervals of [{ [form]: "Legal" }, [`${form} → Legal`], [`${form}->Legal`]])
        expect(legalSizes(withIntervals(intervals))).toEqual(sizes);
    }
  });

  test("a hole gets a warning that names it, unless a strategy fills it", () => {
    const intervals = { "[1,31[": "Widen", "[32,33[": "Legal" };
    expect(parseDescription(withIntervals(intervals)).warnings.map(summarize)).toMatchObject([
      { code: "interval-hole", message: expect.stringContaining("size 31") },
    ]);
    expect(
      parseDescription(withIntervals(intervals, "strategy: widenToLargerTypesAndNarrowToLargest")).warnings,
    ).toEqual([]);
  });

  test.each([
    [{ "[1,32]": "Lower", 32: "Legal" }, /two entries for size 32/],
    [{ 32: "Legal", "33..64": "Widen" }, /no larger size to widen sizes 33 to 64/],
    [{ "[8,8[": "Legal" }, /contains no size/],
    [{ "[0,8[": "Legal" }, /sizes run from 1/],
    [{ "1 6": "Legal" }, /is not a valid interval/],
    [["1..8 Legal"], /an arrow/],
  ])("%j is refused", (intervals, message) => {
    expect(errorsOf(withIntervals(intervals))).toMatchObject([{ message: expect.stringMatching(message) }]);
  });
});
