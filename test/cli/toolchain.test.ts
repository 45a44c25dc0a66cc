// How LLVM and a C++ compiler are found and run. Shell scripts stand in for both.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { compile } from "../../generator/tools/llvm/compile.js";
import { buildDriver } from "../../generator/tools/llvm/driver.js";
import { findToolchain } from "../../generator/tools/llvm/toolchain.js";
import { folderWith, ROOT } from "../support/files.js";

const HEADER = "include/llvm/CodeGen/GlobalISel/LegalizerInfo.h";

/**
 * Creates a mock llvm-config and a mock compiler. The llvm-config answers other options from files named after them.
 * The compiler copies a.cpp, but fails if that file says "bad", and waits if it says "slow".
 */
function pretend(version, files: object = { [HEADER]: "" }) {
  const folder = folderWith(files);
  const script = (name, text) => writeFileSync(join(folder, name), `#!/bin/sh\n${text}\n`, { mode: 0o755 });
  script(
    "llvm-config",
    `for o; do case $o in --version) echo ${version};; --includedir) echo ${folder}/include;; *) cat "${folder}/$o" 2>/dev/null; echo;; esac; done`,
  );
  script(
    "cxx",
    '[ "$1" = --version ] && exit; grep bad a.cpp >&2 && exit 1; grep -q slow a.cpp && touch ../../started && sleep 60; cp a.cpp result',
  );
  vi.stubEnv("CXX", join(folder, "cxx"));
  vi.stubEnv("LEGALGEN_CACHE", join(folder, "cache"));
  return { folder, script, llvmConfig: join(folder, "llvm-config") };
}

test("says what to install when LLVM is missing, of another version, or without headers", () => {
  expect(() => findToolchain(pretend("19.1.7").llvmConfig)).toThrow(
    /LLVM 19.1.7, which legalgen does not support.*llvm-22-dev/,
  );
  expect(() => findToolchain(pretend("22.1.8", {}).llvmConfig)).toThrow(
    /headers of LLVM 22.1.8 are not in.*llvm-22-dev/,
  );
  expect(() => findToolchain(join(folderWith(), "none"))).toThrow(
    /none is not a working llvm-config.*llvm-22-dev/,
  );
  vi.stubEnv("PATH", folderWith());
  expect(() => findToolchain("")).toThrow(/no llvm-config on the PATH.*llvm-22-dev/);
});

test("says what to install when there is no compiler", () => {
  const { folder, llvmConfig } = pretend("22.1.8");
  vi.stubEnv("CXX", "");
  vi.stubEnv("PATH", folder);
  expect(() => findToolchain(llvmConfig)).toThrow(/no C\+\+ compiler.*g\+\+/);
});

test("compiles a text once, and keeps nothing of a failure", () => {
  const { folder, llvmConfig } = pretend("22.1.8");
  const toolchain = findToolchain(llvmConfig);
  const onCompile = vi.fn();
  const build = (text) =>
    readFileSync(compile(toolchain, { sources: [{ name: "a.cpp", text }], onCompile }), "utf8");
  expect([build("one"), build("two"), build("one")]).toEqual(["one", "two", "one"]);
  expect(onCompile).toHaveBeenCalledTimes(2);
  expect(() => build("bad code")).toThrow(/failed to build against LLVM:\nbad code/);
  expect(readdirSync(join(folder, "cache"))).toHaveLength(2);
});

const buildWith = (llvmConfig, text) =>
  compile(findToolchain(llvmConfig), { sources: [{ name: "a.cpp", text }] });

test("uses both header folders of an LLVM that is built but not installed", () => {
  const { folder, llvmConfig } = pretend("22.1.8");
  writeFileSync(
    join(folder, "--cxxflags"),
    `-I${folder}/include -I${folder}/my build/include -std=c++17  -fno-rtti`,
  );
  expect(findToolchain(llvmConfig).compileFlags).toEqual([
    ...["-isystem", `${folder}/include`, "-isystem", `${folder}/my build/include`],
    ...["-std=c++17", "-fno-rtti", "-DNDEBUG"],
  ]);
});

test.each([
  ["--assertion-mode", "ON"],
  ["--cxxflags", "-DEXPENSIVE_CHECKS"],
  ["include/llvm/Support/TargetOpcodes.def", "HANDLE_TARGET_OPCODE(G_NEW)"],
])("takes LLVM for another one when %s becomes %s", (name, text) => {
  const { folder, llvmConfig } = pretend("22.1.8", { [HEADER]: "", [name]: "" });
  const identity = () => findToolchain(llvmConfig).identity;
  const [before, object] = [identity(), buildWith(llvmConfig, "one")];
  expect(identity()).toBe(before);
  writeFileSync(join(folder, name), text);
  expect(identity()).not.toBe(before);
  expect(buildWith(llvmConfig, "one")).not.toBe(object);
});

test("takes a CXX of several words, or with a space in its path", () => {
  const { folder, script, llvmConfig } = pretend("22.1.8");
  script("launcher", 'exec "$@"');
  script("my cxx", `exec ${folder}/cxx "$@"`);
  for (const command of [`launcher ${folder}/cxx`, `launcher "${folder}/my cxx"`, "my cxx"]) {
    vi.stubEnv("CXX", `${folder}/${command}`);
    expect(readFileSync(buildWith(llvmConfig, command), "utf8")).toBe(command);
  }
});

test.each(["", "on", "two"])("rebuilds a cached file whose contents became %j", (damaged) => {
  const { llvmConfig } = pretend("22.1.8");
  writeFileSync(buildWith(llvmConfig, "one"), damaged);
  expect(readFileSync(buildWith(llvmConfig, "one"), "utf8")).toBe("one");
});

test("leaves nothing in the cache after Ctrl-C", async () => {
  const { folder, llvmConfig } = pretend("22.1.8");
  const program = `
    import { compile } from "./dist/generator/tools/llvm/compile.js";
    import { findToolchain } from "./dist/generator/tools/llvm/toolchain.js";
    compile(findToolchain(process.argv[1]), { sources: [{ name: "a.cpp", text: "slow" }] });`;
  const child = spawn(process.execPath, ["--input-type=module", "-e", program, llvmConfig], {
    cwd: ROOT,
    detached: true,
  });
  const eventually = (read) => expect.poll(read, { timeout: 30_000 });
  await eventually(() => existsSync(join(folder, "started"))).toBe(true);
  // A terminal signals the whole process group.
  process.kill(-child.pid, "SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  await eventually(() => readdirSync(join(folder, "cache"))).toEqual([]);
});

test("removes the scratch folder of a build that was killed, and keeps that of a running build", () => {
  const { folder, llvmConfig } = pretend("22.1.8");
  const [killed, running] = ["a.o.partial-1", "b.partial-2"].map((name) => join(folder, "cache", name));
  for (const each of [killed, running]) mkdirSync(each, { recursive: true });
  utimesSync(killed, 0, 0);
  buildWith(llvmConfig, "one");
  expect([killed, running].map(existsSync)).toEqual([false, true]);
});

test("shows the last output of a driver that stops", async () => {
  const { folder, script, llvmConfig } = pretend("22.1.8");
  script("driver", "echo 'Assertion failed: Types[0]' >&2; exit 134");
  script("cxx", `[ "$1" = --version ] || cp ${folder}/driver result`);
  const backend = { triple: "mips", cpu: "", attributes: "", isBorrowed: false, pointers: {} };
  await expect(buildDriver(findToolchain(llvmConfig))(backend, () => undefined)).rejects.toThrow(
    /cannot run LLVM's legalizer .*: Assertion failed: Types\[0\]$/,
  );
});
