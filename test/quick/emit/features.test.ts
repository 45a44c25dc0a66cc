// The TypeScript module whose features are chosen at run time.

import { parseDescription } from "legalgen";
import { describe, expect, it } from "vitest";
import { buildAllVariants } from "../../../generator/pipeline.js";
import { memoized } from "../../../generator/support/collections.js";
import { expectAnswersForAnyFeatures, importForAnyFeatures } from "../../support/features.js";
import { scratchFolder } from "../../support/files.js";

const scratch = scratchFolder();
const toyModule = memoized(() => importForAnyFeatures(scratch, "toy"));

describe("the TypeScript module", () => {
  it("answers for random features", async () => expectAnswersForAnyFeatures(await toyModule(), "toy"));

  it("turns on what is implied, follows steps, and refuses what is no feature", async () => {
    const { select, Opcode, scalar } = await toyModule();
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
