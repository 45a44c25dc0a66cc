import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { build, contentsOf, FRAGMENT, named, TWO } from "../../support/build-folder.js";
import { folderWith, writeFiles } from "../../support/files.js";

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

  test("links are followed, once each, and a dangling one is named", async () => {
    const folder = folderWith({ "in/a.yaml": named("a"), "elsewhere/b.yaml": named("b") });
    fs.symlinkSync("../elsewhere", join(folder, "in/linked"));
    fs.symlinkSync("../in", join(folder, "elsewhere/back"));
    fs.symlinkSync("absent.yaml", join(folder, "in/c.yaml"));
    expect(await build(folder, ["in"])).toEqual({
      status: 0,
      output: expect.stringMatching(
        /^in\/c.yaml:1:1: warning: cannot read.*\nwrote out\/a.ts\nwrote out\/b.ts\n$/,
      ),
    });
  });

  test("each --subtarget and each --features counts", async () => {
    const folder = folderWith({
      "t.yaml": `${named("t")}features: [x, y]\nsubtargets: { a: [], b: [], c: [] }`,
    });
    expect((await build(folder, ["."], "--subtarget", "a", "--subtarget", "c")).output).toBe(
      "wrote out/t.a.ts\nwrote out/t.c.ts\n",
    );
    await build(folder, ["."], "--features", "x", "--features", "y");
    expect(contentsOf(folder)["t.ts"]).toContain("// Features: x, y.");
    expect((await build(folder, ["."], "--subtarget", "a,c", "--check")).status).toBe(0);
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
    [
      { "a.yaml": named("a"), "b.yaml": "Target: b" },
      ["."],
      0,
      /b.yaml:1:1: warning: this file is not built/,
    ],
    [
      { "a.yaml": named("a"), "b.json": '{ "TARGET": "b" }' },
      ["."],
      0,
      /b.json:1:\d+: warning: this file is not/,
    ],
    [
      { "a.yaml": named("a"), "b.yaml": "traget: b\ninclude: a.yaml" },
      ["."],
      0,
      /b.yaml:2:1: warning: this file/,
    ],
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

  test.each(["export const mine = 1;", 'const mark = "// Generated by legalgen";', "\0\x01"])(
    "a file of the user's own, %j, is never replaced",
    async (text) => {
      const folder = folderWith({ "t.yaml": TWO, "out/t.b.ts": text });
      const refusal = {
        status: 1,
        output: expect.stringMatching(/^error: will not overwrite out\/t.b.ts: /),
      };
      expect(await build(folder, ["."])).toEqual(refusal);
      expect(contentsOf(folder)).toEqual({ "t.b.ts": text });
      expect((await build(folder, ["."], "--check")).output).toContain("out/t.b.ts is in the way");

      fs.rmSync(join(folder, "out/t.b.ts"));
      await build(folder, ["."]);
      writeFiles(folder, { "out/t.b.ts": text });
      expect(await build(folder, ["."])).toEqual(refusal);
    },
  );

  test("the drafts of a process that is gone are removed, and no others", async () => {
    const [gone, running] = [spawnSync(process.execPath, ["-v"]).pid, process.ppid].map(
      (pid) => `.t.ts.${pid}.legalgen-draft`,
    );
    const folder = folderWith({ "t.yaml": named("t"), [`out/${gone}`]: "", [`out/${running}`]: "" });
    await build(folder, ["."]);
    expect(Object.keys(contentsOf(folder))).toEqual([".legalgen-manifest.json", running, "t.ts"]);
  });

  /** Lets the next call of a function of `node:fs` through, and makes the call after it fail. */
  const failSecond = (name, code) => () => {
    const real = fs[name];
    const spy = vi
      .spyOn(fs, name)
      .mockImplementationOnce(real)
      .mockImplementationOnce(() => {
        throw Object.assign(new Error(code), { code });
      });
    syncBuiltinESMExports();
    onTestFinished(() => {
      spy.mockRestore();
      syncBuiltinESMExports();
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
      failSecond("writeFileSync", "ENOSPC"),
      /^error: cannot write out\/t.b.ts: the disk is full\n$/,
    ],
    [
      "a locked file",
      failSecond("renameSync", "EPERM"),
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
    [{ out: "a file" }, /cannot write out: a file is in the way/],
    [{ "out/t.b.ts/inner": "" }, /cannot write out\/t.b.ts: it is a folder/],
  ])("%j in the way is named", async (files, message) => {
    const folder = folderWith({ "t.yaml": TWO, ...files });
    expect(await build(folder, ["t.yaml"])).toEqual({ status: 1, output: expect.stringMatching(message) });
    expect(fs.existsSync(join(folder, "out/t.a.ts"))).toBe(false);
  });
});
