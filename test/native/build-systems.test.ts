// examples/cmake and examples/cargo, which run legalgen as a build step. One build must be enough after any change.

import { appendFileSync, cpSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test, vi } from "vitest";
import { copyOfPackage } from "../support/cli.js";
import { folderWith, ROOT, writeFiles } from "../support/files.js";
import { run } from "./toolchain.js";

const widenedTo = (type) => `G_ADD s17 -> WidenScalar 0 ${type}\nG_ADD ${type} -> Legal\n`;
const rulesFor = (type) =>
  `legalize: [{ opcodes: G_ADD, override: true, rules: [legalFor: [${type}], minScalar: [0, ${type}]] }]`;

/** A copy of the examples and of legalgen. The examples' description includes the tutorial and a file of overrides. */
function project() {
  const folder = join(folderWith(), "my project");
  cpSync(join(ROOT, "examples"), join(folder, "examples"), { recursive: true });
  writeFiles(folder, {
    "descriptions/tutorial.yaml": 'include: [base.yaml, "../my rules.yaml"]',
    "descriptions/base.yaml": readFileSync(join(ROOT, "descriptions/tutorial.yaml")),
    "my rules.yaml": "legalize: []",
  });
  return { folder, ...copyOfPackage(folder) };
}

test.each(["Ninja", "Unix Makefiles"])("CMake with %s follows includes and upgrades", async (generator) => {
  const { folder, root, cli } = project();
  const out = join(folder, "build");
  const flags = ["-G", generator, `-DLEGALGEN=${process.execPath};${cli}`];
  await run("cmake", ["-S", join(folder, "examples/cmake"), "-B", out, ...flags]);
  const build = () => run("sh", ["-c", 'cmake --build "$0" 2>&1', out]);
  const output = () => run(join(out, "example"), []);
  await build();
  expect(await output()).toBe(widenedTo("s32"));
  // Ninja may run legalgen once more when it first reads the depfile.
  expect(await build()).not.toMatch(/Building/);
  expect(await build()).not.toMatch(/Generating/);

  writeFiles(folder, { "my rules.yaml": rulesFor("s64") });
  await build();
  expect(await output()).toBe(widenedTo("s64"));

  appendFileSync(join(folder, "my rules.yaml"), "\n# A comment.\n");
  expect(await build()).not.toMatch(/Building/);
  expect(await build()).not.toMatch(/Generating/);

  writeFiles(folder, { "descriptions/tutorial.yaml": "include: base.yaml" });
  rmSync(join(folder, "my rules.yaml"));
  await build();
  expect(await output()).toBe(widenedTo("s32"));

  // An upgrade that changes a shared header, and none of the module's own files.
  appendFileSync(join(root, "package.json"), "\n");
  appendFileSync(join(root, "runtime/c/legalgen/tables.h"), '#pragma message("upgraded")\n');
  expect(await build()).toMatch(/main\.c.*upgraded/s);
});

test("Cargo finds legalgen under its name on Windows, and follows includes", async () => {
  const { folder, cli } = project();
  writeFiles(folder, { "bin/legalgen.cmd": `#!/bin/sh\nexec "${process.execPath}" "${cli}" "$@"\n` });
  await run("chmod", ["+x", join(folder, "bin/legalgen.cmd")]);
  vi.stubEnv("PATH", join(folder, "bin") + delimiter + process.env.PATH);
  const cargo = (verb) =>
    run("sh", ["-c", `cargo ${verb} --offline --locked 2>&1`], { cwd: join(folder, "examples/cargo") });
  expect(await cargo("run --quiet")).toBe(widenedTo("s32"));
  expect(await cargo("build")).not.toContain("Compiling");
  writeFiles(folder, { "my rules.yaml": rulesFor("s64") });
  expect(await cargo("run --quiet")).toBe(widenedTo("s64"));
});

test("Cargo runs the program that LEGALGEN names", async () => {
  const { folder, cli } = project();
  await run("chmod", ["+x", cli]);
  vi.stubEnv("LEGALGEN", cli);
  const cwd = join(folder, "examples/cargo");
  expect(await run("cargo", ["run", "--quiet", "--offline", "--locked"], { cwd })).toBe(widenedTo("s32"));
});
