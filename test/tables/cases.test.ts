import { readdirSync } from "node:fs";
import { LAYOUT_NAMES, loadDescription } from "legalgen";
import { describe, expect, it } from "vitest";
import { inEveryLayout } from "../support/layouts.js";
import { casesIn, failuresOf, scratchFolder, writeModule } from "../support/modules.js";
import { IS_THOROUGH } from "../support/thorough.js";

const scratch = scratchFolder();
const filesIn = (...folders) =>
  folders.flatMap((folder) =>
    readdirSync(`test/data/${folder}`).map((name) => `test/data/${folder}/${name}`),
  );

describe.each(
  filesIn("cases/basics", "cases/language", "cases/random").filter((path) => path.includes(".cases")),
)("%s", (path) => {
  const target = loadDescription(path.replace(/\.cases.*/, ".yaml")).select();
  const cases = casesIn(path);

  it.each(LAYOUT_NAMES)("passes through a generated module with the layout %s", async (layout) => {
    const module = await import(writeModule(scratch, target, { layout }));
    expect(cases.length).toBeGreaterThan(0);
    expect(failuresOf(module, cases)).toEqual([]);
  });
});

const recorded = filesIn("cases/targets", "cases/probes", "traces");
const subtargets = readdirSync("test/data/cases/targets").map((name) => name.split(".").slice(0, 2));

describe.each(subtargets)("LLVM's answers for %s.%s", (description, subtarget) => {
  const cases = recorded.filter((path) => path.includes(`/${description}.${subtarget}.`)).flatMap(casesIn);

  it("come from the committed module", async () => {
    const module = await import(`../../generated/${description}.${subtarget}.ts`);
    expect(cases.length).toBeGreaterThan(8000);
    expect(failuresOf(module, cases)).toEqual([]);
  });

  it.runIf(IS_THOROUGH)("come from every layout in memory", () => {
    const target = loadDescription(`descriptions/${description}.yaml`).select({ subtarget });
    for (const [layout, module] of inEveryLayout(target))
      expect(failuresOf(module, cases), layout).toEqual([]);
  });
});
