// Cases for the modules whose features are chosen at run time, in any language.

import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { emitForAnyFeatures, parseDescription } from "legalgen";
import { expect } from "vitest";
import { fullNameOf } from "../../generator/core/model.js";
import { memoized } from "../../generator/support/collections.js";
import { interpretedCases } from "./descriptions.js";
import { failuresOf } from "./modules.js";
import { casesIn } from "./recorded.js";
import { shippedDescription } from "./shipped.js";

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

export const WITH_FEATURES = ["aarch64", "amdgpu", "arm", "riscv", "wasm32", "x86"];

/** `name` is that of a shipped description, or "toy". */
export const descriptionNamed = memoized((name) =>
  name === "toy" ? parseDescription(TOY) : shippedDescription(name),
);

/** Pairs of features and cases: each subtarget's features with LLVM's answers, then random sets with the interpreter's. */
export const trialsOf = memoized((name) => {
  const description = descriptionNamed(name);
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
    return [features, interpretedCases(description.select({ features }), queries)];
  });
  return [...fixed, ...random];
});

/** Writes and imports the TypeScript module that serves all features of a description. */
export function importForAnyFeatures(scratch, name) {
  const folder = mkdtempSync(join(scratch, "module-"));
  for (const file of emitForAnyFeatures(descriptionNamed(name)))
    writeFileSync(join(folder, file.name), file.text);
  return import(join(folder, `${name}.ts`));
}

export function expectAnswersForAnyFeatures(module, name) {
  for (const [features, cases] of trialsOf(name))
    expect(failuresOf({ ...module, ...module.select(features) }, cases), features.join()).toEqual([]);
}
