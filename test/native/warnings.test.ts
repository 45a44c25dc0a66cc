// The headers for parsing and registers, and a module's own files, compile without warnings under strict flags.

import { spawnSync } from "node:child_process";
import { loadDescription } from "legalgen";
import { beforeAll, expect, it } from "vitest";
import { scratchFolder } from "../support/files.js";
import { modulesOf, writeC } from "./toolchain.js";

const cwd = scratchFolder();
const WARNINGS = ["-Wall", "-Wextra", "-pedantic", "-Wconversion", "-Wsign-conversion"];
let sources: string[];

beforeAll(async () => {
  const description = loadDescription("test/native/programs/awkward.yaml");
  sources = writeC(cwd, await modulesOf(description.targets, [description]));
});

it.each([
  ["gcc", "-xc", "-std=c11"],
  ["g++", "-xc++", "-std=c++20"],
  ["clang-22", "-xc", "-std=c11"],
  ["clang-22", "-xc++", "-std=c++23"],
])("%s %s %s gives no warning", (compiler, ...flags) => {
  const args = [...flags, ...WARNINGS, "-fsyntax-only", "-I.", ...sources];
  const { status, stderr } = spawnSync(compiler, args, { cwd, encoding: "utf8" });
  expect(stderr.match(/^\S*(parse\.h|registers\.h|loop\S*\.[ch]):\d+:\d+: warning.*/gm)).toBeNull();
  expect(status).toBe(0);
});
