import { interpret, parseDescription, parseQuery } from "legalgen";
import { actionOf } from "legalgen/runtime";
import { expect, test } from "vitest";
import { IMMEDIATE_0, IMMEDIATE_1, LARGEST } from "../../../generator/core/expr.js";
import { report } from "../../../generator/pipeline.js";
import { withImmediate } from "../../../generator/report/operands.js";
import { stripOf } from "../../../generator/report/strip.js";
import { WITH_IMMEDIATES } from "../../support/report.js";

const description = parseDescription(WITH_IMMEDIATES);
const target = description.select();

test("a cell names the immediates that suit it best, and a table has all other values", () => {
  const columnsOf = () => ["s32", "s64"].map((text) => parseQuery(target, `G_ADD ${text}`).types[0]);
  expect(report(description, [target], { isMarkdown: true, columnsOf }).split("\n")).toEqual(
    expect.arrayContaining([
      "| G_SEXT_INREG | type0 | Lower with imm(0) | Legal with imm(8) |",
      "| call | Legal with imm(9007199254740991) |",
      "| G_SEXT_INREG s32 imm(0) | imm0 | Lower: ≤ 0. Widen: ≥ 1 |",
      "| G_SEXT_INREG s64 imm(8) | imm0 | Lower: ≤ 7; 9–15; ≥ 17. Legal: 8; 16 |",
      expect.stringMatching(
        /^\| field s32 imm\(-4\) imm\(1\) \| imm0 \| Unsupported: ≤ -5; ≥ 32. Legal: -4 to 31 \|$/,
      ),
      expect.stringMatching(
        /^\| field s32 .* imm1 \| no instruction: ≤ 0. Legal: 1–36. Unsupported: ≥ 37 \|$/,
      ),
    ]),
  );
});

test.each([
  ["G_SEXT_INREG s64 imm(3)", IMMEDIATE_0],
  ["field s32 imm(3) imm(1000000000000)", IMMEDIATE_0],
  ["field s32 imm(-9007199254740991) imm(1)", IMMEDIATE_0],
  ["call imm(0)", IMMEDIATE_0],
  ["field s32 imm(30) imm(1)", IMMEDIATE_1],
])("the runs of %s cover every safe integer, with the rules' action", (text, operand) => {
  const query = parseQuery(target, text);
  const runs = stripOf(target.opcodes[query.opcode], query, operand);
  expect([...runs.map(({ least }) => least), LARGEST + 1]).toEqual([
    -LARGEST,
    ...runs.map(({ most }) => most + 1),
  ]);
  for (const { least, most, rulings } of runs.filter(({ rulings }) => rulings[0]))
    for (const value of [least, most])
      expect(rulings.map(({ action }) => action)).toEqual([
        actionOf(interpret(target, withImmediate(query, operand, value))),
      ]);
});
