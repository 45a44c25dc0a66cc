// `check --llvm`, and the faults of LLVM that the manual lists.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { check, loadDescription, locate, parseDescription, parseQuery } from "legalgen";
import { describe, expect, test } from "vitest";
import { buildDriver, checkInLlvm } from "../../generator/tools/llvm/driver.js";
import { findToolchain } from "../../generator/tools/llvm/toolchain.js";
import { DEEP_CODES } from "../../generator/verify/deep/explorer.js";
import { faultOf } from "../../generator/verify/llvm/blame.js";
import { Trials } from "../../generator/verify/llvm/trial.js";
import { legalgen } from "../support/cli.js";
import { folderWith, ROOT } from "../support/files.js";
import { shippedDescription, shippedTarget } from "../support/shipped.js";
import { llvmProgram, runBounded } from "./run.js";

const toolchain = findToolchain();

const entries = (...lines) =>
  `target: t\npointers: { 0: 64 }\nlegalize:\n${lines.map((line) => `  - { ${line} }\n`).join("")}`;

const findingsIn = async (text) =>
  (await checkInLlvm(parseDescription(text))).findings.map(
    ({ code, position, witness, message }) => `${locate(position).line} ${code} ${witness}: ${message}`,
  );

// LLVM cannot run a case that declares opcodes of its own.
const CASES = ["deep", "live"]
  .flatMap((folder) => readdirSync(join(ROOT, "test/data/cases", folder)).map((name) => `${folder}/${name}`))
  .filter((name) => !/^opcodes:/m.test(readFileSync(join(ROOT, "test/data/cases", name), "utf8")));

test.each(CASES)("%s gives what its first line says", async (name) => {
  const path = join(ROOT, "test/data/cases", name);
  const [, isMended, code] = /^# expect: (no )?(\S+)/.exec(readFileSync(path, "utf8"))!;
  const { findings } = await checkInLlvm(loadDescription(path));
  expect(findings.map((finding) => finding.code)).toEqual(isMended ? [] : [code]);
});

