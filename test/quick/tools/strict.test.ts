// The flags that make `build` verify its descriptions first.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { build } from "../../support/build-folder.js";
import { legalgen } from "../../support/cli.js";
import { folderWith } from "../../support/files.js";

const withRules = (rules) => `target: t
builtinOpcodes: false
opcodes: [{ names: op, defs: type0, steps: { Lower: "op(type0)" } }]
legalize: [{ opcodes: op, rules: [${rules}] }]`;
const LOWERS_TO_ITSELF = withRules("lowerFor: [s8]");
const HAS_WARNING = withRules("legalFor: [s8], legalFor: [s8]");

test.each([
  ["--deep", LOWERS_TO_ITSELF, /emitted-cycle.*found errors, so nothing was written/s],
  ["--fail-on-warnings", HAS_WARNING, /unreachable-rule.*found errors or warnings, so nothing was written/s],
])("%s stops a build that --strict alone lets through", async (flag, text, message) => {
  const folder = folderWith({ "t.yaml": text });
  const building = (...flags) => build(folder, ["t.yaml"], "--format=c", ...flags);
  for (const flags of [[flag], ["--strict", flag]])
    expect(await building(...flags)).toEqual({ status: 1, output: expect.stringMatching(message) });
  expect(existsSync(join(folder, "out"))).toBe(false);
  expect((await building("--strict")).status).toBe(0);
  expect((await building(flag)).status).toBe(1);

  await legalgen(folder, ["check", "t.yaml", flag, "--baseline=b.yaml", "--update-baseline"]);
  expect(await building(flag, "--baseline=b.yaml")).toEqual({
    status: 0,
    output: expect.stringMatching(/b.yaml accepts 1 finding.*files up to date/s),
  });
});

test("check fails on a warning only if asked to", async () => {
  const folder = folderWith({ "t.yaml": HAS_WARNING });
  expect((await legalgen(folder, ["check", "t.yaml"])).status).toBe(0);
  expect((await legalgen(folder, ["check", "t.yaml", "--fail-on-warnings"])).status).toBe(1);
});
