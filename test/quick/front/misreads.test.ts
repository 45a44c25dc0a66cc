// Input that could be taken for something that its author did not mean.

import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { loadDescription, parseDescription } from "legalgen";
import { describe, expect, test } from "vitest";
import { expandRange } from "../../../generator/front/registers/names.js";
import { textAt } from "../../../generator/support/position.js";
import { answer, errorsOf, withRules } from "../../support/descriptions.js";
import { folderWith } from "../../support/files.js";

test.each([
  ["pointers: { 1: 64, 01: 32 }", "2:20", /address space 1 has two sizes/],
  ["pointers: { 16: 64, 0x10: 32 }", "2:21", /address space 16 has two sizes/],
  ["features: { true: }", "2:13", /cannot be named true/],
  ['features: ["False"]', "2:12", /cannot be named False/],
  ["registers: [{ names: R0..R3, size: 8, encoding: 0x08..0x11 }]", "2:49", /has 10 values for 4 registers/],
])("%s is an error", (line, at, message) => {
  expect(errorsOf(`target: t\n${line}`)).toMatchObject([{ at, message: expect.stringMatching(message) }]);
});

test("a name keeps its spelling, and a number may be written in hex", () => {
  const description = parseDescription(`target: t
subtargets: { 0x10: [], 010: [], 0o7: [], 1e3: [], 1.10: [] }
pointers: { 0x10: 8 }
legalize: [{ opcodes: G_ADD, type0: { intervals: { "[1,0x20[": Widen, 0x20: Legal } } }]`);
  expect(description.targets.map(({ subtarget }) => subtarget)).toEqual([
    "0x10",
    "010",
    "0o7",
    "1e3",
    "1.10",
  ]);
  expect(description.targets[0].pointers).toEqual({ 16: 8 });
  expect(answer(description, "G_ADD s31", { subtarget: "0x10" })).toBe("WidenScalar 0 s32");
});

test.each([
  ["0x0E..0x11", "14,15,16,17"],
  ["0b01..0b11", "1,2,3"],
  ["0x20..0 by 0x10", "32,16,0"],
  ["X09..X10", "X09,X10"],
])("the range %s is %s", (text, expected) => expect(expandRange(text).join()).toBe(expected));

test("under %YAML 1.1, a number that would be octal gets a warning", () => {
  const warningsOf = (text) => parseDescription(text).warnings.map(({ message }) => message);
  const body = "---\ntarget: t\npointers: { 0: 010, 1: 07, 2: 10 }";
  expect(warningsOf(`%YAML 1.1\n${body}`)).toEqual([
    "010 is read as 10, as in YAML 1.2, though in YAML 1.1 it is 8",
  ]);
  expect(warningsOf(body)).toEqual([]);
});

test("an alias means the last anchor of its name, even one inside another", () => {
  const text = "target: t\nx-a: &a { k: &a [lower] }\nlegalize: [{ opcodes: G_ADD, rules: *a }]";
  expect(answer(text, "G_ADD s8")).toBe("Lower");
});

describe("a linked description", () => {
  const rules = (rule) => withRules(rule).replace("target: t\n", "");
  const files = {
    "real/deep/t.yaml": "target: t\ninclude: ../rules.yaml",
    "real/rules.yaml": rules("lower"),
    "here/in/other": "",
  };

  test.each([
    ["beside the file", "deep/t.yaml", "in/t.yaml", {}, "Lower"],
    ["from the real folder", "deep", "link", {}, "Lower"],
    ["beside the link first", "deep/t.yaml", "in/t.yaml", { "here/rules.yaml": rules("custom") }, "Custom"],
  ])("finds its includes %s", (_, target, link, more, expected) => {
    const folder = folderWith({ ...files, ...more });
    const path = join(folder, "here", link);
    symlinkSync(join(folder, "real", target), path);
    expect(answer(loadDescription(path.endsWith(".yaml") ? path : join(path, "t.yaml")), "G_ADD s8")).toBe(
      expected,
    );
  });
});

test.each([
  ">-\n          type0.isScalar &&\n          type0.sise > 8",
  "| # sise\n          type0.isScalar\n\n            && type0.sise > 8",
  "type0.isScalar &&\n          type0.sise > 8",
  "'type0.isScalar &&\n          type0.sise > 8'",
  '"type0.isScalar\\t\\x26\\u0026 \\\n          type0.sise > 8"',
])("a mistake in %j is pointed at", (expression) => {
  const text = withRules(`lowerIf: ${expression}`);
  expect.assertions(1);
  try {
    parseDescription(text);
  } catch ({ diagnostics: [{ position }] }) {
    expect([position.offset, textAt(position)]).toEqual([text.lastIndexOf("sise"), "sise"]);
  }
});