describe("a finding", () => {
  test("is one for a rule, whatever its opcodes and queries", async () => {
    expect(
      await findingsIn(
        entries('opcodes: [G_SDIV, G_UDIV], rules: [maxScalarIf: ["type0.size >= 64", 0, s32]]'),
      ),
    ).toEqual([
      "4 impossible-step G_SDIV s64: G_SDIV, G_UDIV: LLVM cannot carry out the step: LLVM has no such step for this opcode",
    ]);
  });

  test("stands at the rule that fails, and not at the one that leads there", async () => {
    const text = entries(
      "opcodes: G_SREM, rules: [lowerFor: [s64]]",
      'opcodes: G_SDIV, rules: [maxScalarIf: ["type0 == s64", 0, s32]]',
      "opcodes: [G_MUL, G_SUB], rules: [alwaysLegal]",
    );
    expect(await findingsIn(text)).toEqual([expect.stringMatching(/^5 impossible-step G_SDIV s64/)]);
  });

  test("tells of a crash, and the check goes on after it", async () => {
    const text = entries(
      'opcodes: G_ADD, rules: [scalarizeIf: ["type0 == nxv2s32", 0]]',
      "opcodes: G_FREM, rules: [libcallFor: [s16]]",
    );
    expect(await findingsIn(text)).toEqual([
      expect.stringMatching(/^4 impossible-step G_ADD nxv2s32: G_ADD: the step crashes LLVM: .*scalable/),
      expect.stringMatching(/^5 impossible-step G_FREM s16/),
    ]);
  });

  test("tells of a result that the machine verifier rejects", async () => {
    const text = entries(
      'opcodes: G_UADDO, rules: [maxScalarIf: ["type0 == s128 && type1 == s32", 0, s64], legalFor: [[s64, s32], [s64, s1]]]',
      "opcodes: [G_UADDE, G_MERGE_VALUES, G_UNMERGE_VALUES], rules: [alwaysLegal]",
    );
    expect(await findingsIn(text)).toEqual([expect.stringMatching(/verifier rejects.*: Type mismatch/)]);
  });

  test("names the part of LLVM that refuses, where the step facts give no reason", async () => {
    const text = `${entries("opcodes: G_ADD, rules: [customFor: [s32]]")}llvm: { triple: aarch64 }`;
    expect(await findingsIn(text)).toEqual([
      expect.stringMatching(/the back end's legalizeCustom is unable to legalize G_ADD s32$/),
    ]);
  });

  test("is made for a cast between vectors whose lanes do not divide each other", async () => {
    const text = entries(
      "opcodes: G_BITCAST, rules: [legalIf: type0.isScalar || type1.isScalar, lowerIf: type0.size == 96]",
    );
    expect(await findingsIn(`${text}assume: "!t.isScalableVector"`)).toEqual([
      expect.stringMatching(/^4 impossible-step G_BITCAST v\d+s\d+ v\d+s\d+/),
    ]);
  });

  test.each([
    ["G_UMULO", "maxScalar: [0, s64]", "G_UMULO s128 s1"],
    ["G_ATOMICRMW_ADD", "maxScalar: [0, s64]", "G_ATOMICRMW_ADD s128 p0 mem(s128,128,monotonic)"],
    ["G_CTLZ", "libcall", "G_CTLZ s8 s8"],
  ])("about %s has a witness that comes straight from IR", async (opcode, rule, witness) => {
    const { findings } = await checkInLlvm(parseDescription(entries(`opcodes: ${opcode}, rules: [${rule}]`)));
    expect(findings.map((finding) => [finding.witness, finding.hint])).toEqual([[witness, undefined]]);
  });

  test("says so if its witness does not come straight from IR", async () => {
    const { findings } = await checkInLlvm(
      parseDescription(entries("opcodes: G_BRCOND, rules: [maxScalar: [0, s32]]")),
    );
    expect(findings.map(({ hint }) => hint)).toEqual([
      expect.stringMatching(/does not come straight from IR/),
    ]);
  });

  test("is not made from a memory operand that no program has", async () => {
    const text = `${entries("opcodes: G_VASTART, rules: [customFor: [p0]]", "opcodes: G_STORE, rules: [legalIf: mem.size == 64, lower]")}llvm: { triple: riscv64 }`;
    expect((await findingsIn(text)).filter((each) => each.includes("G_VASTART"))).toEqual([]);
  });

  test("can be allowed, for some queries alone", async () => {
    const allow = "allow: [{ code: impossible-step, reason: no halves, where: type0 == s16 }]";
    expect(
      await findingsIn(entries(`opcodes: G_FREM, rules: [{ libcallFor: [s16, s24, s32], ${allow} }]`)),
    ).toEqual([expect.stringMatching(/^4 impossible-step G_FREM s24/)]);
  });
});

describe("an artifact without rules", () => {
  const widened =
    'opcodes: G_ADD, mustHandle: type0 == s8, rules: [legalFor: [s32], minScalarIf: ["type0 == s8", 0, s32]]';

  test("is no fault where it would fold with its neighbour's", async () => {
    expect(await findingsIn(entries(widened))).toEqual([]);
  });

  test("is one where a Legal neighbour keeps it", async () => {
    const { findings } = await checkInLlvm(
      parseDescription(entries(widened, "opcodes: G_STORE, rules: [legalFor: [[s8, p0]]]")),
    );
    expect(findings.map(({ code, chain }) => [code, chain?.steps.at(-1)?.query])).toEqual([
      ["emitted-unhandled", "G_TRUNC s8 s32"],
    ]);
  });
});

describe("the back end", () => {
  const custom = entries("opcodes: G_ADD, rules: [customFor: [s32]]");

  test("is borrowed without a triple, and Custom counts as done", async () => {
    const { findings, coverage } = await checkInLlvm(
      parseDescription(custom.replace("0: 64", "0: 16, 3: 24")),
    );
    expect([findings, coverage.runs]).toEqual([[], 1]);
  });

  test("is not blamed for what the borrowed one lacks", async () => {
    const text = entries(
      "opcodes: [G_FREM, G_FSINCOS], rules: [libcallFor: [s32, s80]]",
      "opcodes: G_STACKSAVE, rules: [lower]",
    );
    expect(await findingsIn(text.replace("0: 64", "0: 32"))).toEqual([]);
  });

  test("has lane indices as wide as the description's pointers", async () => {
    const text = entries("opcodes: G_EXTRACT_VECTOR_ELT, rules: [libcallFor: [[s32, v4s32, s32]]]");
    expect(await findingsIn(text.replace("0: 64", "0: 32"))).toEqual([
      expect.stringMatching(/impossible-step/),
    ]);
    const { coverage } = await checkInLlvm(parseDescription(text));
    expect(coverage.notRun).toEqual(new Set(["G_EXTRACT_VECTOR_ELT"]));
  });

  test("carries out its own Custom steps if the description names it", async () => {
    expect(await findingsIn(`${custom}llvm: { triple: aarch64 }`)).toEqual([
      expect.stringMatching(/^4 impossible-step G_ADD s32/),
    ]);
  });

  test.each([
    ["triple: nochip", 'no back end for the triple "nochip"'],
    ["triple: aarch64, cpu: nocpu", 'no CPU "nocpu"'],
    ["triple: aarch64, attributes: +nofeature", 'no feature "nofeature"'],
    ["triple: riscv32", "p0 has 64 bits in the description, and 32 in LLVM's riscv32"],
    ["triple: sparcv9", "has no GlobalISel legalizer"],
  ])("is refused for %s", async (section, message) => {
    await expect(findingsIn(`${custom}llvm: { ${section} }`)).rejects.toThrow(message);
  });
});

test("integers and floats stand for LLVM's sN", async () => {
  expect(await findingsIn(entries("opcodes: G_FREM, rules: [libcallFor: [f16, f32]]"))).toEqual([
    expect.stringMatching(/^4 impossible-step G_FREM f16/),
  ]);
});

test("a rule that reads an immediate is run with it", async () => {
  const text = entries(
    'opcodes: G_SEXT_INREG, rules: [libcallIf: "type0 == s32 && imm0 == 11", alwaysLegal]',
  );
  expect(await findingsIn(text)).toEqual([
    expect.stringMatching(/^4 impossible-step G_SEXT_INREG s32 imm\(11\)/),
  ]);
});

test("an opcode that LLVM lacks is named as not run", async () => {
  const text = `opcodes: [{ names: X_MIX, defs: [type0], uses: [type0] }]\n${entries("opcodes: X_MIX, rules: [lower]")}`;
  expect((await checkInLlvm(parseDescription(text))).coverage).toMatchObject({
    runs: 0,
    notRun: new Set(["X_MIX"]),
  });
});

describe("a back end that has moved one opcode to a description", () => {
  const mips = (...more) =>
    `${entries("opcodes: G_ADD, mustHandle: type0.isScalar, rules: [legalFor: s32, clampScalar: [0, s32, s32]]", ...more).replace("0: 64", "0: 32")}llvm: { triple: mipsel-linux-gnu }\n`;
  const isAboutCarry = (finding) => /G_UADD[EO]/.test(finding);

  test("keeps the C++ rules of the other opcodes", async () => {
    expect(await findingsIn(mips().replace("type0.isScalar", '"type0 in [s8, s64, s96]"'))).toEqual([]);
  });

  test("has a finding where those C++ rules refuse what its step emits", async () => {
    const { findings } = await checkInLlvm(parseDescription(mips()));
    expect(findings.map(({ witness, chain }) => [witness, chain.steps.at(-1)])).toMatchObject([
      ["G_ADD s33", { query: "G_UADDE s1 s1", answer: "Unsupported", rule: "the C++ rules" }],
    ]);
  });

  test("does not keep those of an opcode whose entry is for other features", async () => {
    const text = `${mips("opcodes: [G_UADDE, G_UADDO], when: msa, rules: [lower]")}features: [msa]\nsubtargets: { plain: [] }`;
    expect((await findingsIn(text)).filter(isAboutCarry)).toEqual([
      expect.stringMatching(/^4 emitted-unhandled/),
    ]);
  });

  test("has the recorded cases of the other opcodes skipped and counted", async () => {
    const cases = "G_ADD s32 -> Legal\nG_SUB s32 -> Legal\nG_UADDE s32 s1 -> Lower\n";
    const folder = folderWith({ "mips.yaml": mips(), "own.yaml": mips().replace(/llvm:.*/, ""), cases });
    expect(await legalgen(folder, ["test", "mips.yaml", "cases"])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^3 cases: 1 passed, 0 failed, 2 skipped .*G_SUB, G_UADDE/),
    });
    expect((await legalgen(folder, ["test", "own.yaml", "cases"])).stdout).toContain("1 passed, 2 failed");
  });
});

