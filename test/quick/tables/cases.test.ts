// The tables against recorded answers. test/targets/layouts.test.ts asks the same cases in every layout.

import { join } from "node:path";
import { compile } from "legalgen";
import { describe, expect, it } from "vitest";
import { ROOT } from "../../support/files.js";
import { failuresOf } from "../../support/modules.js";
import {
  CASE_FILES,
  casesIn,
  RECORDED_SUBTARGETS,
  recordedCases,
  targetOfCaseFile,
} from "../../support/recorded.js";

describe.each(CASE_FILES)("%s", (path) => {
  it("passes in the default layout", () => {
    expect(casesIn(path).length).toBeGreaterThan(0);
    expect(failuresOf(compile(targetOfCaseFile(path)), casesIn(path))).toEqual([]);
  });
});

it.each(RECORDED_SUBTARGETS)(
  "the committed module of %s.%s gives LLVM's answers",
  async (name, subtarget) => {
    const module = await import(join(ROOT, `dist/generated/${name}.${subtarget}.js`));
    const cases = recordedCases(name, subtarget);
    expect(cases.length).toBeGreaterThan(8000);
    expect(failuresOf(module, cases)).toEqual([]);
  },
);
