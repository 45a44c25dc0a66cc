// Holds LLVM's step facts to what LLVM 22 made of recorded steps.

import { readdirSync } from "node:fs";
import { explainEmits, parseDescription } from "legalgen";
import { expect, test } from "vitest";
import { readCases } from "../../generator/front/cases/case-file.js";
import { orThrow } from "../../generator/support/diagnostic.js";
import { recordedLines } from "../support/recorded.js";
import { shippedTarget } from "../support/shipped.js";

const FOLDER = "test/data/cases/steps";
const ARTIFACT = /^G_(TRUNC|[ZS]EXT|ANYEXT|(UN)?MERGE_VALUES|BUILD_VECTOR|CONCAT_VECTORS|EXTRACT|INSERT) /;

/** Leaves aside artifacts, alignments, failure orderings and what a Libcall emits. */
function comparable(line, outcome) {
  if (/^(impossible|unknown)/.test(outcome)) return outcome.split(" ")[0];
  const queries = outcome === "nothing" || line.includes("-> Libcall") ? [] : outcome.split("; ");
  const kept = queries.filter((query) => !ARTIFACT.test(query));
  return [...new Set(kept.map((query) => query.replace(/(mem\(\w+),\d+(,\w+)?(,\w+)?/, "$1$2")))]
    .sort()
    .join("; ");
}

test.each(readdirSync(FOLDER))("the facts are wrong on no step of %s, and unknown on few", (name) => {
  const [file, subtarget] = name.split(".");
  const target = shippedTarget(file, subtarget);
  const lines = recordedLines(`cases/steps/${name}`);
  const text = lines.join("\n");
  const cases = orThrow((reporter) => [...readCases(target, { name, text }, reporter, "optional")]);
  const results = cases.map(({ query, expected }, index) => ({
    line: lines[index],
    facts: comparable(lines[index], explainEmits(target, query, expected).outcome),
  }));
  const known = results.filter(({ facts }) => facts !== "unknown");
  expect(known.filter(({ line, facts }) => facts !== comparable(line, line.split(" => ")[1]))).toEqual([]);
  expect(known.length / lines.length).toBeGreaterThan(0.95);
});

test("every one of LLVM's facts can be read, for every opcode that it names", () => {
  const include = "include: legalgen/descriptions/llvm/steps.yaml";
  expect(parseDescription(`target: t\npointers: { 0: 64 }\n${include}`).warnings).toEqual([]);
});
