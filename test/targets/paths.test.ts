// Counts which path of the JavaScript lookup answers each recorded query, so that a fast path cannot be lost unnoticed.
// The engine's own call counts tell how far each query got. They need a process of their own.

import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
import { scratchFolder } from "../support/files.js";
import { writeModule } from "../support/modules.js";
import { WORKLOADS } from "../support/paths.js";

const scratch = scratchFolder();

it.each(WORKLOADS)("the fast paths answer most of $file", ({ file, name, target, limits, counts }) => {
  const module = writeModule(scratch, target(), { format: "js" });
  const input = JSON.stringify({ name, module, counts: [...counts()] });
  const calls = JSON.parse(
    execFileSync(process.execPath, ["test/targets/count-calls.js"], { input, encoding: "utf8" }),
  );
  // Some odd queries need the search, so a count of 0 would mean that a function has been renamed.
  if (file.includes(".cases")) expect(Math.min(calls.search, calls.searchFully)).toBeGreaterThan(0);
  expect(1 - calls.search / calls.getAction).toBeGreaterThan(limits.stored);
  expect(calls.searchFully / calls.getAction).toBeLessThan(limits.searched);
});
