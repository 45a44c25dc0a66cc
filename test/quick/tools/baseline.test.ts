import { readFileSync } from "node:fs";
import { join } from "node:path";
import { check, InputError, parseDescription } from "legalgen";
import { expect, test } from "vitest";
import { byCheck, compare } from "../../../generator/tools/baseline/baseline.js";
import { formatBaseline, readBaseline } from "../../../generator/tools/baseline/file.js";
import { legalgen } from "../../support/cli.js";
import { folderWith, writeFiles } from "../../support/files.js";

const looping = (opcodes, when = "") =>
  `  - opcodes: ${opcodes}\n    ${when}\n    rules:\n      - widenScalarToNextPow2: 0\n      - maxScalar: [0, s24]\n`;
const described = (...entries) =>
  `target: t\nfeatures: [f]\nsubtargets: { small: [], big: [f] }\nlegalize:\n${entries.join("")}`;

function against(baseline, text, subtargets?) {
  const { findings } = check(parseDescription(text), { subtargets });
  const comparison = compare(baseline, {
    target: "t",
    subtargets,
    features: undefined,
    findings: byCheck(findings),
  });
  const fresh = findings.filter((finding) => !comparison.known.has(finding));
  return {
    ...comparison,
    fresh: fresh.filter(({ code }) => code === "cycle").map(({ message }) => message.split(":")[0]),
  };
}
const baselineOf = (text) => against([], text).updated;

test("a finding stays known when lines move, or gain a comment", () => {
  const baseline = baselineOf(described(looping("G_ADD"), looping("G_MUL")));
  const moved = `# a note\n\n${described(looping("G_MUL"), looping("G_ADD").replace(": 0", ":  0 # round up"))}`;
  expect(against([], moved).fresh).toEqual(["G_MUL", "G_ADD"]);
  expect(against(baseline, moved)).toMatchObject({ fresh: [], gone: [] });
});

test("a finding is new in another entry, opcode or subtarget", () => {
  const baseline = baselineOf(described(looping("G_ADD", "when: f")));
  expect(against(baseline, described(looping("G_ADD", "when: f"), looping("G_MUL"))).fresh).toEqual([
    "G_MUL",
  ]);
  expect(against(baseline, described(looping("[G_ADD, G_SUB]", "when: f"))).fresh).toHaveLength(1);
  expect(against(baseline, described(looping("G_ADD"))).fresh).toEqual(["G_ADD"]);
});

test("a second line that reads like a known one is new", () => {
  const repeating = (count) =>
    described(`  - opcodes: G_ADD\n    rules:\n${"      - legalFor: [s8]\n".repeat(count)}`);
  expect(against(baselineOf(repeating(2)), repeating(3)).known.size).toBe(1);
  expect(against(baselineOf(repeating(3)), repeating(3)).known.size).toBe(2);
});

test("an update drops what is mended, and keeps what was not checked", () => {
  const ofLlvm = {
    target: "t",
    check: "llvm",
    code: "impossible-step",
    at: "lower",
    subtarget: "big",
    opcode: "G_ADD",
  };
  const others = [ofLlvm, { ...ofLlvm, target: "u", check: "plain" }];
  const before = baselineOf(described(looping("G_ADD")));
  const { updated } = against([...before, ...others], described(), ["big"]);
  expect(updated).toEqual([...before.filter(({ subtarget }) => subtarget === "small"), ...others]);
  expect(updated.length).toBeGreaterThan(others.length);
});

test("the file gives back what was written, in any order", () => {
  const known = {
    target: "t",
    check: "deep",
    code: "c",
    at: `- "a": [b] # '`,
    subtarget: "1",
    opcode: "G_ADD",
  } as const;
  const baseline = [known, known, { ...known, subtarget: "true" }, { ...known, subtarget: "", opcode: "" }];
  const text = formatBaseline(baseline);
  const read = readBaseline(join(folderWith({ "b.yaml": text }), "b.yaml"));
  expect(read).toHaveLength(baseline.length);
  expect(read).toEqual(expect.arrayContaining(baseline));
  expect(formatBaseline(read.toReversed())).toBe(text);
  expect(readBaseline(join(folderWith({ "b.yaml": formatBaseline([]) }), "b.yaml"))).toEqual([]);
});

test.each([
  ["- { target: t, check: plain, code: cycle }", /1:3: .*has no "at"/],
  ["- { target: t, check: fast, code: cycle, at: x }", /1:23: .*unknown check/],
  ["target: t\nlegalize: []", /2:1: .*no key "legalize"/],
  ["- [", /b\.yaml:1/],
])("%s is no baseline", (text, message) => {
  const read = () => readBaseline(join(folderWith({ "b.yaml": text }), "b.yaml"));
  expect(read).toThrow(InputError);
  expect(read).toThrow(message);
});

test("check fails only on findings that the baseline lacks", async () => {
  const folder = folderWith({ "t.yaml": described(looping("G_ADD")) });
  const checking = (...flags) => legalgen(folder, ["check", "t.yaml", "--baseline", "b.yaml", ...flags]);
  expect(await checking()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("add --update-baseline"),
  });
  expect((await checking("--update-baseline")).status).toBe(0);
  expect(await checking("--json")).toMatchObject({ status: 0, stdout: "[]\n" });

  writeFiles(folder, { "t.yaml": described(looping("G_MUL")) });
  const { status, stdout } = await checking();
  expect(status).toBe(1);
  expect(stdout).toMatch(/G_MUL: the steps come back[\s\S]*now mended/);

  const written = readFileSync(join(folder, "b.yaml"), "utf8");
  writeFiles(folder, { "t.yaml": described("  - opcodes: G_NONE\n") });
  expect((await checking("--update-baseline")).status).toBe(1);
  expect(readFileSync(join(folder, "b.yaml"), "utf8")).toBe(written);
});
