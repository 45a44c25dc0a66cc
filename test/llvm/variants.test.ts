// On every CPU that LLVM lists, a shipped description's plugin either acts as stock LLVM does or warns.

import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findToolchain } from "../../generator/tools/llvm/toolchain.js";
import { ROOT } from "../support/files.js";
import { buildPlugins, llvmProgram, runBounded } from "./run.js";
import { SUBTARGETS } from "./subtargets.js";
import { buildVariantComparer, compareVariants } from "./variants.js";

const toolchain = findToolchain();
const comparer = buildVariantComparer(toolchain);
const pluginOf = buildPlugins(SUBTARGETS);
const named = (name) => SUBTARGETS.find(({ subtarget }) => subtarget === name);

/** Compiles a small program with and without the plugin. Returns the plugin's warning, if it gave one. */
function expectSameObject(subtarget, ...flags) {
  const common = ["-global-isel", "-global-isel-abort=0", "-filetype=obj", "-o", "-"];
  const [stock, plugged] = [[], [`-load-pass-plugin=${pluginOf(subtarget)}`]].map((plugin) =>
    runBounded(
      llvmProgram(toolchain, "llc"),
      [
        `-mtriple=${subtarget.triple}`,
        ...flags,
        ...plugin,
        ...common,
        join(ROOT, "test/llvm/programs/mixed.ll"),
      ],
      { seconds: 10, encoding: "latin1" },
    ),
  );
  const warning = /changes nothing: (.*)/.exec(plugged.stderr)?.[1];
  // Stock LLVM itself fails on a few old CPUs, for which the plugin stands aside.
  if (!warning) expect(stock.status, `${flags}: ${stock.stderr}`).toBe(0);
  expect(plugged.status === stock.status && plugged.stdout === stock.stdout, flags.join(" ")).toBe(true);
  return warning;
}

const faultsIn = (results) =>
  results
    .filter(({ outcome }) => ["different", "crashed"].includes(outcome))
    .map(({ name, outcome, differences }) => `${name}: ${differences[0] ?? outcome}`);

describe.each([
  ["armv8a", 80],
  ["rv32i", 15],
  ["rv64gc", 30],
  ["x86-64", 90],
  ["armv7", 60],
  ["gfx900", 15],
])("the triple of %s", (name, leastCovered) => {
  const subtarget = named(name);

  test("on each CPU, gives LLVM's answers and LLVM's object file, or warns", () => {
    const results = compareVariants(comparer, pluginOf(subtarget), subtarget, "cpus");
    expect(faultsIn(results)).toEqual([]);
    const valid = results.filter(({ outcome }) => outcome !== "invalid");
    const covered = valid.filter(({ name }) => !expectSameObject(subtarget, `-mcpu=${name}`));
    expect(covered.length).toBeGreaterThanOrEqual(leastCovered);
  });

  test("with any one feature flipped, gives LLVM's answers or warns", () => {
    const results = compareVariants(comparer, pluginOf(subtarget), subtarget, "features");
    expect(faultsIn(results)).toEqual([]);
    expect(results.filter(({ outcome }) => outcome === "same").length).toBeGreaterThan(100);
  });
});

test("a loop in LLVM's own rules for x86, which goes through an artifact, ends with one round of it", () => {
  const input = "define void @f(ptr %p) {\nstore <2 x i32> <i32 1, i32 2>, ptr %p\nret void\n}";
  const flags = [
    "-O0",
    "-global-isel",
    "-mtriple=x86_64-linux-gnu",
    `-load-pass-plugin=${pluginOf(named("x86-64"))}`,
  ];
  expect(runBounded(llvmProgram(toolchain, "llc"), flags, { input, seconds: 10 }).stderr).toMatch(
    /without end:\n {2}G_BUILD_VECTOR v2s32 s32 -> MoreElements 0 v4s32 {2}# x86.yaml:\d+\n$/,
  );
});

test.each([
  ["armv7", "-mattr=+vfp4d16"],
  ["armv7", "-mattr=+vfp3d16sp"],
  ["armv7", "-mattr=+soft-float,-vfp2sp"],
  ["rv32i", "-mattr=+zmmul"],
  ["rv64gc", "-mattr=+d,+zbkb,+zfa,+unaligned-scalar-mem"],
  ["x86-64", "-code-model=large"],
])("the plugin for %s covers %s", (name, flag) => {
  expect(expectSameObject(named(name), flag)).toBeUndefined();
});

test.each([
  ["x86-64", { triple: "x86_64-linux-gnux32" }, "-O2", /p0 has 64 bits in the description, and 32 in/],
  ["armv8a", {}, "-code-model=large", /requires the small code model, and this is large/],
  ["armv7", {}, "-mcpu=cortex-m4", /requires -thumb-mode, which does not hold .*cortex-m4/],
  ["rv64gc", {}, "-mattr=+zve32x", /requires \+v or -zve32x/],
])("the plugin for %s stands aside for %j %s", (name, changes, flag, reason) => {
  expect(expectSameObject({ ...named(name), ...changes }, flag)).toMatch(reason);
});
