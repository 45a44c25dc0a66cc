// Runs the two programs that compare the shipped descriptions with the installed LLVM. Each can also be run by hand,
// on more input: `npm run compare:llvm` and `npm run test:identity`.

import { execFile } from "node:child_process";
import { describe, test } from "vitest";
import { seedOr } from "../support/seeds.js";
import { fullName, SUBTARGETS } from "./subtargets.js";

const run = (program, ...args) =>
  new Promise((done) =>
    execFile(process.execPath, [`dist/test/llvm/${program}`, ...args], (error, stdout, stderr) =>
      done({ hasFailed: !!error, output: stdout + stderr }),
    ),
  );

describe.concurrent.each(SUBTARGETS.map(fullName))("%s", (name) => {
  test("answers a sample of a sweep as LLVM's back end does", async ({ expect }) => {
    const { hasFailed, output } = await run(
      "compare.js",
      "--quick",
      "--seed",
      `${seedOr(2)}`,
      "--only",
      name,
    );
    expect(hasFailed, output).toBe(false);
    expect(output).toContain(" 0 disagreements");
  });

  test("as a plugin, gives the same object files as stock llc", async ({ expect }) => {
    const { hasFailed, output } = await run("identity/main.js", "--only", name);
    expect(hasFailed, output).toBe(false);
    expect(output).toMatch(/identical; [1-9]\d* functions through GlobalISel/);
  });
});
