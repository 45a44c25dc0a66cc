// The baseline file. The cli tier tests which findings stay known after an edit.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "legalgen";
import { describe, expect, test } from "vitest";
import { formatBaseline } from "../../../generator/tools/baseline/file.js";
import { checking, described, looping, recordsIn } from "../../support/baselines.js";
import { folderWith, writeFiles } from "../../support/files.js";

const read = (text) => recordsIn(folderWith({ "b.yaml": text }));

describe("the file", () => {
  test("an update drops what is mended, and keeps what was not checked", async () => {
    const ofLlvm = {
      target: "t",
      check: "llvm",
      code: "impossible-step",
      at: "lower",
      subtarget: "big",
      opcode: "G_ADD",
    };
    const others = [ofLlvm, { ...ofLlvm, target: "u", check: "plain" }];
    const folder = folderWith({ "t.yaml": described(looping("G_ADD")), "b.yaml": formatBaseline(others) });
    await checking(folder, "--update-baseline");
    const ofSmall = recordsIn(folder).filter(({ subtarget }) => subtarget === "small");
    writeFiles(folder, { "t.yaml": described() });
    await checking(folder, "--update-baseline", "--subtarget=big");
    expect(recordsIn(folder)).toEqual([others[0], ...ofSmall, others[1]]);
    expect(ofSmall.length).toBeGreaterThan(0);
  });

  test("gives back what was written, in any order", () => {
    const common = { target: "t", check: "deep", code: "c", subtarget: "1", opcode: "G_ADD" };
    const known = { ...common, rule: `- "a": [b] # '`, witness: "" };
    const queries = [
      "s8 p0 mem(s8,8)",
      "s8 p1 mem(s8,8)",
      "s16 p0 mem(s8,8)",
      "s16 p1 mem(s8,8)",
      "s16 p1 mem(s16,8)",
    ];
    const baseline = [
      ...[known, known, { ...known, subtarget: "true" }, { ...known, subtarget: "", opcode: "" }],
      ...queries.map((ordinary) => ({ ...common, ordinary })),
    ];
    const text = formatBaseline(baseline);
    expect(text).toContain(" p0|p1 mem(s8,8)");
    expect(read(text)).toHaveLength(baseline.length);
    expect(read(text)).toEqual(expect.arrayContaining(baseline));
    expect(formatBaseline(read(text).toReversed())).toBe(text);
  });

  test.each([formatBaseline([]), "", "\n", "# Nothing yet.\n", "---\n"])("%j has no findings", (text) => {
    expect(read(text)).toEqual([]);
  });

  test.each([
    ["- { target: t, check: plain, code: cycle }", /1:3: .*has no "rule"/],
    ["- { target: t, check: fast, code: cycle, at: x }", /1:23: .*unknown check/],
    [`- { target: t, check: deep, code: c, ordinary: ["${"a|b ".repeat(30)}"] }`, /1:3: .*too large/],
    ["target: t\nlegalize: []", /2:1: .*no key "legalize"/],
    ["- [", /b\.yaml:1/],
  ])("%#: a malformed one is refused", (text, message) => {
    expect(() => read(text)).toThrow(InputError);
    expect(() => read(text)).toThrow(message);
  });

  test("of an earlier release still accepts its findings, and no others", async () => {
    const [description, baseline] = [".description", ""].map((part) =>
      readFileSync(`test/data/released/baseline-1${part}.yaml`, "utf8"),
    );
    const folder = folderWith({ "t.yaml": description, "b.yaml": baseline });
    const result = await checking(folder, "--deep", "--json");
    expect(result).toMatchObject({
      status: 0,
      stdout: "[]\n",
      stderr: expect.stringContaining("can grow unnoticed"),
    });
    writeFiles(folder, { "t.yaml": description + looping("G_AND") });
    expect((await checking(folder, "--deep")).status).toBe(1);
    await checking(folder, "--deep", "--update-baseline");
    expect(await checking(folder, "--deep")).toMatchObject({
      status: 0,
      stdout: expect.not.stringContaining("can grow"),
    });
  });
});

test("check fails only on findings that the baseline lacks", async () => {
  const folder = folderWith({ "t.yaml": described(looping("G_ADD")) });
  expect(await checking(folder)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--update-baseline"),
  });
  expect((await checking(folder, "--update-baseline")).status).toBe(0);
  expect(await checking(folder, "--json")).toMatchObject({ status: 0, stdout: "[]\n" });

  writeFiles(folder, { "t.yaml": described(looping("G_MUL")) });
  const { status, stdout } = await checking(folder);
  expect(status).toBe(1);
  expect(stdout).toMatch(/G_MUL: the steps come back[\s\S]*now mended/);

  const written = readFileSync(join(folder, "b.yaml"), "utf8");
  writeFiles(folder, { "t.yaml": described("  - opcodes: G_NONE\n") });
  expect((await checking(folder, "--update-baseline")).status).toBe(1);
  expect(readFileSync(join(folder, "b.yaml"), "utf8")).toBe(written);
});
