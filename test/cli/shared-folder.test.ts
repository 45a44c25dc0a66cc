// Several builds that write into one output folder, and the depfile.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { withFolderLock } from "../../generator/tools/build/lock.js";
import { build, contentsOf, namesIn } from "../support/build-folder.js";
import { folderWith, ROOT, writeFiles } from "../support/files.js";

const MANIFEST = "out/.legalgen-manifest.json";
/** Without LLVM's opcodes, a description compiles in a few milliseconds. */
const tiny = (name, more = "") => `target: ${name}\nbuiltinOpcodes: false\nopcodes: [names: nop]\n${more}`;
const WITH_SUBTARGETS = tiny("a", "subtargets: { x: [], y: [] }");
const declaredIn = (folder) => contentsOf(folder)["mod.rs"].match(/(?<=pub mod )\w+/g);

describe("Rust's mod.rs", () => {
  test("declares the modules of a build whose manifest is lost", async () => {
    const [folder, whole] = [0, 1].map(() => folderWith({ "a.yaml": WITH_SUBTARGETS, "b.yaml": tiny("b") }));
    await build(whole, ["."], "--format=rust");
    await build(folder, ["a.yaml"], "--format=rust");
    await build(folder, ["a.yaml"], "--format=rust", "--out=out/nested");
    writeFiles(folder, { "out/mine/mod.rs": "use super::legalgen::Type;\n" });
    rmSync(join(folder, MANIFEST));
    await build(folder, ["b.yaml"], "--format=rust-features");
    expect(contentsOf(folder)["mod.rs"]).toBe(contentsOf(whole)["mod.rs"]);

    for (const file of [MANIFEST, "out/mod.rs"]) rmSync(join(folder, file));
    await build(folder, ["b.yaml"], "--format=rust");
    expect(declaredIn(folder)).toEqual(["legalgen", "a_x", "a_y", "b"]);
    await build(folder, ["a.yaml"], "--format=rust");
    expect(contentsOf(folder)["mod.rs"]).toBe(contentsOf(whole)["mod.rs"]);
  });

  test("a lost subtarget is named without a manifest", async () => {
    const folder = folderWith({ "a.yaml": WITH_SUBTARGETS });
    await build(folder, ["."], "--format=rust");
    rmSync(join(folder, MANIFEST));
    writeFiles(folder, { "a.yaml": WITH_SUBTARGETS.replace(", y: []", "") });
    expect(await build(folder, ["."], "--format=rust", "--check")).toEqual({
      status: 1,
      output: expect.stringContaining("out/a_y/mod.rs is stale: its subtarget is gone"),
    });
  });
});

describe("the folder's lock", () => {
  test("lets one update run at a time, also after one fails", async () => {
    const folder = folderWith();
    const events = [];
    const update = (fails) =>
      withFolderLock(join(folder, "out"), async () => {
        events.push("start");
        await setTimeout(20);
        events.push("end");
        if (fails) throw new Error("failed");
      });
    await Promise.allSettled([update(true), update(false), update(false)]);
    expect(events).toEqual(["start", "end", "start", "end", "start", "end"]);
    expect(namesIn(folder)).toEqual([]);
  });

  test("is not held by a process that is gone, or by an old file whose process id was reused", async () => {
    const [gone, reused] = [spawnSync(process.execPath, ["-v"]).pid, process.ppid].map(
      (pid) => `out/.legalgen-lock.${pid}.0`,
    );
    const folder = folderWith({ "a.yaml": tiny("a"), [gone]: "", [reused]: "" });
    utimesSync(join(folder, reused), 1, 1);
    await build(folder, ["a.yaml"]);
    expect(namesIn(folder)).toEqual([".legalgen-manifest.json", "a.ts"]);
  });
});

describe("a second description with the same target", () => {
  const FILES = { "first.yaml": tiny("t"), "second.yaml": tiny("t", "pointers: { 0: 8 }") };

  test.each([
    ["ts", "ts", FILES],
    ["c", "c-features", FILES],
    ["rust-features", "rust", FILES],
    ["c", "c", { ...FILES, "second.yaml": tiny("T") }],
    ["c", "c", { ...FILES, "second.yaml": FILES["first.yaml"] }],
  ])("%#: is refused, as %s and then %s", async (firstFormat, secondFormat, files) => {
    const folder = folderWith(files);
    await build(folder, ["first.yaml"], "--format", firstFormat);
    const before = contentsOf(folder);
    for (const flags of [[], ["--check"]])
      expect(await build(folder, ["second.yaml"], "--format", secondFormat, ...flags)).toEqual({
        status: 1,
        output: expect.stringMatching(/second.yaml would replace out\/t.*built from first.yaml/),
      });
    expect(contentsOf(folder)).toEqual(before);
  });

  test.each([
    ["is gone", (folder) => rmSync(join(folder, "first.yaml")), 0],
    ["has another target now", (folder) => writeFiles(folder, { "first.yaml": tiny("u") }), 0],
    ["has no target now", (folder) => writeFiles(folder, { "first.yaml": "pointers: { 0: 8 }" }), 0],
    ["has lost its module", (folder) => rmSync(join(folder, "out/t.ts")), 0],
    ["only has an error", (folder) => writeFiles(folder, { "first.yaml": tiny("t", "legalise: []") }), 1],
  ])("when the first %s", async (_, change, status) => {
    const folder = folderWith(FILES);
    await build(folder, ["first.yaml"]);
    change(folder);
    expect((await build(folder, ["second.yaml"])).status).toBe(status);
    expect((await build(folder, ["second.yaml"], "--check")).status).toBe(status);
  });

  test("is accepted in a format with other files", async () => {
    const folder = folderWith(FILES);
    await build(folder, ["first.yaml"]);
    expect((await build(folder, ["second.yaml"], "--format=c")).status).toBe(0);
  });
});

