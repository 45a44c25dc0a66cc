// The modules whose features are chosen at run time, in all three languages.
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { emitForAnyFeatures, loadDescription, parseDescription } from "legalgen";
import { beforeAll, describe, expect, it } from "vitest";
import { fullNameOf } from "../../generator/core/model.js";
import { buildAllVariants } from "../../generator/pipeline.js";
import { memoized } from "../../generator/support/memoized.js";
import { casesIn, failuresOf, scratchFolder } from "../support/modules.js";
import { IS_THOROUGH } from "../support/thorough.js";
import { askerIn, BUILD_TIMEOUT, casesFor, describeWith, LANGUAGES, wrongAnswers } from "./support.js";
import { modulesOf, writeFiles } from "./toolchain.js";

const scratch = scratchFolder();

const TOY = `
target: toy
features: { wide: , mul: , fast: { implies: [mul] }, sse4.1: }
pointers: { 0: { when: wide, then: 64, else: 32 }, 1: { when: sse4.1, then: 16 } }
legalize:
  - opcodes: G_MUL
    rules:
      - { legalFor: [s64], when: fast && wide }
      - { legalFor: [s32], when: mul }
      - widenScalarToNextPow2: 0
      - libcall
  - { opcodes: G_PHI, rules: [legalFor: [p0]] }
  - { opcodes: G_SEXT_INREG, when: sse4.1, rules: [legalIf: imm0 == 8, lower] }
  - { opcodes: G_CTLS, when: fast, rules: [legalFor: [[s32, s32]]] }
`;
const TOY_QUERIES = [
  "G_MUL s32",
  "G_MUL s64",
  "G_MUL s17",
  "G_PHI p0",
  "G_PHI p0:32",
  "G_PHI p0:64",
  "G_CTLS s32 s32",
].concat(
  [8, 16].map((bits) => `G_SEXT_INREG s32 imm(${bits})`),
  "G_ADD v2p0:64",
  "G_ADD v2p1:16",
);

const NAMES = ["toy", ...(IS_THOROUGH ? ["aarch64", "amdgpu", "arm", "riscv", "wasm32", "x86"] : [])];
const load = memoized((name) =>
  name === "toy" ? parseDescription(TOY) : loadDescription(`descriptions/${name}.yaml`),
);

/** Features and cases: each subtarget's own, and random sets with the interpreter's answers. */
const trialsOf = memoized((name) => {
  const description = load(name);
  const recordedFor = (target) => casesIn(`test/data/cases/targets/${fullNameOf(target)}.cases.gz`);
  const fixed = description.llvm
    ? description.targets.map((target) => [target.features, recordedFor(target)])
    : [];
  const pool = fixed.at(-1)?.[1] ?? casesIn("test/data/cases/targets/x86.x86-64.cases.gz");
  const sets = fc.sample(fc.subarray([...description.features]), {
    seed: 3,
    numRuns: name === "toy" ? 24 : 6,
  });
  const random = [[], ...sets].map((features, at) => {
    const queries =
      name === "toy" ? TOY_QUERIES : pool.filter((_, line) => line % 7 === at).map(([query]) => query);
    return [features, casesFor(description.select({ features }), queries)];
  });
  return [...fixed, ...random];
});

const importModule = memoized((name) => {
  const folder = mkdtempSync(join(scratch, "module-"));
  writeFiles(folder, emitForAnyFeatures(load(name)));
  return import(join(folder, `${name}.ts`));
});

describe("the TypeScript module", () => {
  it.each(NAMES)("answers for the subtargets of %s, and for random features", async (name) => {
    const module = await importModule(name);
    for (const [features, cases] of trialsOf(name))
      expect(failuresOf({ ...module, ...module.select(features) }, cases), features.join()).toEqual([]);
  });

  it("turns on what is implied, follows steps, and refuses what is no feature", async () => {
    const { select, Opcode, scalar } = await importModule("toy");
    const { features, getChain, formatStep } = select(new Set(["fast"]));
    expect(features).toEqual(["mul", "fast"]);
    expect(getChain(Opcode.G_MUL, [scalar(17)]).links.map(({ step }) => formatStep(step))).toEqual([
      "WidenScalar 0 s32",
      "Legal",
    ]);
    expect(() => select(["slow"])).toThrow('no feature "slow" among: wide, mul, fast, sse4.1');
    expect(() => select("mul")).toThrow("as a list");
  });
});

it("has a variant for each way in which an opcode can go, not for each set of features", () => {
  const features = Array.from({ length: 40 }, (_, at) => `f${at}`);
  const names = features.map((feature) => `OP_${feature}`);
  const description = parseDescription(
    JSON.stringify({
      target: "many",
      features,
      opcodes: [{ names, defs: "type0" }],
      legalize: features.map((when, at) => ({
        opcodes: names[at],
        rules: [{ legalFor: ["s32"], when }, "lower"],
      })),
    }),
  );
  const { opcodes, graph } = buildAllVariants(description);
  expect(graph.roots.length).toBe(opcodes.length + features.length);
});

const allModules = memoized(() => modulesOf([], NAMES.map(load)));

for (const each of LANGUAGES) {
  describeWith([each.compiler], `the ${each.language} module for any features`, () => {
    const asker = memoized(async () => askerIn(scratch, each, await allModules()));
    beforeAll(() => asker().then(() => {}), BUILD_TIMEOUT);

    it.each(NAMES)("answers for the subtargets of %s, and for random features", async (name) => {
      for (const [features, cases] of trialsOf(name))
        expect(
          await wrongAnswers(await asker(), [name, ...features].join(" "), cases),
          features.join(),
        ).toEqual([]);
    });
  });
}
