// The tables against the interpreter, on random descriptions.

import fc from "fast-check";
import { interpret, operandsOf, parseQuery } from "legalgen";
import { unpack } from "legalgen/runtime";
import { expect, it } from "vitest";
import { pack } from "../../generator/tables/encode/javascript/pack.js";
import { DETAILS } from "../../generator/tables/graph/detail.js";
import { graphOf, unlimited, walk } from "../support/graph.js";
import { inEveryLayout } from "../support/modules.js";
import { queriesAround, randomDescription, targetOf } from "../support/random-description.js";
import { propertySettings, scaledRuns, seedOr } from "../support/seeds.js";

const seeds = [0, 1, 2, 3].map((offset) => seedOr(20) + offset);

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
  fc.assert(property, { ...propertySettings(seed, 15), seed, maxSkipsPerRun: 1 });
});

it.each(DETAILS)("a graph answers as the rules do, with %j", (detail) => {
  const seed = seedOr(30);
  const property = fc.property(randomDescription, (description) => {
    const target = targetOf(description.yaml);
    const root = graphOf(target, description.opcode.name, [unlimited(detail)]);
    const wrong = fc.sample(queriesAround(description), { seed, numRuns: 200 }).filter((line) => {
      const query = parseQuery(target, line);
      return walk(root, query).step !== interpret(target, query);
    });
    expect(wrong).toEqual([]);
  });
  fc.assert(property, { ...propertySettings(seed, 25), maxSkipsPerRun: 1 });
});

it("unpacks any table as it was packed", () => {
  const word = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer());
  const stretch = fc
    .tuple(fc.array(word, { maxLength: 8 }), fc.nat(12))
    .map(([words, times]) => Array.from({ length: times }).flatMap(() => words));
  const property = fc.property(fc.array(stretch), (stretches) => {
    expect([...unpack(pack(stretches.flat()))]).toEqual(stretches.flat());
  });
  fc.assert(property, { seed: seedOr(1), numRuns: scaledRuns(300) });
});
