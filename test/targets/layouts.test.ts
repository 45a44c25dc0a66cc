// Every layout against the recorded answers, for every shipped subtarget and every case file.

import { gzipSync } from "node:zlib";
import { LAYOUT_NAMES } from "legalgen";
import { describe, expect, it } from "vitest";
import { emitTables } from "../../generator/pipeline.js";
import { scratchFolder } from "../support/files.js";
import { failuresOf, inEveryLayout, tablesOf, writeModule } from "../support/modules.js";
import {
  CASE_FILES,
  casesIn,
  RECORDED_SUBTARGETS,
  recordedCases,
  targetOfCaseFile,
} from "../support/recorded.js";
import { shippedTarget } from "../support/shipped.js";

const scratch = scratchFolder();

describe.each(CASE_FILES)("%s", (path) => {
  const target = targetOfCaseFile(path);

  it.each(LAYOUT_NAMES)("passes through a generated module with the layout %s", async (layout) => {
    const module = await import(writeModule(scratch, target, { layout }));
    expect(casesIn(path).length).toBeGreaterThan(0);
    expect(failuresOf(module, casesIn(path))).toEqual([]);
  });
});

it.each(RECORDED_SUBTARGETS)("%s.%s gives LLVM's answers in every layout", (name, subtarget) => {
  const cases = recordedCases(name, subtarget);
  for (const [layout, module] of inEveryLayout(shippedTarget(name, subtarget)))
    expect(failuresOf(module, cases), layout).toEqual([]);
});

it("an AMDGPU module is under 80 KB gzipped", () => {
  expect(
    gzipSync(emitTables(tablesOf(shippedTarget("amdgpu", "gfx900")), { format: "js" })[0].text).length,
  ).toBeLessThan(80_000);
});
