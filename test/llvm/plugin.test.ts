// `--format llvm-plugin`, in stock clang and llc.

import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { findToolchain } from "../../generator/tools/llvm/toolchain.js";
import { legalgen } from "../support/cli.js";
import { withRules } from "../support/descriptions.js";
import { folderWith, ROOT, scratchFolder } from "../support/files.js";
import { llvmProgram, runBounded } from "./run.js";

const PROGRAM = join(ROOT, "test/llvm/programs/divide.c");
const RISCV = ["--target=riscv64-linux-gnu", "-O2", "-fglobal-isel", "-Wno-global-isel"];
const toolchain = findToolchain();

const buildPlugin = (folder, file, ...flags) =>
  legalgen(folder, ["build", file, "--format", "llvm-plugin", "--out", ".", ...flags]);
const clang = (args, variables = {}) => runBounded(llvmProgram(toolchain, "clang"), args, { variables });
const llc = (args, options) => runBounded(llvmProgram(toolchain, "llc"), args, options);
const assemble = (args, variables?) => clang([...args, "-S", PROGRAM, "-o", "-"], variables);

describe("RISC-V's plugin, with G_SDIV a Libcall", () => {
  const folder = scratchFolder();
  const plugin = `-fpass-plugin=${join(folder, "riscv.so")}`;
  let line = 0;
  beforeAll(async () => {
    cpSync(join(ROOT, "descriptions"), folder, { recursive: true });
    const path = join(folder, "riscv/integer.yaml");
    const lines = readFileSync(path, "utf8").split("\n");
    const entry = lines.findIndex((each) => /opcodes:.*\bG_SDIV\b/.test(each));
    line = 1 + lines.findIndex((each, index) => index > entry && each.includes("legalFor"));
    writeFileSync(path, lines.with(line - 1, lines[line - 1].replace("legalFor", "libcallFor")).join("\n"));
    expect(await buildPlugin(folder, "riscv.yaml")).toMatchObject({ status: 0 });
  });

  test("puts the call into clang's assembly", () => {
    const [stock, ours] = [assemble(RISCV), assemble([...RISCV, plugin])];
    expect(stock.stdout).toMatch(/^\tdiv\t/m);
    expect(stock.stdout).not.toMatch(/call\t__divdi3/);
    expect(ours.stdout).not.toMatch(/^\tdiv\t/m);
    expect(ours.stdout).toMatch(/call\t__divdi3/);
  });

  test("gives a program that divides rightly, through the library", () => {
    function outputWith(...flags) {
      const program = join(folderWith(), "divide");
      expect(
        clang([...RISCV, ...flags, "-nostdlib", "-static", "-fuse-ld=lld", PROGRAM, "-o", program]).status,
      ).toBe(0);
      return spawnSync("qemu-riscv64", [program], { encoding: "utf8", timeout: 60_000 }).stdout;
    }
    expect(outputWith()).toBe("+7 -9 +0 ");
    expect(outputWith(plugin)).toBe("+7 -9 +2 ");
  });

  test("reads the features of each function, also where llc runs only the legalizer", () => {
    const divides = (name, features) =>
      `define i32 @${name}(i32 %a, i32 %b) "target-features"="${features}" {\n%q = srem i32 %a, %b\nret i32 %q\n}\n`;
    const flags = [
      "-mtriple=riscv64",
      "-global-isel",
      "-load-pass-plugin",
      join(folder, "riscv.so"),
      "-o",
      "-",
    ];
    const input = divides("with", "+m") + divides("without", "-m");
    const translated = llc([...flags, "-stop-before=legalizer"], { input }).stdout;
    const variables = { LEGALGEN_COMPARE: "-" };
    const legalize = (options) =>
      llc([...flags, "-x=mir", "-run-pass=legalizer"], {
        input: translated,
        ...options,
      });
    const [, withM, withoutM] = legalize({}).stdout.split(/^name: /m);
    expect([withM, withoutM].map((body) => body.includes("__moddi3"))).toEqual([false, true]);
    expect(legalize({ variables }).stderr).toBe("# riscv --features rv64,m\n# riscv --features rv64\n");
  });

  test("when comparing, leaves the code alone and names the rule", () => {
    const { stdout, stderr } = assemble([...RISCV, plugin], { LEGALGEN_COMPARE: "-" });
    expect(stdout).toBe(assemble(RISCV).stdout);
    expect(stderr.split("\n").filter((each) => each.startsWith("G_"))).toEqual([
      `G_SDIV s64 -> Legal  # riscv/integer.yaml:${line} answers Libcall`,
    ]);
  });

  test("records a trace of LLVM's answers, which the shipped description passes and this one fails", async () => {
    const trace = join(folderWith(), "divide.trace");
    assemble([...RISCV, plugin], { LEGALGEN_RECORD: trace });
    const [heading, ...cases] = readFileSync(trace, "utf8").trim().split("\n");
    expect(cases.length).toBeGreaterThan(new Set(cases).size);
    const testFrom = (cwd) => legalgen(cwd, ["test", "riscv.yaml", ...heading.split(" ").slice(2), trace]);
    expect((await testFrom(join(ROOT, "descriptions"))).stdout).toContain(`${cases.length} passed, 0 failed`);
    expect((await testFrom(folder)).status).toBe(1);
  });

  test.each([
    [["--target=aarch64-linux-gnu", "-O0"], /it describes riscv64-linux-gnu and .*the target is aarch64/],
    [["--target=riscv64-linux-gnu", "-O2"], /GlobalISel is off/],
  ])("with %j, says that it changes nothing, and does not", (flags, reason) => {
    const source = join(folderWith({ "d.c": "long f(long a, long b) { return a / b; }" }), "d.c");
    const args = [...flags, "-Werror", "-S", source, "-o", "-"];
    expect(clang([...args, plugin])).toMatchObject({
      status: 0,
      stdout: clang(args).stdout,
      stderr: expect.stringMatching(reason),
    });
  });

  test("a feature that the back end lacks is named, with the fix", async () => {
    const own = folderWith({
      "t.yaml": `${withRules("lower")}\nfeatures: [warp]\nllvm: { triple: riscv64 }\n`,
    });
    await buildPlugin(own, "t.yaml");
    const { status, stderr } = assemble([...RISCV, `-fpass-plugin=${join(own, "t.so")}`]);
    expect(status).not.toBe(0);
    expect(stderr).toMatch(/riscv64 has no feature "warp".*under llvm.features/);
  });
});

test("a plugin is refused for a description without a triple", async () => {
  const { stderr } = await buildPlugin(folderWith({ "t.yaml": withRules("lower") }), "t.yaml");
  expect(stderr).toMatch(/t.yaml does not say which of LLVM's back ends it describes; add a line/);
});
