// Which findings a baseline still knows after an edit to the description, and which are new.

import { describe, expect, test } from "vitest";
import { checking, described, entry, LOOP, looping, recordsIn } from "../support/baselines.js";
import { folderWith, writeFiles } from "../support/files.js";

/** Records the findings of `before`, and checks `after`. `fresh` has the code and opcodes of each new finding. */
async function change(before, after, ...flags) {
  const folder = folderWith({ "t.yaml": before });
  expect((await checking(folder, "--update-baseline", ...flags)).status).toBe(0);
  expect(recordsIn(folder).length).toBeGreaterThan(0);
  writeFiles(folder, { "t.yaml": after });
  const { stdout, stderr } = await checking(folder, "--json", ...flags);
  const findings = JSON.parse(stdout);
  const fresh = findings.map(({ code, message }) => `${code} ${message.split(":")[0]}`);
  return { fresh, hints: findings.map(({ hint }) => hint), isMended: stderr.includes("now mended") };
}

const widening = (condition, to) =>
  `action: WidenScalar\n        if: ${condition}\n        to: { type0: ${to} }`;

describe("a finding stays known", () => {
  test.each([
    [
      "when lines move, or gain a comment",
      described(looping("G_ADD"), looping("G_MUL")),
      `# a note\n\n${described(looping("G_MUL"), looping("G_ADD").replace(": 0", ":  0 # round up"))}`,
    ],
    [
      "when its rule is reworded",
      described(entry("G_ADD", [widening("type0 == s9", "s8")])),
      described(entry("G_ADD", ['widenScalarIf: ["type0.isScalar && type0.size == 9", 0, s8]'])),
    ],
    [
      "when an unreachable rule is reworded",
      described(entry("G_ADD", ["legalFor: [s8, s16]", "legalFor: [s8]"])),
      described(entry("G_ADD", ["legalFor: [s8, s16]", "legalIf: type0 == s8"])),
    ],
    [
      "when its rule is split in two",
      described(entry("G_ADD", [widening("type0 in [s16, s32]", "s8")])),
      described(entry("G_ADD", [widening("type0 == s32", "s8"), widening("type0 == s16", "s8")])),
    ],
    [
      "when its entry is split in two",
      described(looping("[G_ADD, G_MUL]")),
      described(looping("G_MUL"), entry("G_ADD", ["widenScalarToNextPow2: [0, 1]", LOOP[1]])),
    ],
  ])("%s", async (_, before, after) => {
    expect(await change(before, after)).toMatchObject({ fresh: [], isMended: false });
  });

  test("when it shrinks, so that its witness no longer shows it", async () => {
    const broken = widening("type0 in [s9, s11]", "s8");
    const [before, after] = [[broken], ["legalFor: [s9]", broken]].map((rules) =>
      described(entry("G_ADD", rules)),
    );
    expect((await change(before, after)).fresh).toEqual([]);
  });

  test("when two entries that emit each other are swapped", async () => {
    const lowered = (name, to) => `  - { names: ${name}, defs: type0, steps: { Lower: "${to}(type0)" } }\n`;
    const head = `target: t\nbuiltinOpcodes: false\nopcodes:\n${lowered("ping", "pong")}${lowered("pong", "ping")}legalize:\n`;
    const [ping, pong] = [entry("ping", ["lowerFor: [s9]"]), entry("pong", ["lowerIf: type0 == s9"])];
    expect((await change(head + ping + pong, head + pong + ping, "--deep")).fresh).toEqual([]);
  });
});