test("the command warns if LLVM ran on no function, and keeps progress out of a redirected stream", async () => {
  const folder = folderWith({ "t.yaml": entries("opcodes: G_ADD, rules: [legalFor: [s32]]") });
  expect(await legalgen(folder, ["check", "t.yaml", "--llvm"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /warning: LLVM's legalizer ran on no function, because no rule takes a step/,
    ),
    stderr: "",
  });
});

test.each(CASES.filter((name) => /^deep.*(?<!fixed)\.yaml/.test(name)))(
  "%s gives one finding with both --deep and --llvm",
  async (name) => {
    const args = [
      "check",
      join(ROOT, "test/data/cases", name),
      "--deep",
      "--llvm",
      "--json",
      "--mir-dir",
      ".",
    ];
    const findings = JSON.parse((await legalgen(folderWith(), args)).stdout);
    expect(findings.filter(({ code }) => DEEP_CODES.includes(code))).toEqual([
      expect.objectContaining({ mir: expect.stringMatching(/\.mir$/) }),
    ]);
  },
);

/** One second of processor time tells a hang from a busy machine. */
const runLlc = (args, input) => runBounded(llvmProgram(toolchain, "llc"), args, { input, seconds: 1 });

test("the command writes a .mir file on which llc fails in the same way", async () => {
  const text = `${entries('opcodes: G_SDIV, rules: [maxScalarIf: ["type0 == s128", 0, s64]]')}llvm: { triple: x86_64 }`;
  const folder = folderWith({ "t.yaml": text });
  const { status, stdout, stderr } = await legalgen(folder, [
    "check",
    "t.yaml",
    "--llvm",
    "--mir-dir",
    "out",
    "--json",
  ]);
  const finding = JSON.parse(stdout).find(({ code }) => code === "impossible-step");
  expect([status, finding.witness, finding.line, finding.mir]).toEqual([
    1,
    "G_SDIV s128",
    4,
    "out/t-t-4.mir",
  ]);
  expect(stderr).toContain("LLVM's legalizer ran on 1 function");
  const path = join(folder, finding.mir);
  const args = /RUN: llc (.*)/.exec(readFileSync(path, "utf8"))![1]!.split(" ");
  expect(runLlc(args.with(args.indexOf("%s"), path), "").stderr).toMatch(/unable to legalize .*G_SDIV/);
});

