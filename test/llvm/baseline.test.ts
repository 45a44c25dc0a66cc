// Baselines and `build --llvm`, with the findings of LLVM's own legalizer.

import { expect, test } from "vitest";
import { checking, described, entry } from "../support/baselines.js";
import { build } from "../support/build-folder.js";
import { folderWith, writeFiles } from "../support/files.js";

const FLAGS = ["--llvm", "--subtarget=big"];
const loading = (types, last = "lower") => described(entry("G_LOAD", [`legalIf: type0 in [${types}]`, last]));

test("a known finding survives rewording, and is new once it reaches pointer loads", async () => {
  const folder = folderWith({ "t.yaml": loading("s64, p0") });
  const building = (...flags) => build(folder, ["t.yaml"], "--format=c", ...FLAGS, ...flags);
  expect(await building()).toEqual({
    status: 1,
    output: expect.stringMatching(/impossible-step.*nothing was written/s),
  });
  await checking(folder, "--update-baseline", ...FLAGS);

  writeFiles(folder, { "t.yaml": loading("p0, s64", "lowerIf: type0.size > 0") });
  const { status, output } = await building("--baseline=b.yaml");
  expect(status, output).toBe(0);

  writeFiles(folder, { "t.yaml": loading("s64") });
  expect(await checking(folder, ...FLAGS)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("now also affects G_LOAD p0 p0 mem(p0,64)"),
  });
});
