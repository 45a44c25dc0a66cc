import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { legalgen } from "../../support/cli.js";
import { withRules } from "../../support/descriptions.js";
import { folderWith } from "../../support/files.js";
import { HOSTILE_PROJECT } from "../../support/report.js";
import { shippedFile } from "../../support/shipped.js";

const TUTORIAL = readFileSync(shippedFile("tutorial"), "utf8");

async function report(args, files = {}) {
  const folder = folderWith({ "t.yaml": TUTORIAL, ...files });
  const before = readdirSync(folder);
  const result = await legalgen(folder, ["report", ...args.split(" ")]);
  const written = readdirSync(folder, { recursive: true }).filter((name) => !before.includes(name));
  return { ...result, folder, written, read: (name) => readFileSync(join(folder, name), "utf8") };
}

test("writes one page with every subtarget, and leaves it alone the next time", async () => {
  const { status, stdout, written, read, folder } = await report("t.yaml");
  expect([status, stdout, written]).toEqual([0, "wrote tutorial.html\n", ["tutorial.html"]]);
  expect(read("tutorial.html")).toContain("<option>small</option><option>big</option>");
  expect((await legalgen(folder, ["report", "t.yaml"])).stdout).toBe("tutorial.html is up to date\n");
});

test.each([
  ["t.yaml --subtarget big -o pages/", "pages/tutorial.big.html", /^<!doctype html>/],
  ["t.yaml -o table.md", "table.md", /^# Legality of tutorial\n/],
  ["t.yaml --format html -o table.md", "table.md", /^<!doctype html>/],
])("%s writes %s", async (args, file, start) => {
  expect((await report(args)).read(file)).toMatch(start);
});

test("--markdown prints a table for each subtarget, with the columns given", async () => {
  const { stdout, written } = await report("t.yaml --markdown --types s64,S32,s32");
  expect(written).toEqual([]);
  expect(stdout.match(/^(## .*|\| G_MUL.*)/gm)).toEqual([
    "## tutorial.small",
    "| G_MUL | type0 | Libcall | Libcall |",
    "## tutorial.big",
    "| G_MUL | type0 | Libcall | Legal |",
  ]);
});

test("a report replaces an earlier one, of either format", async () => {
  const { folder } = await report("t.yaml -o out --subtarget big");
  for (const types of ["s8", "s16"])
    expect(
      (await legalgen(folder, ["report", "t.yaml", "-o", "out", "--markdown", "--types", types])).stdout,
    ).toBe("wrote out\n");
});

test("JavaScript's own words are names like any other", async () => {
  expect((await report("main.yaml", HOSTILE_PROJECT)).written).toEqual(["__proto__.html"]);
});

const FAULTY = {
  "notes.md": "# Legality of tutorial\n\nMy own notes.\n",
  "typo.yaml": withRules("legalFr: s32"),
  "outside.yaml": "target: ../x\n",
};

test.each([
  ["none.yaml", 1, "cannot read none.yaml"],
  ["typo.yaml", 1, "typo.yaml:5:9: error"],
  ["outside.yaml", 1, "outside.yaml:1:9: error"],
  ["t.yaml -o t.yaml/page.html", 1, "a file is in the way"],
  ["t.yaml -o ./t.yaml", 2, "is one of the description's files"],
  ["t.yaml -o typo.yaml", 1, "will not overwrite typo.yaml"],
  ["t.yaml -o notes.md", 1, "will not overwrite notes.md"],
  ["t.yaml --subtarget bigg", 2, 'did you mean "big"?'],
  ["t.yaml --types s0", 2, "--types: s0 cannot exist"],
  ["t.yaml --types ,", 2, "--types takes 1 to 64 types"],
  ["t.yaml --format pdf", 2, "html, markdown"],
  ["t.yaml --markdown --format html", 2, "cannot be used with"],
])("%s ends with status %i and writes nothing", async (args, status, message) => {
  const result = await report(args, FAULTY);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message), written: [] });
  expect(result.stderr).not.toMatch(/^\s+at /m);
  expect(result.read("t.yaml")).toBe(TUTORIAL);
  for (const name in FAULTY) expect(result.read(name)).toBe(FAULTY[name]);
});