describe("the manual's fault in LLVM", () => {
  const page = readFileSync(join(ROOT, "docs/guide/check-llvm.md"), "utf8");
  const examples = [
    ...page.matchAll(/```llvm\n(; llc (.*)\n; (.*)\n; (\S+) in (\w+)\.(\S+), from (.*)\n[^`]*)```/g),
  ].map(([, ir, args, symptom, code, name, subtarget, query]) => ({
    ir,
    args: args!.split(" "),
    symptom,
    code,
    name,
    subtarget,
    query,
  }));

  test("is written in the form that these tests read", () => {
    expect(examples).toHaveLength(page.split("\n### ").length - 1);
  });

  test.each(examples)("$query: llc $symptom", ({ ir, args, symptom }) => {
    expect(
      runLlc(
        args.filter((arg) => arg !== "-global-isel"),
        ir,
      ).status,
    ).toBe(0);
    expect(runLlc([...args, "-stop-before=legalizer"], ir).status).toBe(0);
    const { signal, stderr } = runLlc([...args, "-stop-after=legalizer"], ir);
    const refused = /unable to legalize instruction: .*?(G_\w+)/.exec(stderr)?.[1];
    const ending = signal === "SIGKILL" || signal === "SIGXCPU" ? "hangs" : signal ? "crashes" : "ends";
    expect(refused ? `gives up on ${refused}` : ending).toBe(symptom);
  });

  test.each(examples)("$query: the check finds $code", async ({ code, name, subtarget, query }) => {
    const target = shippedTarget(name, subtarget);
    const trials = await Trials.start(target, buildDriver(toolchain));
    const [trial] = await trials.of(parseQuery(target, query!));
    await trials.legalizer.close();
    expect(faultOf(target, trial!)?.code).toBe(code);
  });
});

test("LLVM's own legalizer fails on every witness that check --deep gives for RISC-V", async () => {
  const description = shippedDescription("riscv");
  const target = description.select({ subtarget: "rv32i" });
  const witnesses = check(description, { subtarget: "rv32i", deep: true })
    .findings.filter(({ code }) => DEEP_CODES.includes(code))
    .map(({ witness }) => witness);
  const trials = await Trials.start(target, buildDriver(toolchain));
  const unconfirmed = [];
  for (const witness of witnesses) {
    const runs = await trials.of(parseQuery(target, witness));
    if (!runs.some((trial) => faultOf(target, trial))) unconfirmed.push(witness);
  }
  await trials.legalizer.close();
  expect(unconfirmed).toEqual([]);
  expect(witnesses.length).toBeGreaterThan(5);
});

test("Arm has no finding beyond those of its baseline", async () => {
  const args = ["check", "descriptions/arm.yaml", "--llvm", "--baseline", "test/llvm/baseline.yaml"];
  const { status, output } = await legalgen(ROOT, args);
  expect(status, output).toBe(0);
  expect(output).toMatch(/LLVM's legalizer ran on [\d,]+ functions/);
});
