// TargetTables are plain data: a lookup written from the manual alone gets the right answers from their JSON.

import { readdirSync } from "node:fs";
import { formatQuery, interpret, parseQuery } from "legalgen";
import { formatStep } from "legalgen/runtime";
import { expect, it } from "vitest";
import { instantiate } from "../../generator/emit/typescript/module.js";
import { layoutNamed } from "../../generator/tables/layouts.js";
import { madeUpWorkloads } from "../../generator/tools/bench/workload.js";
import { failuresOf, tablesOf } from "../support/modules.js";
import { casesIn } from "../support/recorded.js";
import { SHIPPED_NAMES, shippedDescription } from "../support/shipped.js";
import { lookUp } from "./plain-lookup.js";

const recorded = readdirSync("test/data/cases/targets");
const targets = SHIPPED_NAMES.flatMap((name) =>
  shippedDescription(name).targets.map((target) => [target.name, target.subtarget, target]),
);

/** LLVM's answers where they are recorded, and else the interpreter's. */
function casesFor(target) {
  const file = `${target.name}.${target.subtarget}.cases.gz`;
  if (recorded.includes(file))
    return casesIn(`test/data/cases/targets/${file}`).filter((_, at) => at % 4 === 0);
  return madeUpWorkloads(target)
    .flatMap(({ queries }) => queries.slice(0, 1000).map((query) => formatQuery(target, query)))
    .map((line) => [line, formatStep(target.pointers, interpret(target, parseQuery(target, line)))]);
}

it.each(targets)("the tables of %s.%s give the same answers after a trip through JSON", (_, __, target) => {
  const tables = JSON.parse(JSON.stringify(tablesOf(target)));
  const cases = casesFor(target);
  expect(failuresOf(instantiate(tables, layoutNamed()), cases)).toEqual([]);

  const answers = cases.map(([query, expected]) => ({ query, expected, ...lookUp(tables, query) }));
  expect(
    answers.filter(({ expected, graph, common = expected }) => graph !== expected || common !== expected),
  ).toEqual([]);
  expect(answers.filter(({ common }) => common).length).toBeGreaterThan(20);
});
