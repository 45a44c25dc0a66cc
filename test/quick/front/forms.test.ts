// A file gives the same result however it was saved or typed.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { interpret, loadDescription, parseDescription } from "legalgen";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { readCases } from "../../../generator/front/cases/case-file.js";
import { orThrow } from "../../../generator/support/diagnostic.js";
import { decodeText, readSource } from "../../../generator/support/files.js";
import { answer, errorsOf, withRules } from "../../support/descriptions.js";
import { folderWith, ROOT } from "../../support/files.js";

const sample = (name) => `# Café\n${readFileSync(join(ROOT, "test/data/cases/basics", name), "utf8")}`;
const [DESCRIPTION, CASES] = [sample("rules.yaml"), sample("rules.cases")];
const utf16 = (text) => Buffer.from(text, "utf16le");

const SAVED = {
  "UTF-8 with a mark": (text) => `\uFEFF${text}`,
  "UTF-16LE": (text) => utf16(`\uFEFF${text}`),
  "UTF-16BE": (text) => utf16(`\uFEFF${text}`).swap16(),
  "UTF-16LE without a mark": utf16,
  "UTF-16BE without a mark": (text) => utf16(text).swap16(),
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "trailing blanks": (text) => text.replaceAll("\n", " \t\n"),
  "no last line end": (text) => text.trimEnd(),
  "gzipped UTF-16 with CRLF": (text) => gzipSync(utf16(`\uFEFF${text.replaceAll("\n", "\r\n")}`)),
};

const WRITTEN = {
  "document markers": (text) => `---\n${text}...\n`,
  "a directive": (text) => `%YAML 1.2\n---\n${text}`,
  "an empty last document": (text) => `---\n${text}---\n# nothing\n`,
  JSON: (text) => JSON.stringify(parse(text)),
  "JSON with tabs": (text) => JSON.stringify({ $schema: "schema.json", ...parse(text) }, null, "\t"),
};

function expectAllToPass(descriptionFile, caseFile) {
  const folder = folderWith({ d: descriptionFile, c: caseFile });
  const description = loadDescription(join(folder, "d"));
  const target = description.select();
  const cases = orThrow((reporter) => [
    ...readCases(target, readSource(join(folder, "c")), reporter, "required"),
  ]);
  expect(cases).toHaveLength(43);
  expect(cases.map(({ expected }) => expected)).toEqual(cases.map(({ query }) => interpret(target, query)));
}

test.each(Object.keys(SAVED))("saved as %s", (form) =>
  expectAllToPass(SAVED[form](DESCRIPTION), SAVED[form](CASES)),
);
test.each(Object.keys(WRITTEN))("written with %s", (form) =>
  expectAllToPass(WRITTEN[form](DESCRIPTION), CASES),
);
test("cases in capitals", () => expectAllToPass(DESCRIPTION, CASES.toUpperCase()));
test("cases in small letters", () => expectAllToPass(DESCRIPTION, CASES.toLowerCase()));

test("Windows-1252 is not Latin-1", () =>
  expect(decodeText(Uint8Array.of(0x93, 0x80, 0xe9, 0x94))).toBe("“€é”"));

test("text handed to the API may have a mark and any line ends", () => {
  expect(errorsOf(`\uFEFF${withRules("legalFor: [s0]").replaceAll("\n", "\r")}`)).toMatchObject([
    { at: "5:20" },
  ]);
});

test("a binary file is called one", () => {
  const folder = folderWith({ d: Buffer.from("PK\x03\x04\x00\x00\x00\x00") });
  expect(errorsOf(() => loadDescription(join(folder, "d")))[0].message).toMatch(/is not a text file/);
});

test("types, opcodes, actions, rules and strategies may be in any letter case", () => {
  const text = `target: t
pointers: { 0: 64 }
ruleLists: { rest: [LOWER] }
legalize:
  - opcodes: g_add
    rules:
      - LegalFor: [S32, V4S32, P0, <2 X S64>]
      - { if: type0 == I8, action: widenscalar, to: { type0: S16 } }
      - use: rest
  - opcodes: G_Sub
    type0:
      Libcall: [S64]
      intervals: { 32: LEGAL, 65..INF: narrow }
      strategy: WIDENTOLARGERTYPESUNSUPPORTEDOTHERWISE
`;
  const queries = ["G_ADD v2s64", "G_ADD p0", "G_ADD i8", "G_ADD s7", "G_SUB s8", "G_SUB s64", "G_SUB s65"];
  expect(queries.map((query) => answer(text, query))).toEqual([
    "Legal",
    "Legal",
    "WidenScalar 0 i16",
    "Lower",
    "WidenScalar 0 s32",
    "Libcall 0 s64",
    "NarrowScalar 0 s64",
  ]);
});

test("names that YAML could take for numbers or booleans stay as written", () => {
  const text = "%YAML 1.1\n---\ntarget: t\nfeatures: [y, on]\nsubtargets: { 1.10: [y], 1.1: [on], 086: [] }";
  expect(parseDescription(text).targets.map(({ subtarget, features }) => [subtarget, ...features])).toEqual([
    ["1.10", "y"],
    ["1.1", "on"],
    ["086"],
  ]);
});

describe("anchors", () => {
  const text = `target: t
x-narrow: &narrow { legal: [s8], strategy: narrowToSmallerAndWidenToSmallest }
x-wide: &wide { legal: [s64], libcall: [s128] }
x-rules: &common [legalFor: [s32], minScalar: [0, s32]]
legalize:
  - { opcodes: G_ADD, rules: *common }
  - { opcodes: G_SUB, rules: [legalFor: [s8], *common, lower] }
  - { opcodes: G_MUL, type0: { <<: *narrow, legal: [s16] } }
  - { opcodes: G_AND, type0: { legal: [s16], <<: *narrow } }
  - { opcodes: G_OR, type0: { <<: [*wide, *narrow] } }
`;
  test.each([
    ["an alias stands for a list", "G_ADD s8", "WidenScalar 0 s32"],
    ["an alias among rules inserts them", "G_SUB s9", "WidenScalar 0 s32"],
    ["the rules after it follow", "G_SUB s64", "Lower"],
    ["a key after a merge wins", "G_MUL s8", "WidenScalar 0 s16"],
    ["a key before a merge wins", "G_AND s8", "WidenScalar 0 s16"],
    ["the first of two merged maps wins", "G_OR s8", "WidenScalar 0 s64"],
  ])("%s", (_, query, expected) => expect(answer(text, query)).toBe(expected));

  test.each([
    [text.replace("*common }", "*comon }"), /no anchor &comon/, /did you mean "common"/],
    ["target: t\nx-a: &a [*a]", /inside the value that it refers to/, undefined],
    [text.replace("<<: *narrow,", "<<: [lower],"), /merges only maps/, /- \*NAME/],
    [text.replace("x-wide", "wide"), /unknown key "wide"/, /"x-wide"/],
  ])("a misuse is explained: %#", (faulty, message, hint) => {
    const errors = errorsOf(faulty);
    expect(errors).toHaveLength(1);
    expect(errors[0].message).toMatch(message);
    if (hint) expect(errors[0].hint).toMatch(hint);
  });
});
