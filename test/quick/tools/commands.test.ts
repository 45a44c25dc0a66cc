// The command line, run in this process. test/cli has the tests that need a process of its own.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { check, loadDescription } from "legalgen";
import { describe, expect, test } from "vitest";
import { legalgen } from "../../support/cli.js";
import { withRules } from "../../support/descriptions.js";
import { folderWith, projectWith, ROOT, writeFiles } from "../../support/files.js";

test("build says so if its modules will not find the runtime", async () => {
  const noteIn = async (folder, ...flags) => {
    writeFiles(folder, { "t.yaml": withRules("lower") });
    return /^note: .*/m.exec(
      (await legalgen(folder, ["build", "t.yaml", "--out", "out", ...flags])).stdout,
    )?.[0];
  };
  expect(await noteIn(folderWith())).toMatch(/install legalgen there, or use --standalone/);
  expect(await noteIn(folderWith(), "--standalone")).toBeUndefined();
  expect(await noteIn(projectWith())).toBeUndefined();
});

test("build says that it has not verified what it wrote", async () => {
  const loop = withRules("legalFor: s32", "widenScalarToNextPow2: 0", "clampScalar: [0, s32, s48]");
  expect(await legalgen(folderWith({ "t.yaml": loop }), ["build", "t.yaml", "-o", "out"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("not verified: run `legalgen check t.yaml`, or build with --strict"),
  });
});

describe("a flag given twice", () => {
  const files = {
    "t.yaml": `${withRules("{ when: x && y, legalFor: s8 }", "lower")}features: [x, y]\nsubtargets: { a: [], b: [x, y] }`,
    "t.cases": "G_ADD s8 -> Legal",
  };
  test.each([
    ["query t.yaml --features x --features y G_ADD s8", 0, /-> Legal/],
    ["query t.yaml --subtarget a --subtarget b G_ADD s8", 2, /works on one subtarget/],
    ["test t.yaml t.cases --subtarget a --subtarget b", 1, /a: 1 case: 0 passed.*b: 1 case: 1 passed/s],
    [
      "report t.yaml --markdown --subtarget b --subtarget a --types s8 --types s9",
      0,
      /## t.b.*s8 \| s9.*## t.a/s,
    ],
    ["report t.yaml -o a.md -o b.md", 0, /warning: --out takes one value, so "b.md" replaces "a.md"/],
  ])("%s", async (call, status, output) => {
    const result = await legalgen(folderWith(files), call.split(" "));
    expect([result.status, result.output]).toEqual([status, expect.stringMatching(output)]);
  });
});

test.each([
  ["build t.yaml -o out", /reading t.yaml.*0%: building t/s],
  ["report t.yaml -o t.md", /0%: reporting t/],
])("%s shows progress on a terminal, and clears it", async (call, progress) => {
  const { stderr } = await legalgen(folderWith({ "t.yaml": withRules("lower") }), call.split(" "), {
    isTerminal: true,
  });
  expect(stderr).toMatch(progress);
  expect(stderr.endsWith("\r\x1b[K")).toBe(true);
});

describe("init", () => {
  test.each([
    [[], "mychip.yaml", "mychip"],
    [["targets/6502"], "targets/6502.yaml", "6502"],
    [["my chip.yml"], "my chip.yml", "my_chip"],
  ])("%j writes a description that points to the schema", async (args, file, name) => {
    const folder = folderWith();
    expect((await legalgen(folder, ["init", ...args])).status).toBe(0);
    expect(loadDescription(join(folder, file))).toMatchObject({ name, warnings: [] });
    const [, schema] = /^# yaml-language-server: \$schema=(.*)/.exec(
      readFileSync(join(folder, file), "utf8"),
    );
    expect(readFileSync(new URL(schema, pathToFileURL(join(folder, file))), "utf8")).toContain("legalFor");
  });

  test("writes promises that `check` proves", async () => {
    const folder = folderWith();
    await legalgen(folder, ["init"]);
    const { findings, claims } = check(loadDescription(join(folder, "mychip.yaml")));
    expect(findings).toEqual([]);
    expect(claims.filter(({ code, status }) => code === "unhandled" && status === "proved")).toHaveLength(11);
  });

  test("overwrites nothing", async () => {
    const folder = folderWith({ "mychip.yaml": "mine" });
    expect(await legalgen(folder, ["init"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("exists already"),
    });
    expect(readFileSync(join(folder, "mychip.yaml"), "utf8")).toBe("mine");
  });
});

test("--version prints the package's", async () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(await legalgen(ROOT, ["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test("docs/reference/cli.md has every command and flag that --help has", async () => {
  const page = readFileSync(join(ROOT, "docs/reference/cli.md"), "utf8");
  const commands = Array.from(
    (await legalgen(ROOT, ["--help"])).stdout.matchAll(/^ {2}(\w+) [[<]/gm),
    ([, name]) => name,
  );
  expect(commands).toEqual(expect.arrayContaining(["init", "build", "query", "test", "check"]));
  for (const command of commands.filter((name) => name !== "help")) {
    expect(page).toContain(`legalgen ${command}`);
    for (const flag of (await legalgen(ROOT, [command, "--help"])).stdout.match(/--[a-z-]+/g))
      expect(page).toContain(flag);
  }
});
