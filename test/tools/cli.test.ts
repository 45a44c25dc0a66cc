// The command line as a process of its own.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { check, loadDescription } from "legalgen";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { hasColour } from "../../generator/tools/cli/terminal.js";
import { CLI, folderWith, projectWith, ROOT, run, withRules, writeFiles } from "../front/support.js";
import { followGettingStarted } from "../package/walkthrough.js";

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

test("build says so if its modules will not find the runtime", () => {
  const noteIn = (folder, ...flags) => {
    writeFiles(folder, { "t.yaml": withRules("lower") });
    return /^note: .*/m.exec(run(folder, ["build", "t.yaml", "--out", "out", ...flags]).stdout)?.[0];
  };
  expect(noteIn(folderWith())).toMatch(/install legalgen there, or use --standalone/);
  expect(noteIn(folderWith(), "--standalone")).toBeUndefined();
  expect(noteIn(projectWith())).toBeUndefined();
});

test("build says that it has not verified what it wrote", () => {
  const loop = withRules("legalFor: s32", "widenScalarToNextPow2: 0", "clampScalar: [0, s32, s48]");
  expect(run(folderWith({ "t.yaml": loop }), ["build", "t.yaml", "-o", "out"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("not verified: run `legalgen check t.yaml`, or build with --strict"),
  });
});

test.each(["SIGINT", "SIGTERM"])("%s between two renames ends a build only after the last", (signal) => {
  const folder = folderWith({
    "t.yaml": "target: t\nbuiltinOpcodes: false\nopcodes: [names: nop]\nsubtargets: { a: [], b: [], c: [] }",
    "interrupt.cjs": `const fs = require("node:fs"), { renameSync } = fs;
fs.renameSync = (...paths) => { renameSync(...paths); process.kill(process.pid, "${signal}"); };`,
  });
  const env = { ...process.env, NODE_OPTIONS: "--require ./interrupt.cjs" };
  expect(run(folder, ["build", "t.yaml", "-o", "out"], { env }).signal).toBe(signal);
  expect(readdirSync(join(folder, "out"))).toEqual([".legalgen-manifest.json", "t.a.ts", "t.b.ts", "t.c.ts"]);
});

test("a change in legalgen's own code is not taken for up to date", () => {
  const folder = folderWith({ "t.yaml": withRules("lower") });
  const { files } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  for (const name of ["package.json", ...files])
    cpSync(join(ROOT, name), join(folder, "copy", name), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  const args = [join("copy", relative(ROOT, CLI)), "build", "t.yaml", "-o", "out"];
  const build = (...flags) =>
    spawnSync(process.execPath, [...args, ...flags], { cwd: folder, encoding: "utf8" });
  expect(build().status).toBe(0);
  const mark = join(folder, "copy/dist/generator/emit/module-file.js");
  writeFileSync(mark, readFileSync(mark, "utf8").replace("by legalgen", "by legalgen 2"));
  expect(build("--check")).toMatchObject({ status: 1, stderr: expect.stringContaining("t.ts is stale") });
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
  ])("%s", (call, status, output) => {
    const result = run(folderWith(files), call.split(" "));
    expect([result.status, result.stdout + result.stderr]).toEqual([status, expect.stringMatching(output)]);
  });
});

test.each([
  ["build t.yaml -o out", /reading t.yaml.*0%: building t/s],
  ["report t.yaml -o t.md", /0%: reporting t/],
])("%s shows progress on a terminal, and clears it", (call, progress) => {
  const folder = folderWith({ "t.yaml": withRules("lower"), "tty.cjs": "process.stderr.isTTY = true;" });
  const env = { ...process.env, TERM: "xterm", NODE_OPTIONS: "--require ./tty.cjs" };
  const { stderr } = run(folder, call.split(" "), { env });
  expect(stderr).toMatch(progress);
  expect(stderr.endsWith("\r\x1b[K")).toBe(true);
});

describe("init", () => {
  test.each([
    [[], "mychip.yaml", "mychip"],
    [["targets/6502"], "targets/6502.yaml", "6502"],
    [["my chip.yml"], "my chip.yml", "my_chip"],
  ])("%j writes a description that points to the schema", (args, file, name) => {
    const folder = folderWith();
    expect(run(folder, ["init", ...args]).status).toBe(0);
    expect(loadDescription(join(folder, file))).toMatchObject({ name, warnings: [] });
    const [, schema] = /^# yaml-language-server: \$schema=(.*)/.exec(
      readFileSync(join(folder, file), "utf8"),
    );
    expect(readFileSync(new URL(schema, pathToFileURL(join(folder, file))), "utf8")).toContain("legalFor");
  });

  test("writes promises that `check` proves", () => {
    const folder = folderWith();
    run(folder, ["init"]);
    const { findings, claims } = check(loadDescription(join(folder, "mychip.yaml")));
    expect(findings).toEqual([]);
    expect(claims.filter(({ code, status }) => code === "unhandled" && status === "proved")).toHaveLength(7);
  });

  test("overwrites nothing", () => {
    const folder = folderWith({ "mychip.yaml": "mine" });
    expect(run(folder, ["init"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("exists already"),
    });
    expect(readFileSync(join(folder, "mychip.yaml"), "utf8")).toBe("mine");
  });
});

test("--version prints the package's", () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(run(ROOT, ["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test("docs/reference/cli.md has every command and flag that --help has", () => {
  const page = readFileSync(join(ROOT, "docs/reference/cli.md"), "utf8");
  const commands = Array.from(run(ROOT, ["--help"]).stdout.matchAll(/^ {2}(\w+) [[<]/gm), ([, name]) => name);
  expect(commands).toEqual(expect.arrayContaining(["init", "build", "query", "test", "check"]));
  for (const command of commands.filter((name) => name !== "help")) {
    expect(page).toContain(`legalgen ${command}`);
    for (const flag of run(ROOT, [command, "--help"]).stdout.match(/--[a-z-]+/g))
      expect(page).toContain(flag);
  }
});

test("a command loads only the libraries that it needs", () => {
  const spy = 'process.on("exit", () => console.log(Object.keys(require.cache).join()))';
  const folder = folderWith({ "t.yaml": withRules("lower"), "spy.cjs": spy });
  const loadedBy = (...args) =>
    run(folder, args, { env: { ...process.env, NODE_OPTIONS: "--require ./spy.cjs" } }).stdout;
  expect(loadedBy("--version")).not.toMatch(/node_modules\/(yaml|ajv)/);
  expect(loadedBy("build", "t.yaml", "-o", "out")).toMatch(/node_modules\/ts-morph\/dist/);
  expect(loadedBy("build", "t.yaml", "-o", "out")).not.toMatch(/node_modules\/(yaml|ajv|ts-morph)\/dist/);
  expect(loadedBy("query", "t.yaml", "G_BR")).toMatch(/^(?!.*node_modules\/ts-morph).*node_modules\/yaml/s);
});

test("colour is only for a terminal that has it", () => {
  const env = { ...process.env, FORCE_COLOR: "1", CI: "1" };
  const { stderr } = run(folderWith({ "t.yaml": withRules("lowr") }), ["query", "t.yaml", "G_BR"], { env });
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
