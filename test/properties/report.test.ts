// The report's strips of sizes against the tables, on random descriptions.

import fc from "fast-check";
import { parseQuery } from "legalgen";
import { expect, test } from "vitest";
import { askerOf } from "../../generator/pipeline.js";
import { hasAnySize } from "../../generator/report/matrix.js";
import { operandsIn, typeAt } from "../../generator/report/operands.js";
import { faultsInStrip } from "../support/matrix.js";
import { queriesAround, randomDescription, targetOf } from "../support/random-description.js";
import { propertySettings } from "../support/seeds.js";

test("strips are right for random descriptions", () => {
  let strips = 0;
  const property = fc.property(randomDescription, (description) => {
    const target = targetOf(description.yaml);
    const ask = askerOf(target);
    for (const line of fc.sample(queriesAround(description), { seed: 3, numRuns: 8 })) {
      const query = parseQuery(target, line);
      for (const operand of operandsIn(query).filter((each) => hasAnySize(typeAt(query, each)))) {
        expect(faultsInStrip(target, ask, query, operand), line).toEqual([]);
        strips++;
      }
    }
  });
  fc.assert(property, propertySettings(3, 60));
  expect(strips).toBeGreaterThan(100);
});