describe("a change of format", () => {
  test.each([
    ["ts-features", "js", ["t.ts"]],
    ["ts", "js-features", ["t.ts"]],
    ["js", "ts-features", ["t.js", "t.d.ts"]],
    ["js-features", "ts", ["t.js", "t.d.ts"]],
    ["ts", "ts-features", []],
  ])("from %s to %s makes %j stale", async (before, after, stale) => {
    const folder = folderWith({ "t.yaml": tiny("t") });
    await build(folder, ["."], "--format", before);
    await build(folder, ["."], "--format", after);
    const { status, output } = await build(folder, ["."], "--format", after, "--check");
    expect(output.match(/(?<=out\/)\S+(?= is stale: the format is now)/g) ?? []).toEqual(stale);
    expect(status).toBe(stale.length > 0 ? 1 : 0);
  });

  test("is noticed without a manifest, but a compiled module is not taken for one", async () => {
    const folder = folderWith({ "t.yaml": tiny("t") });
    await build(folder, ["."]);
    writeFiles(folder, { "out/t.js": contentsOf(folder)["t.ts"] });
    expect((await build(folder, ["."], "--check")).status).toBe(0);
    rmSync(join(folder, MANIFEST));
    expect((await build(folder, ["."], "--format=js")).output).toContain("out/t.ts is stale");
  });

  test("names a file that only the earlier format's module had", async () => {
    const folder = folderWith({ "t.yaml": tiny("t", "registers: [{ names: R0, size: 8 }]") });
    await build(folder, ["."], "--format=rust");
    writeFiles(folder, { "t.yaml": tiny("t") });
    expect((await build(folder, ["."], "--format=rust-features")).output).toContain(
      "t/registers.rs is stale",
    );
  });
});

describe("--depfile", () => {
  const FILES = {
    "t.yaml": tiny("t", 'include: "odd #$: name.yaml"'),
    "odd #$: name.yaml": "pointers: { 0: 8 }",
  };
  const withDepfile = (folder, path = "t.d") => build(folder, ["t.yaml"], "--format=c", "--depfile", path);

  test("lists the includes and legalgen, and is renewed by a build that has nothing to do", async () => {
    const folder = folderWith(FILES);
    await withDepfile(folder);
    const text = readFileSync(join(folder, "t.d"), "utf8");
    const [rule, ...emptyRules] = text.replaceAll("\\\n  ", "").trim().split("\n");
    const prerequisites = [
      `${folder}/t.yaml`,
      `${folder}/odd\\ \\#$$\\:\\ name.yaml`,
      join(ROOT, "package.json"),
    ];
    expect(rule.split(/(?<!\\) /)).toEqual(expect.arrayContaining(["t.d:", ...prerequisites]));
    expect(emptyRules).toEqual(expect.arrayContaining(prerequisites.map((path) => `${path}:`)));

    utimesSync(join(folder, "t.d"), 1, 1);
    expect((await withDepfile(folder)).output).toMatch(/^\d+ files up to date\n$/);
    expect(readFileSync(join(folder, "t.d"), "utf8")).toBe(text);
    expect(statSync(join(folder, "t.d")).mtimeMs).toBeGreaterThan(statSync(join(folder, "t.yaml")).mtimeMs);
  });

  test("is not written by a failed build, or over another file", async () => {
    const folder = folderWith(FILES);
    expect((await withDepfile(folder, "t.yaml")).output).toContain("will not overwrite t.yaml");
    writeFiles(folder, { "t.yaml": tiny("t", "legalise: []") });
    expect((await withDepfile(folder)).status).toBe(1);
    expect(existsSync(join(folder, "t.d"))).toBe(false);
  });
});

describe.each([
  ["c", "c-features", "b.c"],
  ["rust-features", "rust", "b/mod.rs"],
])("a build of %s beside a module of %s in an older table format", (format, otherFormat, file) => {
  async function withOlderModule() {
    const folder = folderWith({ "a.yaml": tiny("a"), "b.yaml": tiny("b", "features: [x]") });
    await build(folder, ["b.yaml"], `--format=${otherFormat}`);
    const current = readFileSync(join(folder, "out", file), "utf8");
    const older = current.replace(/(LG_TABLES_VERSION != |require_version\()\d+/, "$11");
    expect(older).not.toBe(current);
    writeFiles(folder, { [`out/${file}`]: older });
    return { folder, current, older, textNow: () => readFileSync(join(folder, "out", file), "utf8") };
  }

  test("rebuilds that module, since it replaces the runtime that they share", async () => {
    const { folder, current, textNow } = await withOlderModule();
    expect(await build(folder, ["a.yaml"], `--format=${format}`)).toMatchObject({ status: 0 });
    expect(textNow()).toBe(current);
    expect(await build(folder, ["b.yaml"], `--format=${otherFormat}`, "--check")).toMatchObject({
      status: 0,
    });
  });

  test.each([
    ["is gone", (path) => rmSync(path)],
    ["has an error", (path) => writeFileSync(path, "target: [")],
  ])("keeps it and warns, if its description %s", async (_, spoil) => {
    const { folder, older, textNow } = await withOlderModule();
    spoil(join(folder, "b.yaml"));
    const { status, output } = await build(folder, ["a.yaml"], `--format=${format}`);
    expect(output).toMatch(/^warning: the module b in out has an older table format, .* from b.yaml$/m);
    expect([status, textNow()]).toEqual([0, older]);
  });
});
