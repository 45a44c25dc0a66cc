// Checks that the report's matrix and its strips of sizes say what the tables say.

import { formatQuery, interpret } from "legalgen";
import { actionOf } from "legalgen/runtime";
import { expect, test } from "vitest";
import { decidingRule } from "../../generator/core/interpreter.js";
import { fromPortable, toPortable } from "../../generator/core/portable.js";
import { isWellFormed } from "../../generator/core/well-formed.js";
import { askerOf } from "../../generator/pipeline.js";
import { rowsOf } from "../../generator/report/matrix.js";
import { typeAt } from "../../generator/report/operands.js";
import { sheetOf } from "../../generator/report/sheet.js";
import { stripOf, withSize } from "../../generator/report/strip.js";
import { MAX_SCALAR_BITS } from "../../runtime/format.js";
import { shippedTarget } from "./shipped.js";

export const SMALL_SIZES = Array.from({ length: 130 }, (_, index) => index + 1);

/** Asks for both ends and the middle of every run, and for every small size. */
export function faultsInStrip(target, ask, query, operand) {
  const opcode = target.opcodes[query.opcode];
  const runs = stripOf(opcode, query, operand);
  expect([...runs.map(({ least }) => least), MAX_SCALAR_BITS + 1]).toEqual([
    1,
    ...runs.map(({ most }) => most + 1),
  ]);
  return runs.flatMap(({ least, most, rulings }) =>
    [least, most, (least + most) >> 1, ...SMALL_SIZES.slice(least, most)].flatMap((bits) => {
      const sized = withSize(query, operand, bits);
      const [action, rule] = [actionOf(ask(sized)), decidingRule(opcode.rules, sized)];
      const isShown = isWellFormed(opcode.signature, sized)
        ? rulings.some((ruling) => ruling?.action === action && ruling.rule === rule)
        : rulings.includes(undefined);
      return isShown ? [] : [formatQuery(target, sized)];
    }),
  );
}

/** Defines the tests of one shipped subtarget's matrix. */
export function testMatrixOf(name, subtarget) {
  const target = shippedTarget(name, subtarget);
  const ask = askerOf(target);
  const sheet = sheetOf(target);
  const rows = sheet.listed.flatMap((opcode) =>
    rowsOf(sheet, opcode, ask).map((row) => ({ opcode, ...row })),
  );

  test("a cell is a well-formed query with the column's type, and the rules' answer to it", () => {
    const cells = rows.flatMap(({ cells, ...row }) =>
      cells.flatMap((cell, at) => (cell ? [{ ...row, ...cell, type: sheet.columns[at] }] : [])),
    );
    expect(new Set(cells.map(({ opcode }) => opcode)).size).toBeGreaterThan(0.9 * sheet.listed.length);
    const wrong = cells.filter(
      ({ opcode, operand, query, step, type }) =>
        query.opcode !== opcode ||
        step !== interpret(target, query) ||
        !isWellFormed(target.opcodes[opcode].signature, query) ||
        (operand !== undefined && typeAt(query, operand) !== type),
    );
    expect(wrong.map(({ query }) => formatQuery(target, query))).toEqual([]);
  });

  test("a strip covers every size once, with the tables' action and the deciding rule", () => {
    const strips = rows.filter(({ sized }) => sized);
    expect(strips.length).toBeGreaterThan(sheet.listed.length / 2);
    expect(strips.flatMap(({ sized, operand }) => faultsInStrip(target, ask, sized, operand))).toEqual([]);
  });

  test("the rules that travel in the page answer as the tables do", () => {
    const copy = fromPortable(JSON.parse(JSON.stringify(toPortable(target, () => undefined))));
    const cells = rows.flatMap(({ cells }) => cells.filter(Boolean));
    expect(cells.map(({ query }) => interpret(copy, query))).toEqual(cells.map(({ step }) => step));
  });
}
