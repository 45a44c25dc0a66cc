// Conditions are made to hold for a chosen query, so the solver may never call them impossible.

import fc from "fast-check";
import { parseType } from "legalgen/runtime";
import { expect, test } from "vitest";
import * as core from "../../../generator/core/expr.js";
import { evaluatorFor } from "../../../generator/core/interpreter.js";
import { Spaces } from "../../../generator/verify/queries/space.js";
import { findPoint, isPoint } from "../../../generator/verify/solver/solve.js";
import { propertySettings } from "../../support/seeds.js";

const pick = fc.constantFrom;
const { LARGEST, constant, field, operate } = core;

const leaf = fc.oneof(
  {
    arbitrary: fc.tuple(pick(0, 0, 1), pick("lanes", "bits", "size")).map((args) => field(...args)),
    weight: 6,
  },
  { arbitrary: pick(1, 2, 3, 8, 16, 32, 63, 64).map(constant), weight: 3 },
  { arbitrary: pick(field(core.IMMEDIATE_0, "value")), weight: 1 },
);
const operation = (arg) =>
  fc
    .tuple(
      pick("add", "subtract", "multiply", "divide", "divide", "remainder", "remainder", "nextPow2"),
      arg,
      arg,
    )
    .map(([op, ...args]) => operate(op, args));
const simple = fc.oneof(leaf, operation(leaf));
const number = fc.oneof(simple, operation(simple));

const count = fc.oneof(fc.integer({ min: 2, max: 70 }), pick(16, 32, 64, 96, 1024, 65535));
const type = fc
  .tuple(fc.option(count), count)
  .map(([lanes, bits]) => parseType({}, `${lanes ? `v${lanes}` : ""}s${bits}`));
const immediate = fc.oneof(
  fc.integer({ min: -70, max: 70 }),
  pick(LARGEST, -LARGEST, 2 ** 52 + 1, 2 ** 40 + 8),
);

/** Ways to say something of two numbers, the first of which has this value. */
const TESTS = [
  (a, b) => core.less(a, b),
  (a, b) => core.equal(a, b),
  (a) => core.isPow2(a),
  (a, _, value) => core.is(a, Math.min(value, LARGEST)),
  (a, _, value) => core.less(a, constant(Math.min(value + 1, LARGEST))),
];

test("the solver finds no contradiction in what a query meets, and its points are right", () => {
  const tally = { point: 0, unknown: 0 };
  const tests = fc.array(fc.tuple(pick(...TESTS), number, number), { minLength: 2, maxLength: 5 });
  const property = fc.property(type, type, immediate, tests, (first, second, value, parts) => {
    const evaluate = evaluatorFor({ opcode: 0, types: [first, second], immediates: [value] });
    const met = parts
      .map(([make, a, b]) => make(a, b, evaluate(a)))
      .map((each) => (evaluate(each) ? each : core.not(each)));
    const condition = core.all(met);
    const space = new Spaces().of(2, false, 1);
    const result =
      space.solver.withBudget(150_000, () => findPoint(space.where(condition), 100_000)) ?? "unknown";
    expect(result).not.toBe("none");
    if (isPoint(result)) expect(evaluatorFor(space.queryAt(result, 0))(condition)).toBe(1);
    tally[isPoint(result) ? "point" : "unknown"]++;
  });
  fc.assert(property, propertySettings(5, 150));
  expect(tally.point).toBeGreaterThan(4 * tally.unknown);
});
