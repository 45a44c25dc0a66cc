// Outputs that take their features at run time: what they depend on, and how they are checked and compared.

import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { check, diff, diffAllFeatures } from "legalgen";
import { describe, expect, test } from "vitest";
import { targetsCovering } from "../../../generator/tables/variants.js";
import { legalgen } from "../../support/cli.js";
import { answer, toy } from "../../support/descriptions.js";
import { scratchFolder } from "../../support/files.js";

const scratch = scratchFolder();
const write = (name, text) => writeFileSync(join(scratch, name), `target: toy\n${text}`);
const withAdd = (rules, more = "") => `${more}\nlegalize: [{ opcodes: G_ADD, rules: [${rules}] }]`;
const featureSetsOf = (description) => targetsCovering(description).map(({ features }) => features.join("+"));

describe("the features that an opcode depends on", () => {
  const NAMES = `
features: [fp, size, unused]
registerClasses: { G: { types: { when: fp, then: s32 } } }
types: { Words: G.types, Unused: { when: unused, then: s8 } }
conditions: { isWord: type0 in Words, "holds(set)": type0 in set }
ruleLists: { words: [legalIf: isWord] }`;

  test.each([
    'legalIf: "type0 in (G).types"',
    'legalIf: "type0 in ((G)) . types && type0.size > 1"',
    "legalIf: isWord",
    'legalIf: "holds((G).types)"',
    "use: words",
  ])("follow the meaning of %s", (rule) => {
    const description = toy(withAdd(rule, NAMES));
    expect(answer(description, "G_ADD s32", { features: ["fp"] })).toBe("Legal");
    expect(description.featureUse().ofOpcode("G_ADD")).toEqual(["fp"]);
    expect(featureSetsOf(description)).toEqual(["", "fp"]);
    const { differences } = diffAllFeatures(description, toy(withAdd("unsupported", NAMES)));
    expect(differences).toMatchObject([{ example: "G_ADD s32", features: ["fp"] }]);
  });

  test("include those that are looked up only when another feature is on", () => {
    const nested = "{ when: a, then: { when: b, then: 16, else: 32 }, else: 64 }";
    const description = toy(withAdd("legalFor: p0", `features: [a, b, c]\npointers: { 0: ${nested} }`));
    expect(featureSetsOf(description)).toEqual(["", "a", "b", "a+b"]);
  });

  test("include the empty set, even if no subtarget has it", () => {
    const text = withAdd("{ legalFor: s32, when: a }", "features: [a]\nsubtargets: { one: [a] }");
    expect(featureSetsOf(toy(text))).toEqual(["", "a"]);
  });
});

describe("rules that loop only for a set of features that no subtarget has", () => {
  const LOOPING = withAdd(
    "{ minScalar: [0, s64], when: a }, { maxScalar: [0, s32], when: b }, alwaysLegal",
    "features: [a, b]\nsubtargets: { A: [a], B: [b] }",
  );

  test("pass check, which names the subtargets that it covered", () => {
    expect(check(toy(LOOPING))).toMatchObject({ findings: [], featureSets: expect.stringContaining("A, B") });
  });

  test("fail check --all-features", async () => {
    write("loop.yaml", LOOPING);
    const { status, stdout } = await legalgen(scratch, ["check", "loop.yaml", "--all-features"]);
    expect(stdout).toMatch(/\[cycle\].*with --features a,b.*checked: every set of features/s);
    expect(status).toBe(1);
  });

  test.each(["ts-features", "js-features", "c-features", "rust-features", "llvm", "llvm-plugin"])(
    "fail build --strict --format %s",
    async (format) => {
      write("loop.yaml", LOOPING);
      const args = ["build", "loop.yaml", "--out", format, "--format", format, "--strict"];
      expect(await legalgen(scratch, args)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining("[cycle]"),
      });
      expect(existsSync(join(scratch, format))).toBe(false);
    },
  );

  test("differ from the mended rules only under diff --all-features", async () => {
    write("loop.yaml", LOOPING);
    write("mended.yaml", LOOPING.replace("when: b", 'when: "b && !a"'));
    expect((await legalgen(scratch, ["diff", "loop.yaml", "mended.yaml"])).status).toBe(0);
    const { status, stdout } = await legalgen(scratch, [
      "diff",
      "loop.yaml",
      "mended.yaml",
      "--all-features",
    ]);
    expect([status, stdout.split(" within")[0]]).toEqual([1, "G_ADD with a, b"]);
  });
});

describe("diff", () => {
  const BASE = `
features: { a: , b: , c: }
llvm: { triple: riscv64, cpu: generic, attributes: +x, features: { b: zbb, c: { architecture: riscv64 } } }
assume: t.size < 100
allow: { code: dead-end, reason: first }
opcodes: [{ names: OWN, defs: type0, wellFormed: type0.isScalar, steps: { Lower: "G_ADD(type0)" } }]
legalize:
  - { opcodes: OWN, mustHandle: type0.size < 8, rules: [{ lowerFor: s1, allow: { code: cycle, reason: r } }] }
  - { opcodes: G_ABS, rules: [{ action: Custom, emits: "G_XOR(type0)" }] }
`;

  describe.each(["", "subtargets: { one: [a] }", "subtargets: { one: [a], two: [] }"])(
    "with %j",
    (subtargets) => {
      test.each([
        ["cpu: generic", "cpu: generic, requires: { attributes: -e }", "llvm.requires was empty and is -e"],
        ["b: zbb", "b: zba", "llvm.features.b was zbb and is zba"],
        [
          "architecture: riscv64",
          "architecture: riscv32",
          "was architecture riscv64 and is architecture riscv32",
        ],
        [
          "triple: riscv64",
          "triple: riscv64-linux",
          "llvm.triple had riscv64 where it now has riscv64-linux",
        ],
        ["cpu: generic", "cpu: sifive-u74", "llvm.cpu had generic"],
        ["+x", "+y", "llvm.attributes had +x where it now has +y"],
        ["b: ,", "b: [c],", "feature b implies other features"],
      ])("sees %s become %s", async (from, to, message) => {
        write("before.yaml", BASE + subtargets);
        write("after.yaml", BASE.replace(from, to) + subtargets);
        const { status, stdout } = await legalgen(scratch, ["diff", "before.yaml", "after.yaml"]);
        expect([status, stdout]).toEqual([1, expect.stringContaining(message)]);
      });
    },
  );

  test.each([
    ["t.size < 100", "t.size < 99", ['"assume" differs']],
    ["t.size < 100", "t.size <= 99", undefined],
    ["code: dead-end", "code: unhandled", ['the top-level "allow" differs']],
    ["reason: first", "reason: second", undefined],
    ["type0.size < 8", "type0.size < 9", ['OWN differs in its "mustHandle"']],
    ["type0.isScalar", "type0.isVector", ['OWN differs in its "wellFormed"']],
    ["code: cycle", "code: unhandled", ['OWN differs in its "allow"']],
    ["G_ADD(type0)", "G_SUB(type0)", ["OWN differs in its step facts"]],
    ["G_XOR(type0)", "G_XOR(s8)", ["G_ABS differs in its step facts"]],
  ])("notes %s becoming %s, which changes no answer", (from, to, notes) => {
    const result = diff(toy(BASE).select(), toy(BASE.replace(from, to)).select());
    expect([result.isSame, result.notes]).toEqual([true, notes]);
  });
});
