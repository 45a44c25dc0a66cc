// Compares the step facts, and the chain of plain `check`, with what LLVM 22 made of recorded steps.

import { readdirSync } from "node:fs";
import { explainEmits, formatQuery, parseDescription } from "legalgen";
import { Action, actionOf, followSteps } from "legalgen/runtime";
import { expect, test } from "vitest";
import { couplingOf } from "../../generator/core/steps.js";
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

function recordedSteps(name) {
  const [file, subtarget] = name.split(".");
  const target = shippedTarget(file, subtarget);
  const lines = recordedLines(`cases/steps/${name}`);
  const text = lines.join("\n");
  const cases = orThrow((reporter) => [...readCases(target, { name, text }, reporter, "optional")]);
  return { target, lines, cases };
}

test.each(readdirSync(FOLDER))("the facts are wrong on no step of %s, and unknown on few", (name) => {
  const { target, lines, cases } = recordedSteps(name);
  const results = cases.map(({ query, expected }, index) => ({
    line: lines[index],
    facts: comparable(lines[index], explainEmits(target, query, expected).outcome),
  }));
  const known = results.filter(({ facts }) => facts !== "unknown");
  expect(known.filter(({ line, facts }) => facts !== comparable(line, line.split(" => ")[1]))).toEqual([]);
  expect(known.length / lines.length).toBeGreaterThan(0.95);
});

/** The steps after which LLVM has the same opcode, but not with the types that the chain gives. Only the facts describe them. */
const BEYOND_THE_CHAIN = [
  /^G_(SHL|LSHR|ASHR) .* NarrowScalar 0 /, // cut into halves, whatever the new type
  /^G_BITCAST .* (More|Fewer)Elements /, // the other type changes size too
  /^G_UNMERGE_VALUES .* WidenScalar 0 /, // the source is padded
  /^G_STORE v\d+s(\d+) p0 mem\(v\d+s(?!\1,).* WidenScalar /, // a truncating vector store loses its truncation
];

test.each(["aarch64.armv8a", "riscv.rv32gc", "x86.x86-64-v3"])(
  "the chain's next query is one that LLVM emits on %s, wherever LLVM keeps the opcode",
  (name) => {
    const { target, lines, cases } = recordedSteps(`${name}.steps.gz`);
    const compared = cases.flatMap(({ query, expected }, index) => {
      const { signature } = target.opcodes[query.opcode];
      const line = lines[index].replace(/(mem\(\w+,\d+,\w+),\w+/g, "$1");
      const emitted = line.split(" => ")[1].split("; ");
      const keepsOpcode = emitted.some((each) => each.startsWith(`${signature.name} `));
      if (actionOf(expected) > Action.Bitcast || !keepsOpcode) return [];
      if (BEYOND_THE_CHAIN.some((pattern) => pattern.test(line))) return [];
      const answers = [expected, Action.Legal];
      const operands = [...query.types, ...(query.memory ? [query.memory] : [])];
      const next = followSteps(() => answers.shift(), couplingOf(signature), query.opcode, operands).links[1];
      if (!next) return [];
      const [types, memory] = [
        next.operands.slice(0, signature.typeCount),
        next.operands[signature.typeCount],
      ];
      return { line, agrees: emitted.includes(formatQuery(target, { ...query, types, memory })) };
    });
    expect(compared.filter(({ agrees }) => !agrees)).toEqual([]);
    expect(compared.length).toBeGreaterThan(1500);
  },
);

test("every one of LLVM's facts can be read, for every opcode that it names", () => {
  const include = "include: legalgen/descriptions/llvm/steps.yaml";
  expect(parseDescription(`target: t\npointers: { 0: 64 }\n${include}`).warnings).toEqual([]);
});
