// `--format llvm`, compiled into a small back end as a user would.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { compile, linkProgram } from "../../generator/tools/llvm/compile.js";
import { findToolchain } from "../../generator/tools/llvm/toolchain.js";
import { legalgen } from "../support/cli.js";
import { folderWith, ROOT, scratchFolder } from "../support/files.js";
import { runBounded } from "./run.js";

const toolchain = findToolchain();
const TOY = join(ROOT, "test/llvm/back-end/toy.yaml");

describe("a back end that compiles a description in", () => {
  const out = scratchFolder();
  let program = "";
  beforeAll(async () => {
    expect((await legalgen(ROOT, ["build", TOY, "--format", "llvm", "--out", out])).stderr).toBe("");
    const sources = readdirSync(out, { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(h|cpp)$/.test(name) && statSync(join(out, name)).isFile())
      .sort()
      .map((name) => ({ name, text: readFileSync(join(out, name), "utf8") }));
    sources.push({ name: "main.cpp", text: readFileSync(join(TOY, "../main.cpp"), "utf8") });
    program = linkProgram(toolchain, [compile(toolchain, { sources, flags: ["-Wall", "-Werror"] })]);
  });

  function answersWith(features, variables = {}) {
    const { stdout } = runBounded(program, [features], { variables });
    return Object.fromEntries(
      stdout
        .trim()
        .split("\n")
        .map((line) => line.split(" -> ")),
    );
  }

  test("answers from the description, and from its own rules for the opcodes that are left", () => {
    expect(answersWith("")).toEqual({
      "add s8": "WidenScalar 0 s32",
      "add s64": "NarrowScalar 0 s32",
      "add vector": "Legal",
      "add scalable pointers": "Legal",
      "add token": "Unsupported",
      "sub s8": "Lower",
      trunc: "Legal",
      "mul with a surplus type": "Custom",
      shl: "Legal",
      "shl by s8": "WidenScalar 1 s32",
      "shl with a missing type": "Unsupported",
      sdiv: "Libcall",
      "sdiv pointer": "NotFound",
      load: "Legal",
      "load unaligned": "Lower",
      "load a byte": "Lower",
      "load atomically": "Libcall",
      "load without memory": "Unsupported",
      fence: "Unsupported",
      "rules that match a fence": "0",
      overrides: "kept",
    });
  });

  test("reads the subtarget's features under LLVM's names, with those that they imply", () => {
    const pick = (answers) => [answers["add s64"], answers["mul with a surplus type"]];
    expect(pick(answersWith("+mul"))).toEqual(["NarrowScalar 0 s32", "Legal"]);
    expect(pick(answersWith("+64bit"))).toEqual(["Legal", "Legal"]);
  });

  test("when comparing, keeps its own rules and names each disagreement once", () => {
    const file = join(folderWith(), "found.cases");
    expect(answersWith("+mul", { LEGALGEN_COMPARE: file })["add s8"]).toBe("Lower");
    const lines = readFileSync(file, "utf8").trim().split("\n");
    expect(lines.slice(0, 8)).toEqual([
      "# toy --features mul",
      "G_ADD s8 -> Lower  # toy.yaml:16 answers WidenScalar 0 s32",
      "G_ADD s64 -> Lower  # toy.yaml:16 answers NarrowScalar 0 s32",
      "G_ADD v2s32 -> Lower  # toy.yaml:14 answers Legal",
      "G_ADD nxv2p0 -> Lower  # toy.yaml:14 answers Legal",
      "# G_ADD - -> Lower  # toy answers Unsupported",
      "# G_SUB has no entry, and keeps its C++ rules",
      "# G_TRUNC has no entry, and keeps its C++ rules",
    ]);
    expect(lines).toContain(
      "G_SHL s32 s8388607 -> NotFound  # toy.yaml:21 answers Unsupported; LLVM left a type out",
    );
    expect(new Set(lines).size).toBe(lines.length);
  });

  test("says so if it cannot write the file", () => {
    const variables = { LEGALGEN_RECORD: join(folderWith(), "no/such/folder") };
    const { status, stderr } = runBounded(program, [""], { variables });
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/legalgen: cannot write to .*no\/such\/folder/),
    ]);
  });
});
