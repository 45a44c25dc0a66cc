// How LLVM and a C++ compiler are found and run. Shell scripts stand in for both.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { compile } from "../../generator/tools/llvm/compile.js";
import { findToolchain } from "../../generator/tools/llvm/toolchain.js";
import { folderWith } from "../support/files.js";

const HEADER = "include/llvm/CodeGen/GlobalISel/LegalizerInfo.h";

/** A folder with an llvm-config and a compiler that only pretend. The compiler copies a.cpp, unless that is bad. */
function pretend(version, files: object = { [HEADER]: "" }) {
  const folder = folderWith(files);
  const script = (name, text) => writeFileSync(join(folder, name), `#!/bin/sh\n${text}\n`, { mode: 0o755 });
  script(
    "llvm-config",
    `for o; do case $o in --version) echo ${version};; --includedir) echo ${folder}/include;; *) echo;; esac; done`,
  );
  script("cxx", '[ "$1" = --version ] && exit; grep bad a.cpp >&2 && exit 1; cp a.cpp result');
  vi.stubEnv("CXX", join(folder, "cxx"));
  vi.stubEnv("LEGALGEN_CACHE", join(folder, "cache"));
  return { folder, llvmConfig: join(folder, "llvm-config") };
}

test("says what to install when LLVM is missing, of another version, or without headers", () => {
  expect(() => findToolchain(pretend("19.1.7").llvmConfig)).toThrow(
    /LLVM 19.1.7, which legalgen does not know.*llvm-22-dev/,
  );
  expect(() => findToolchain(pretend("22.1.8", {}).llvmConfig)).toThrow(
    /headers of LLVM 22.1.8 are not in.*llvm-22-dev/,
  );
  expect(() => findToolchain(join(folderWith(), "none"))).toThrow(
    /none is no llvm-config that runs.*llvm-22-dev/,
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
