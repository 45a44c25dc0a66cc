// Every test runs: each test file is in a tier, and none can skip itself.

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { TIERS } from "../../vitest.config.js";

const SOURCES = readdirSync("test", { recursive: true })
  .filter((path) => path.endsWith(".ts"))
  .map((path) => path.replaceAll("\\", "/"));
const sourcesWith = (pattern) => SOURCES.filter((path) => pattern.test(readFileSync(`test/${path}`, "utf8")));

test("the folders that hold test files are exactly the tiers", () => {
  const folders = SOURCES.filter((path) => path.endsWith(".test.ts")).map((path) => path.split("/")[0]);
  expect(new Set(folders)).toEqual(new Set(TIERS));
});

test.each(TIERS)("the tier %s has a script, which CONTRIBUTING.md names", (tier) => {
  const { scripts } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(scripts[tier === "quick" ? "test" : `test:${tier}`]).toContain(`vitest run --project ${tier}`);
  expect(readFileSync("CONTRIBUTING.md", "utf8")).toContain(
    tier === "quick" ? "npm test" : `npm run test:${tier}`,
  );
});

test("no test is skipped, or depends on whether it runs in CI", () => {
  expect(
    sourcesWith(/(?<!\.)\.(skip|skipIf|runIf|todo|only)[.(]|\b(skip|todo|only): true|env\.CI\b/),
  ).toEqual([]);
});
