import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { withProgress } from "../../../generator/tools/cli/terminal.js";
import { legalgen } from "../../support/cli.js";
import { ROOT, scratchFolder } from "../../support/files.js";

const folder = scratchFolder();
const run = (...args) => legalgen(ROOT, args);
const fault = (name) => `test/data/cases/faults/${name}.yaml`;

function written(name, rules) {
  const head = "target: t\nfeatures: [a]\nsubtargets: { one: [a], two: [] }\nlegalize:\n  - opcodes: G_ADD\n";
  writeFileSync(join(folder, name), `${head}    ${rules}\n`);
  return join(folder, name);
}

test("check prints the place, the chain and the summary, and fails on an error alone", async () => {
  const { status, stdout } = await run("check", fault("widen-narrow-loop"));
  expect(status).toBe(1);
  expect(stdout).toMatch(/loop.yaml:8:9: error: .*\[cycle\]/);
  expect(stdout).toMatch(/G_ADD s32 -> NarrowScalar 0 s24 +# maxScalar at .*:9\n/);
  expect(stdout).toMatch(/1 error, 0 warnings; of \d claims, \d proved, 0 only searched, 1 refuted/);
  expect((await run("check", fault("pair-written-flat"))).status).toBe(0);
  expect((await run("check", fault("sound-scalars"), "--subtarget", "none")).status).toBe(2);
});

test("check --json has findings of loading too", async () => {
  const hole = written("hole.yaml", 'type0: { intervals: { "[1,31[": Widen, 32: Legal } }');
  const { stdout } = await run(
    "check",
    "--json",
    hole,
    fault("no-such-index"),
    fault("sizes-between-legal-ones"),
  );
  expect(JSON.parse(stdout)).toMatchObject([
    { code: "interval-hole", severity: "warning", file: hole, line: 6 },
    {
      code: "unknown-type-index",
      severity: "error",
      line: 8,
      column: 9,
      message: "G_ICMP has no type index 2",
    },
    { code: "unhandled", severity: "error", witness: "G_CONSTANT s9" },
  ]);
  expect(await run("check", "--json", fault("sound-vectors"))).toMatchObject({ status: 0, stdout: "[]\n" });
});

test("explain prints a line for each step", async () => {
  const { status, stdout } = await run("explain", fault("sound-scalars"), "G_ADD s17");
  expect([status, ...stdout.trim().split(/\s+at .*:(\d+)\n?/)]).toEqual([
    0,
    ...[
      "G_ADD s17 -> WidenScalar 0 s32  # clampScalar",
      "9",
      "G_ADD s32 -> Legal              # legalFor",
      "8",
      "",
    ],
  ]);
  expect(await run("explain", fault("narrows-to-itself"), "G_CTPOP v2s1 v2s1")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("does not narrow"),
  });
});

test("diff compares subtargets, and two descriptions subtarget by subtarget", async () => {
  const before = written("before.yaml", "rules: [{ legalFor: [s32], when: a }, lower]");
  const after = written("after.yaml", "rules: [{ legalFor: [s32] }, lower]");
  expect((await run("diff", `${before}:one`, `${after}:two`)).status).toBe(0);
  expect((await run("diff", before, after, "--subtarget", "one")).status).toBe(0);
  const { status, stdout } = await run("diff", before, after);
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^one: no difference.*\ntwo: G_ADD within .*\n +- G_ADD s32 -> Lower .*\n +\+ G_ADD s32 -> Legal /,
  );
  expect((await run("diff", `${before}:one`, after)).status).toBe(2);
});

test("build --strict writes nothing if the check fails", async () => {
  const out = join(folder, "out");
  const { status, stderr } = await run("build", fault("widen-narrow-loop"), "--out", out, "--strict");
  expect([status, stderr.includes("[cycle]"), existsSync(out)]).toEqual([1, true, false]);
  expect((await run("build", fault("sound-scalars"), "--out", out, "--strict")).status).toBe(0);
  expect(existsSync(join(out, "t.ts"))).toBe(true);
});

test("without subtargets, check and diff name the features, and check says what it assumes", async () => {
  const file = fault("feature-in-no-subtarget");
  expect((await run("check", file)).stdout).toMatch(
    /G_ADD with wide: .*smallest query, with --features wide:.*\n {2}the proofs assume: queries are well formed; .*\n$/s,
  );
  const plain = join(folder, "plain.yaml");
  writeFileSync(
    plain,
    "target: fault\nfeatures: [wide]\nlegalize: [{ opcodes: G_ADD, rules: [legalFor: [s32]] }]\n",
  );
  expect(await run("diff", plain, file)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^G_ADD with wide within /),
  });
});

test("check and diff take several subtargets", async () => {
  const file = written("both.yaml", "mustHandle: type0 == s32\n    rules: [{ legalFor: [s32], when: a }]");
  const both = ["--subtarget", "two", "--subtarget", "one"];
  expect((await run("check", file, ...both)).stdout).toContain("G_ADD in t.two: ");
  expect((await run("diff", file, file, ...both)).stdout).toMatch(
    /^two: no difference.*\none: no difference/,
  );
});

test.each([true, false])("slow work shows its progress only on a terminal (%s)", (isTTY) => {
  const write = vi.fn();
  vi.spyOn(process, "stderr", "get").mockReturnValue({ isTTY, write });
  vi.spyOn(performance, "now").mockReturnValueOnce(0).mockReturnValue(60_000);
  vi.stubEnv("TERM", "xterm");
  withProgress("toy.yaml", (onProgress) =>
    onProgress({ code: "invalid-step", opcode: "G_ADD", fraction: 0 }),
  );
  const text = write.mock.calls.join("");
  vi.restoreAllMocks();
  expect(text).toEqual(isTTY ? expect.stringContaining("0%: working on G_ADD of toy.yaml") : "");
});

test("the summary says how many entries promise nothing", async () => {
  const rules = "rules: [legalFor: [s8], widenScalarToNextPow2: 0, maxScalar: [0, s8]]";
  expect((await run("check", written("silent.yaml", rules))).stdout).toMatch(
    /1 of 1 entry promises nothing: .*G_ADD/,
  );
  const promising = written("promising.yaml", `mustHandle: type0 == s8\n    ${rules}`);
  expect((await run("check", promising)).stdout).not.toContain("nothing");
});

test("the summary says why a claim is only searched", async () => {
  const { stdout } = await run("check", "--deep", written("custom.yaml", "rules: [custom]"));
  expect(stdout).toContain(
    "only searched for impossible-step, emitted-cycle: G_ADD, because a Custom step is unknown: ",
  );
});

test("the starter description passes check --deep with every claim proved", async () => {
  await legalgen(folder, ["init"]);
  expect(await legalgen(folder, ["check", "mychip.yaml", "--deep"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/0 errors, 0 warnings; .* 0 only searched/),
  });
});
