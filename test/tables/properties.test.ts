import fc from "fast-check";
import { interpret, operandsOf, parseQuery } from "legalgen";
import { expect, it } from "vitest";
import { inEveryLayout } from "../support/layouts.js";
import { queriesAround, randomDescription, targetOf } from "../support/random-description.js";
import { IS_THOROUGH } from "../support/thorough.js";

const seeds = [0, 1, 2, 3].map((offset) => Number(process.env.SEED ?? 20) + offset);
const numRuns = Number(process.env.RUNS ?? (IS_THOROUGH ? 15 : 5));

it.each(seeds)("every layout answers as the first matching rule does, with seed %i", (seed) => {
  const property = fc.property(randomDescription, (description) => {
    const target = targetOf(description.yaml);
    const modules = inEveryLayout(target);
    for (const line of fc.sample(queriesAround(description), { seed, numRuns: 600 })) {
      const query = parseQuery(target, line);
      const expected = interpret(target, query);
      for (const [layout, { getAction, formatStep }] of modules) {
        const step = getAction(query.opcode, ...operandsOf(query));
        if (step !== expected) expect(`${layout}: ${line} -> ${formatStep(step)}`).toBe(formatStep(expected));
      }
    }
  });
  fc.assert(property, { seed, numRuns, maxSkipsPerRun: 1, endOnFailure: true });
});
