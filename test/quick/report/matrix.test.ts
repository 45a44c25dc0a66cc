// The matrix and the strips say what the tables say.

import { parseDescription, parseQuery } from "legalgen";
import { Action, formatType, parseType } from "legalgen/runtime";
import { describe, expect, test } from "vitest";
import { askerOf } from "../../../generator/pipeline.js";
import { rowsOf } from "../../../generator/report/matrix.js";
import { leftOf, STRIP_WIDTH, sizeAt } from "../../../generator/report/page/strips.js";
import { sheetOf } from "../../../generator/report/sheet.js";
import { stripOf } from "../../../generator/report/strip.js";
import { MAX_SCALAR_BITS } from "../../../runtime/format.js";
import { withRules } from "../../support/descriptions.js";
import { SMALL_SIZES, testMatrixOf } from "../../support/matrix.js";
import { shippedTarget } from "../../support/shipped.js";

describe.each([
  ["tutorial", "big"],
  ["wasm32", "simd"],
])("%s.%s", testMatrixOf);

function runsOf(...rules) {
  const target = parseDescription(withRules(...rules)).select();
  const query = parseQuery(target, "G_ADD s8");
  return stripOf(target.opcodes[query.opcode], query, 0).map(({ least, most, rulings }) => [
    least,
    most,
    ...rulings.map(({ action }) => action),
  ]);
}

test("a strip shows one odd size among millions", () => {
  expect(runsOf("legalFor: s1000003", "lower")).toEqual([
    [1, 1000002, Action.Lower],
    [1000003, 1000003, Action.Legal],
    [1000004, MAX_SCALAR_BITS, Action.Lower],
  ]);
});

test("where arithmetic takes turns too often to list, a run names each action", () => {
  const runs = runsOf("legalIf: type0.size % 3 == 0", "lower");
  expect(runs).toContainEqual([33, 33, Action.Legal]);
  expect(runs.find(([least, most]) => least <= 100_000 && 100_000 <= most).slice(2)).toEqual([
    Action.Legal,
    Action.Lower,
  ]);
});

test("a click on a strip finds the size that is drawn there", () => {
  const sizes = [...SMALL_SIZES, 4096, 70_001, MAX_SCALAR_BITS];
  expect(sizes.map((size) => sizeAt((leftOf(size) + leftOf(size + 1)) / 2))).toEqual(sizes);
  expect([sizeAt(-5), sizeAt(STRIP_WIDTH + 5)]).toEqual([1, MAX_SCALAR_BITS]);
});

const headsOf = (target) => sheetOf(target).columns.map((type) => formatType(target.pointers, type));

test("the columns are the usual types and those that the rules name", () => {
  expect(headsOf(shippedTarget("tutorial", "big")).join(" ")).toBe("s1 s8 s16 s32 s64 p0 v8s16 v3s32 v4s32");
});

test("where integers and floats differ, they have columns of their own and sN has none", () => {
  const heads = headsOf(shippedTarget("wasm32", "simd"));
  expect(heads.slice(0, 11).join(" ")).toBe("i1 i8 i16 i32 i64 i128 f16 f32 f64 f128 p0");
  expect(heads).toEqual(expect.arrayContaining(["v16i8", "v8i16", "v4i32", "v2i64", "v4f32", "v2f64"]));
  expect(heads.filter((head) => /s\d/.test(head))).toEqual([]);
});

test("a cell does not depend on which other columns are shown", () => {
  const target = shippedTarget("riscv", "rv64gc");
  const ask = askerOf(target);
  const type = parseType(target.pointers, "s16");
  const columnIn = (sheet) =>
    sheet.listed
      .flatMap((opcode) => rowsOf(sheet, opcode, ask))
      .filter(({ operand }) => operand !== undefined)
      .map(({ cells }) => cells[sheet.columns.indexOf(type)]);
  expect(columnIn(sheetOf(target, [type]))).toEqual(columnIn(sheetOf(target)));
});

test.each([
  ["t.isInteger && !t.isVector", "i1 i8 i16 i32 i64"],
  ["t.isScalar && t.size == 7", "i7"],
  ["t.isVector && t.isFloat", "v4f32"],
])("the columns meet the assumption %s", (assume, expected) => {
  const rules = "[legalFor: [i32, f32, v4f32, v4i32, p0]]";
  const text = `{ target: t, pointers: { 0: 64 }, assume: "${assume}", legalize: [{ opcodes: G_PHI, rules: ${rules} }] }`;
  const { columns, tried } = sheetOf(parseDescription(text).select());
  expect(columns.map((type) => formatType({}, type)).join(" ")).toBe(expected);
  expect(tried).toEqual(columns);
});
