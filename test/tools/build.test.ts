import * as fs from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { describe, expect, test, vi } from "vitest";
import { addBuildCommand } from "../../generator/tools/cli/build.js";
import { printFailure } from "../../generator/tools/cli/terminal.js";
import { folderWith, withRules, writeFiles } from "../front/support.js";

vi.mock("node:fs", async (original) => {
  const real = await original();
  return { ...real, renameSync: vi.fn(real.renameSync), writeFileSync: vi.fn(real.writeFileSync) };
});

/** Runs in this process, which loads ts-morph only once. */
async function build(folder, paths, ...flags) {
  let output = "";
  const spies = ["log", "error"].map((name) =>
    vi.spyOn(console, name).mockImplementation((line) => (output += `${line}\n`)),
  );
  const program = new Command();
  addBuildCommand(program);
  const args = ["build", ...paths.map((path) => join(folder, path)), "--out", join(folder, "out"), ...flags];
  const status = await program
    .parseAsync(args, { from: "user" })
    .then(() => process.exitCode ?? 0, printFailure);
  process.exitCode = undefined;
  for (const spy of spies) spy.mockRestore();
  return { status, output: output.replaceAll(`${folder}/`, "").replace(/^note: .*\n/m, "") };
}

const namesIn = (folder) => fs.readdirSync(join(folder, "out")).sort();
const contentsOf = (folder) =>
  Object.fromEntries(
    namesIn(folder).map((name) => [name, fs.readFileSync(join(folder, "out", name), "utf8")]),
  );

const named = (name, rule = "lower") => withRules(rule).replace("target: t", `target: ${name}`);
const FRAGMENT = withRules("lower").replace("target: t\n", "");
const TWO = `${named("t")}subtargets: { a: [], b: [] }`;

describe("inputs", () => {
  test("a folder gives the files that name a target, at any depth and in any form", async () => {
    const folder = folderWith({
      "a.yaml": "target: a\ninclude: parts/rules.yaml",
      "parts/rules.yaml": FRAGMENT,
      "deep/b.YML": Buffer.from(`\uFEFF${named("b")}`, "utf16le"),
      "c.json": '{ "target": "c" }',
      "tsconfig.json": '{ /* not YAML: */ "compilerOptions": { "target": "es2022" } }',
      "compose.yaml": "services: { web: { build: { target: dev } } }",
      "node_modules/d.yaml": named("d"),
      ".hidden/e.yaml": named("e"),
    });
    expect(await build(folder, [".", "a.yaml"])).toEqual({
      status: 0,
      output: "wrote out/a.ts\nwrote out/c.ts\nwrote out/b.ts\n",
    });
  });

  test("an included fragment may be named too, and a file may inherit its target", async () => {
    const folder = folderWith({
      "a.yaml": "target: a\ninclude: b.yaml",
      "b.yaml": FRAGMENT,
      "c.yaml": "include: d.yaml",
      "d.yaml": named("d"),
    });
    expect((await build(folder, ["b.yaml", "a.yaml", "c.yaml"])).output).toBe(
      "wrote out/a.ts\nwrote out/d.ts\n",
    );
  });

  test.each([
    [{ "a.yaml": named("a"), "b.yaml": FRAGMENT }, ["."], 0, /b.yaml:1:1: warning: this file is not built/],
    [{ "b.yaml": FRAGMENT }, ["b.yaml"], 1, /names no target/],
    [{ "in/b.yaml": FRAGMENT }, ["in"], 1, /holds no description/],
    [{}, ["absent.yaml"], 1, /no such file/],
    [{ "a.yaml": named("a"), "b.json": '{ "target": "b", "legalize": [ }' }, ["."], 1, /b.json:1:\d+: error/],
    [{ "a.yaml": named("a", "lowr"), "b.yaml": named("b", "custm") }, ["."], 1, /a.yaml:5:9.*b.yaml:5:9/s],
    [
      { "a.yaml": named("x"), "b.yaml": named("x") },
      ["."],
      1,
      /b.yaml:1:1: error: two modules are named x.*a.yaml:1:1/s,
    ],
    [{ "a.yaml": TWO, "b.yaml": named("T.A") }, ["."], 1, /t.a and T.A differ only in letter case/],
    [{ "a.yaml": "target: t\nsubtargets: { d: [] }" }, ["."], 0, /t.d.ts for a declaration file/],
    [{ "a.yaml": named("../x") }, ["."], 1, /a.yaml:1:9: error: .* not a valid name/],
    [{ "a.yaml": "target: t\nsubtargets: { /../../x: [] }" }, ["."], 1, /not a valid name/],
  ])("%#: a doubtful input is reported", async (files, paths, status, output) => {
    const folder = folderWith(files);
    expect(await build(folder, paths)).toEqual({ status, output: expect.stringMatching(output) });
    expect(fs.existsSync(join(folder, "out"))).toBe(status === 0);
  });
});

