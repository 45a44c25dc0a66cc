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

/** A function for RV64 that computes %1 from %0. */
const mirWith = (...lines) =>
  ["name: f\nbody: |\n  bb.0:", "%0:_(s64) = COPY $x10", ...lines, "$x10 = COPY %1"].join("\n    ");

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
    expect(legalize({ variables }).stderr).toBe("# riscv --features rv64,m,zmmul\n# riscv --features rv64\n");
  });

  test.each(["-flto", "-flto=thin"])("is obeyed by the linker under %s, and warns in the compiler", (lto) => {
    function build(...flags) {
      const program = join(folderWith(), "divide");
      const link = [
        "-nostdlib",
        "-static",
        "-fuse-ld=lld",
        "-Wl,--undefined=__divdi3,-mllvm,-global-isel-abort=0",
      ];
      const { stderr } = clang([
        ...RISCV,
        "-march=rv64im",
        "-mabi=lp64",
        lto,
        ...flags,
        ...link,
        PROGRAM,
        "-o",
        program,
      ]);
      return [spawnSync("qemu-riscv64", [program], { encoding: "utf8", timeout: 60_000 }).stdout, stderr];
    }
    expect(build(`-Wl,--load-pass-plugin=${join(folder, "riscv.so")}`)).toEqual(["+7 -9 +2 ", ""]);
    expect(build(plugin)).toEqual([
      "+7 -9 +0 ",
      expect.stringMatching(/changes nothing.*--load-pass-plugin/),
    ]);
  });

  test.each([["-run-pass=legalizer"], ["-global-isel -start-before=legalizer -stop-after=legalizer"]])(
    "is obeyed on MIR that has no IR section, with %s",
    (passes) => {
      const flags = ["-mtriple=riscv64", "-mattr=+m", "-x=mir", ...passes.split(" "), "-o", "-"];
      const input = mirWith("%1:_(s64) = G_SDIV %0, %0");
      expect(llc(flags, { input }).stdout).toContain("G_SDIV");
      expect(llc([...flags, `-load-pass-plugin=${join(folder, "riscv.so")}`], { input })).toMatchObject({
        stdout: expect.stringContaining("__divdi3"),
        stderr: "",
      });
    },
  );

  test("when tracing, stays in charge and names the rule of each answer", () => {
    const recorded = join(folderWith(), "divide.trace");
    const { stdout, stderr } = assemble([...RISCV, plugin], {
      LEGALGEN_TRACE: "-",
      LEGALGEN_RECORD: recorded,
    });
    expect(stdout).toMatch(/call\t__divdi3/);
    expect(stderr).toContain(`G_SDIV s64 -> Libcall  # riscv/integer.yaml:${line}\n`);
    expect(readFileSync(recorded, "utf8")).toContain("G_SDIV s64 -> Legal\n");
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

describe("rules that loop", () => {
  const folder = scratchFolder();
  const description = [
    "target: t",
    "llvm: { triple: riscv64 }",
    "legalize:",
    "  - opcodes: G_XOR",
    "    rules:",
    "      - minScalar: [0, s128]",
    "      - maxScalar: [0, s64]",
    "  - opcodes: G_AND",
    "    rules:",
    "      - { if: type0.isScalar, action: WidenScalar, to: { type0: scalar(type0.size + 1) } }",
    "  - opcodes: G_MUL",
    "    rules: [legalFor: s64, maxScalar: [0, s64]]",
  ];
  beforeAll(async () => {
    writeFileSync(join(folder, "t.yaml"), description.join("\n"));
    expect(await buildPlugin(folder, "t.yaml")).toMatchObject({ status: 0 });
  });
  const run = (flags, input) =>
    llc(["-mtriple=riscv64", "-mattr=+m", `-load-pass-plugin=${join(folder, "t.so")}`, ...flags, "-o", "-"], {
      input,
      seconds: 30,
    });
  const legalize = (...lines) => run(["-x=mir", "-run-pass=legalizer"], mirWith(...lines));

  test.each([
    ["MIR", () => legalize("%1:_(s64) = G_XOR %0, %0")],
    [
      "IR",
      () => run(["-global-isel"], "define i64 @f(i64 %a, i64 %b) {\n%x = xor i64 %a, %b\nret i64 %x\n}"),
    ],
  ])("end with their queries and rules, on %s", (_, compile) => {
    const { status, stderr } = compile();
    expect(status).toBe(1);
    expect(stderr).toContain("the rules of t loop in the function f");
    expect(
      stderr
        .split("\n")
        .filter((line) => line.includes("->"))
        .sort(),
    ).toEqual([
      "  G_XOR s128 -> NarrowScalar 0 s64  # t.yaml:7",
      "  G_XOR s64 -> WidenScalar 0 s128  # t.yaml:6",
    ]);
  });

  test("end also when no query repeats", () => {
    expect(legalize("%1:_(s64) = G_AND %0, %0").stderr).toMatch(/G_AND s\d+ -> WidenScalar .*t.yaml:10/);
  });

  test("are not confused with a step that makes very many instructions", () => {
    const { status, stderr } = legalize(
      "%9:_(p0) = COPY $x11",
      "%2:_(s8192) = G_LOAD %9(p0) :: (load (s8192))",
      "%3:_(s8192) = G_MUL %2, %2",
      "G_STORE %3, %9(p0) :: (store (s8192))",
      "%1:_(s64) = COPY %0",
    );
    expect([status, stderr]).toEqual([0, ""]);
  });
});

test("a plugin is refused for a description without a triple", async () => {
  const { stderr } = await buildPlugin(folderWith({ "t.yaml": withRules("lower") }), "t.yaml");
  expect(stderr).toMatch(/t.yaml does not say which of LLVM's back ends it describes; add a line/);
});
