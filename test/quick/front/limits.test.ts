import { symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { loadDescription } from "legalgen";
import { describe, expect, test } from "vitest";
import { legalgen } from "../../support/cli.js";
import { errorsOf, repeated, tower, withRules } from "../../support/descriptions.js";
import { folderWith } from "../../support/files.js";

const sizes = (count) => repeated(count, (i) => `s${i + 1}, `);

describe("a refusal names the place and the limit", () => {
  test.each([
    [
      "aliases",
      `target: t\n${tower("types", 30, "&c0 [s1]", (c, own) => `&${own} [${`*${c}, `.repeat(9)}]`)}`,
      /^9:/,
      /aliases .* 2,000,000/,
    ],
    [
      "merge keys",
      `target: t\n${tower("x-a", 40, "&c0 {a: 1}", (c, own) => `&${own} {<<: [*${c}, *${c}]}`)}`,
      /^\d\d:/,
      /aliases/,
    ],
    [
      "depth by aliases",
      `target: t\n${tower("types", 100, "&c0 [s1]", (c, own) => `&${own} [*${c}]`)}`,
      /^65:/,
      /nested more than 64/,
    ],
    ["flow depth", `target: t\ntypes: ${"[".repeat(100_000)}`, /^2:/, /nested more than 64/],
    ["block depth", `target: t\ntypes:\n${"- ".repeat(100_000)}`, /^3:/, /nested more than 64/],
    ["parentheses", withRules(`legalIf: ${"(".repeat(100_000)}`), /^5:/, /nested more than 100/],
    ["negations", withRules(`legalIf: "${"!".repeat(100_000)}true"`), /^5:/, /nested more than 100/],
    ["a long sum", withRules(`legalIf: ${"1 + ".repeat(100_000)}1 > 0`), /^5:/, /nested more than 100/],
    ["members", withRules(`legalIf: type0${".element".repeat(100_000)}`), /^5:/, /nested more than 100/],
    ["arguments", withRules(`legalIf: min(${"1, ".repeat(200_000)}1) > 0`), /^5:/, /at most 100 arguments/],
    [
      "nested names",
      withRules("legalIf: c40(1)") + tower("conditions", 40, "true", (c) => `${c}(n)`, "(n)"),
      /^\d+:/,
      /names are nested more than 32/,
    ],
    [
      "depth by names",
      withRules("lower") + tower("conditions", 1000, "type0.size", (c) => `${c} + 1`),
      /^407:/,
      /more than 400 deep/,
    ],
    [
      "depth by calls",
      withRules("legalIf: c30(true)") +
        tower("conditions", 30, "n", (c) => `"${"!".repeat(90)}${c}(n)"`, "(n)"),
      /^5:18/,
      /more than 400 deep/,
    ],
    [
      "a doubling number",
      withRules("lower") + tower("conditions", 40, "type0.size", (c) => `${c} + ${c}`),
      /^27:/,
      /expression has more than 2,000,000/,
    ],
    [
      "a doubling set",
      withRules("lower") + tower("types", 40, "[s1]", (c) => `[${c}, ${c}]`),
      /^25:/,
      /more than 200,000 members/,
    ],
    [
      "a product",
      `${withRules("legalFor: [[a, a, a]]")}types: { a: [${sizes(100)}] }`,
      /^5:20/,
      /more than 200,000 members/,
    ],
    ["a long tuple", withRules(`legalFor: [[${sizes(5000)}]]`), /^5:20/, /parts/],
    [
      "subtargets",
      `target: t\nsubtargets:\n${repeated(1001, (i) => `  a${i}: []\n`)}`,
      /^1003:3/,
      /1,000 subtargets/,
    ],
  ])("%s", (_, text, at, message) => {
    expect(errorsOf(text)).toMatchObject([
      { code: "limit", at: expect.stringMatching(at), message: expect.stringMatching(message) },
    ]);
  });
});

test("a huge file is refused without being read to its end", async () => {
  const folder = folderWith({ "d.yaml": "target: t\ninclude: huge", huge: "" });
  truncateSync(join(folder, "huge"), 2 ** 32);
  expect(errorsOf(() => loadDescription(join(folder, "d.yaml")))).toMatchObject([
    { at: "2:10", message: expect.stringMatching(/larger than the limit of 16 MB/) },
  ]);
  expect(
    (await legalgen(folderWith({ d: "target: t" }), ["test", "d", join(folder, "huge")])).stderr,
  ).toMatch(/limit of 128 MB/);
});

describe("includes", () => {
  const errorsIn = (folder) => errorsOf(() => loadDescription(join(folder, "0")));
  const chain = (length, next) =>
    folderWith(
      Object.fromEntries(
        Array.from({ length }, (_, i) => [
          i,
          `target: t\ninclude: [${i + 1 < length ? next(`"${i + 1}"`) : ""}]`,
        ]),
      ),
    );

  test("32 deep are read, each file once", () => {
    expect(
      loadDescription(
        join(
          chain(33, (next) => `${next}, ${next}`),
          "0",
        ),
      ).files,
    ).toHaveLength(33);
  });

  test("33 deep are refused", () => {
    expect(errorsIn(chain(34, (next) => next))).toMatchObject([
      { file: expect.stringMatching(/32$/), at: "2:11", code: "limit" },
    ]);
  });

  test("a loop is shown", () => {
    const [error] = errorsIn(folderWith({ 0: "include: a", a: "include: b", b: "include: ./a" }));
    expect(error).toMatchObject({ at: "1:10", message: expect.stringMatching(/loop: .*a -> .*b -> .*a$/) });
  });

  test("a loop through a link is one too", () => {
    const folder = folderWith({ 0: "include: here/0" });
    symlinkSync(folder, join(folder, "here"));
    expect(errorsIn(folder)).toMatchObject([{ code: "include" }]);
  });
});
