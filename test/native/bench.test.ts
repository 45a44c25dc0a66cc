// `legalgen bench` for C and Rust. No test here judges a time.

import { expect, it, vi } from "vitest";
import { NATIVE_LAYOUTS } from "../../generator/tools/bench/native/timer.js";
import { legalgen } from "../support/cli.js";
import { ROOT } from "../support/files.js";

const ARGS = ["bench", "descriptions/tutorial.yaml", "--subtarget", "big", "--language"];

it.each(["c", "rust"])("--language %s times every layout, and ends in a recommendation", async (language) => {
  const { status, stdout, stderr } = await legalgen(ROOT, [...ARGS, language]);
  expect(status, stderr).toBe(0);
  for (const name of NATIVE_LAYOUTS)
    expect(stdout).toMatch(new RegExp(`^\\| ${name} +\\| +\\d.* KB \\|$`, "m"));
  expect(stdout.trim().split("\n").at(-1)).toMatch(/^Recommendation: --layout \w+/);
});

it("names the compiler that is missing", async () => {
  vi.stubEnv("PATH", "/nowhere");
  const { status, stderr } = await legalgen(ROOT, [...ARGS, "rust"]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("timing Rust needs rustc on the PATH")]);
});
