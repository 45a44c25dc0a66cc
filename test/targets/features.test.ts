// The TypeScript module whose features are chosen at run time, for every shipped description that has features.

import { expect, it } from "vitest";
import { buildAllVariants } from "../../generator/pipeline.js";
import { repeated, toy } from "../support/descriptions.js";
import { expectAnswersForAnyFeatures, importForAnyFeatures, WITH_FEATURES } from "../support/features.js";
import { scratchFolder } from "../support/files.js";

const scratch = scratchFolder();

it.each(WITH_FEATURES)("%s answers for its subtargets, and for random features", async (name) =>
  expectAnswersForAnyFeatures(await importForAnyFeatures(scratch, name), name),
);

it("has one variant for each of 200 features that imply each other in a chain", () => {
  const features = `features:\n  f0:\n${repeated(199, (at) => `  f${at + 1}: [f${at}]\n`)}`;
  const rules = repeated(200, (at) => `{ legalFor: s${at + 1}, when: f${at} },`);
  const { opcodes, graph } = buildAllVariants(
    toy(`${features}legalize: [{ opcodes: G_ADD, rules: [${rules}] }]`),
  );
  expect(graph.roots.length).toBe(opcodes.length + 200);
});