describe("a finding is new", () => {
  const before = described(looping("G_ADD", "when: f"));

  test.each([
    ["in another entry", described(looping("G_ADD", "when: f"), looping("G_MUL")), "cycle G_MUL"],
    ["in another opcode", described(looping("[G_ADD, G_SUB]", "when: f")), "cycle G_ADD, G_SUB in t.big"],
    ["in another subtarget", described(looping("G_ADD")), "cycle G_ADD"],
  ])("%s", async (_, after, finding) => {
    expect((await change(before, after)).fresh.filter((each) => each.startsWith("cycle"))).toEqual([finding]);
  });

  test("at a second rule that reads like a known one", async () => {
    const repeating = (count) => described(entry("G_ADD", Array(count).fill("legalFor: [s8]")));
    expect((await change(repeating(2), repeating(3))).fresh).toEqual([
      expect.stringMatching(/^unreachable-rule/),
    ]);
    expect((await change(repeating(3), repeating(3))).fresh).toEqual([]);
  });

  test("when the known rule is mended, and another with the same first line breaks", async () => {
    const rules = (first, second) =>
      described(
        entry("G_ADD", ["legalFor: [s32]", widening("type0 == s9", first), widening("type0 == s11", second)]),
      );
    expect(await change(rules("s8", "s32"), rules("s32", "s8"))).toMatchObject({
      fresh: ["invalid-step G_ADD"],
      isMended: true,
    });
  });

  const LOADS = "legalForTypesWithMemDesc: [[s64, p0, s64, 8]";
  test.each([
    ["unhandled", "G_ADD", ["legalFor: [s8, s32]"], ", s32", "G_ADD s32"],
    [
      "cycle",
      "G_ADD",
      [
        "legalIf: type0.size < 17 || type0.size > 32",
        "legalFor: [s32]",
        "maxScalarIf: [type0 == s32, 0, s20]",
        "minScalarIf: [type0 == s19, 0, s20]",
        "maxScalarIf: [type0 == s20, 0, s19]",
      ],
      "      - legalFor: [s32]\n",
      "G_ADD s32",
    ],
    [
      "invalid-step",
      "G_ADD",
      ["legalFor: [s8, s32]", widening("type0 in [s9, s32]", "s8")],
      ", s32",
      "G_ADD s32",
    ],
    [
      "impossible-step",
      "G_LOAD",
      [`${LOADS}, [p0, p0, s64, 8]]`, "lower"],
      ", [p0, p0, s64, 8]",
      "G_LOAD p0 p0 mem(p0,64)",
    ],
  ])("when a known %s reaches another ordinary query", async (code, opcode, rules, removed, query) => {
    const text = described(entry(opcode, rules, code === "unhandled" ? "mustHandle: type0.isScalar" : ""));
    const flags = code === "impossible-step" ? ["--deep"] : [];
    const { fresh, hints } = await change(text, text.replace(removed, ""), "--subtarget=big", ...flags);
    expect(fresh).toEqual([`${code} ${opcode} in t.big`]);
    expect(hints).toEqual([expect.stringContaining(`now also affects ${query} in big`)]);
  });

  test.each([
    ["f", "all"],
    ['"!f"', "no"],
  ])("when, without subtargets, an ordinary query starts to fail under %s too", async (when, extreme) => {
    const withSizes = (sizes) =>
      described(
        entry("G_ADD", [`{ legalFor: [${sizes}], when: ${when} }`], "mustHandle: type0.isScalar"),
      ).replace(/subtargets.*\n/, "");
    expect((await change(withSizes("s8, s32"), withSizes("s32, s8"))).fresh).toEqual([]);
    expect((await change(withSizes("s8, s32"), withSizes("s8"))).hints).toEqual([
      expect.stringContaining(`now also affects G_ADD s32 with ${extreme} features`),
    ]);
  });

  test("when another opcode's steps start to emit a query that is known to fail", async () => {
    const withRemainder = (rule) =>
      described(entry("G_SDIV", ["legalFor: [s32]", "maxScalar: [0, s32]"]), entry("G_SREM", [rule]));
    const { hints } = await change(
      withRemainder("libcallFor: [s64]"),
      withRemainder("lowerFor: [s64]"),
      "--deep",
    );
    expect(hints).toEqual([expect.stringContaining("now also affects G_SREM s64")]);
  });
});