describe("outputs", () => {
  test("only a file that changes is touched", async () => {
    const folder = folderWith({ "a.yaml": named("a"), "b.yaml": named("b") });
    await build(folder, ["."]);
    const stamp = () => fs.statSync(join(folder, "out/a.ts"), { bigint: true }).ctimeNs;
    const before = stamp();
    writeFiles(folder, { "b.yaml": named("b", "custom") });
    expect((await build(folder, ["."])).output).toBe("wrote out/b.ts\n1 file up to date\n");
    expect(stamp()).toBe(before);
  });

  test("--check tells missing, stale and left-over files, and writes nothing", async () => {
    const folder = folderWith({ "t.yaml": TWO });
    const check = () => build(folder, ["t.yaml"], "--check");
    expect(await check()).toEqual({ status: 1, output: expect.stringContaining("out/t.a.ts is missing") });
    await build(folder, ["t.yaml"]);
    writeFiles(folder, {
      "out/t.a.ts": contentsOf(folder)["t.a.ts"].replaceAll("\n", "\r\n"),
      "out/t.mine.ts": "export {};",
    });
    expect(await check()).toEqual({ status: 0, output: "2 files up to date\n" });

    const before = contentsOf(folder);
    writeFiles(folder, { "t.yaml": TWO.replace("lower", "custom") });
    expect(await check()).toEqual({ status: 1, output: expect.stringContaining("out/t.b.ts is stale") });
    writeFiles(folder, { "t.yaml": TWO.replace(", b: []", "") });
    expect(await check()).toEqual({
      status: 1,
      output: expect.stringContaining("out/t.b.ts is stale: its subtarget is gone"),
    });
    expect(contentsOf(folder)).toEqual(before);
  });

  /** Lets one call through, and fails the next. */
  const failSecond = (call, code) => () => {
    const mock = vi.mocked(call);
    mock.mockImplementationOnce(mock.getMockImplementation()).mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code });
    });
  };

  test.each([
    [
      "a mistake in another description",
      (folder) => writeFiles(folder, { "u.yaml": named("u", "lowr") }),
      /unknown rule/,
    ],
    [
      "a finding of --strict",
      (folder) => writeFiles(folder, { "u.yaml": named("u", "{ action: Widen, to: { type0: s8 } }") }),
      /invalid-step.*nothing was written/s,
      "--strict",
    ],
    [
      "a full disk",
      failSecond(fs.writeFileSync, "ENOSPC"),
      /^error: cannot write out\/t.b.ts: the disk is full\n$/,
    ],
    [
      "a locked file",
      failSecond(fs.renameSync, "EPERM"),
      /^error: cannot write out\/t.b.ts: permission is denied\n$/,
    ],
  ])("%s leaves the earlier output whole", async (_, sabotage, message, ...flags) => {
    const folder = folderWith({ "t.yaml": TWO });
    await build(folder, ["."]);
    const before = contentsOf(folder);
    writeFiles(folder, { "t.yaml": TWO.replace("lower", "custom") });
    sabotage(folder);
    expect(await build(folder, ["."], ...flags)).toEqual({
      status: 1,
      output: expect.stringMatching(message),
    });
    expect(contentsOf(folder)).toEqual(before);
  });

  test.each([
    [{ out: "a file" }, /cannot write out\/t.a.ts: a file is in the way/],
    [{ "out/t.b.ts/inner": "" }, /cannot write out\/t.b.ts: it is a folder/],
  ])("%j in the way is named", async (files, message) => {
    const folder = folderWith({ "t.yaml": TWO, ...files });
    expect(await build(folder, ["t.yaml"])).toEqual({ status: 1, output: expect.stringMatching(message) });
    expect(fs.existsSync(join(folder, "out/t.a.ts"))).toBe(false);
  });
});
