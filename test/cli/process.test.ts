// The command line as a process of its own.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { hasColour } from "../../generator/tools/cli/terminal.js";
import { CLI, copyOfPackage, spawnLegalgen } from "../support/cli.js";
import { withRules } from "../support/descriptions.js";
import { folderWith, projectWith, ROOT, writeFiles } from "../support/files.js";
import { followGettingStarted } from "../support/getting-started.js";

function start(cwd, ...args) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd });
  onTestFinished(() => void child.kill());
  return child;
}

test("the getting-started page is true", () => {
  const project = projectWith();
  mkdirSync(join(project, "node_modules/.bin"));
  writeFileSync(join(project, "node_modules/.bin/legalgen"), `#!/bin/sh\nexec node "${CLI}" "$@"\n`, {
    mode: 0o755,
  });
  expect(followGettingStarted(ROOT, project)).toBe("widen to s32\n");
});

test.each(["SIGINT", "SIGTERM"])("%s between two renames ends a build only after the last", (signal) => {
  const folder = folderWith({
    "t.yaml": "target: t\nbuiltinOpcodes: false\nopcodes: [names: nop]\nsubtargets: { a: [], b: [], c: [] }",
    "interrupt.cjs": `const fs = require("node:fs"), { renameSync } = fs;
fs.renameSync = (...paths) => { renameSync(...paths); process.kill(process.pid, "${signal}"); };`,
  });
  const env = { ...process.env, NODE_OPTIONS: "--require ./interrupt.cjs" };
  expect(spawnLegalgen(folder, ["build", "t.yaml", "-o", "out"], { env }).signal).toBe(signal);
  expect(readdirSync(join(folder, "out"))).toEqual([".legalgen-manifest.json", "t.a.ts", "t.b.ts", "t.c.ts"]);
});

test("builds that run at the same time keep each other's modules", async () => {
  const names = ["a", "b", "c", "d"];
  const described = (name) => `target: ${name}\nbuiltinOpcodes: false\nopcodes: [names: nop]`;
  const folder = folderWith({
    ...Object.fromEntries(names.map((name) => [`${name}.yaml`, described(name)])),
    // A slow disk makes sure that the builds overlap.
    "slow.cjs": `const fs = require("node:fs"), { renameSync } = fs;
fs.renameSync = (...paths) => { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100); renameSync(...paths); };`,
  });
  vi.stubEnv("NODE_OPTIONS", "--require ./slow.cjs");
  const builds = names.map((name) => start(folder, "build", `${name}.yaml`, "--format=rust", "-o", "out"));
  expect(await Promise.all(builds.map((child) => once(child, "exit")))).toEqual(names.map(() => [0, null]));
  const read = (name) => readFileSync(join(folder, "out", name), "utf8");
  expect(read("mod.rs").match(/(?<=pub mod )\w+/g)).toEqual(["legalgen", ...names]);
  expect(JSON.parse(read(".legalgen-manifest.json")).descriptions.map(({ target }) => target)).toEqual(names);
});

test("a change in legalgen's own code is not taken for up to date", () => {
  const folder = folderWith({ "t.yaml": withRules("lower") });
  const { root, cli } = copyOfPackage(folder);
  const args = [cli, "build", "t.yaml", "-o", "out"];
  const build = (...flags) =>
    spawnSync(process.execPath, [...args, ...flags], { cwd: folder, encoding: "utf8" });
  expect(build().status).toBe(0);
  const mark = join(root, "dist/generator/emit/module-file.js");
  writeFileSync(mark, readFileSync(mark, "utf8").replace("by legalgen", "by legalgen 2"));
  expect(build("--check")).toMatchObject({ status: 1, stderr: expect.stringContaining("t.ts is stale") });
  expect(build().stdout).toContain("wrote out/t.ts");
});

test("a command loads only the libraries that it needs", () => {
  const spy = 'process.on("exit", () => console.log(Object.keys(require.cache).join()))';
  const folder = folderWith({ "t.yaml": withRules("lower"), "spy.cjs": spy });
  const loadedBy = (...args) =>
    spawnLegalgen(folder, args, { env: { ...process.env, NODE_OPTIONS: "--require ./spy.cjs" } }).stdout;
  expect(loadedBy("--version")).not.toMatch(/node_modules\/(yaml|ajv)/);
  expect(loadedBy("build", "t.yaml", "-o", "out")).toMatch(/node_modules\/ts-morph\/dist/);
  expect(loadedBy("build", "t.yaml", "-o", "out")).not.toMatch(/node_modules\/(yaml|ajv|ts-morph)\/dist/);
  expect(loadedBy("query", "t.yaml", "G_BR")).toMatch(/^(?!.*node_modules\/ts-morph).*node_modules\/yaml/s);
});

test("colour is only for a terminal that has it", () => {
  const env = { ...process.env, FORCE_COLOR: "1", CI: "1" };
  const { stderr } = spawnLegalgen(folderWith({ "t.yaml": withRules("lowr") }), ["query", "t.yaml", "G_BR"], {
    env,
  });
  expect(stderr).toMatch(/^t.yaml:5:9: error[\n -~]*$/);
  expect([true, false].map((has) => hasColour({ isTTY: true, hasColors: () => has }))).toEqual([true, false]);
});

test("a closed pipe ends a command quietly", async () => {
  const child = start(folderWith({ "t.yaml": withRules("lower") }), "query", "t.yaml");
  const errors = child.stderr.toArray();
  child.stdin.end("G_ADD s32\n".repeat(50_000));
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
  expect(await errors).toEqual([]);
});

test("--watch follows includes, outlives mistakes and sees new files", async () => {
  const fragment = (rule) => withRules(rule).replace("target: t\n", "");
  const folder = folderWith({
    "in/t.yaml": "target: t\ninclude: ../lib/a.yaml",
    "lib/a.yaml": fragment("lower"),
  });
  const child = start(folder, "build", "in", "--out", "in/out", "--watch");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
  async function after(change, expected) {
    output = "";
    change();
    await vi.waitFor(() => expect(output).toMatch(expected), { timeout: 60_000 });
  }
  const writing = (files) => () => writeFiles(folder, files);
  const WROTE = /wrote in\/out\/t.ts.*watching/s;

  await after(() => {}, WROTE);
  await after(writing({ "lib/a.yaml": fragment("lowr") }), /unknown rule.*watching/s);
  await after(() => {
    writeFiles(folder, { "lib/a.tmp": fragment("custom") });
    renameSync(join(folder, "lib/a.tmp"), join(folder, "lib/a.yaml"));
  }, WROTE);
  await after(writing({ "lib/a.yaml": "include: later/deep/b.yaml" }), /no such file.*watching/s);
  await after(writing({ "lib/later/deep/b.yaml": fragment("libcall") }), WROTE);
  await after(writing({ "in/more/u.yaml": "target: u" }), /wrote in\/out\/u.ts/);
});
