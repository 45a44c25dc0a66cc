// The matrix and the strips say what the tables say.
import fc from "fast-check";
import { formatQuery, InputError, interpret, parseDescription, parseQuery } from "legalgen";
import { Action, actionOf, formatType, parseType } from "legalgen/runtime";
import { describe, expect, test } from "vitest";
import { decidingRule } from "../../generator/core/interpreter.js";
import { askerOf } from "../../generator/pipeline.js";
import { hasAnySize, isWellFormed, rowsOf } from "../../generator/report/matrix.js";
import { operandsIn, typeAt } from "../../generator/report/operands.js";
import { leftOf, STRIP_WIDTH, sizeAt } from "../../generator/report/page/scale.js";
import { fromPortable, toPortable } from "../../generator/report/portable.js";
import { sheetOf } from "../../generator/report/sheet.js";
import { stripOf, withSize } from "../../generator/report/strip.js";
import { MAX_SCALAR_BITS } from "../../runtime/format.js";
import { withRules } from "../front/support.js";
import { queriesAround, randomDescription } from "../support/random-description.js";
import { IS_THOROUGH } from "../support/thorough.js";
import { shipped } from "./support.js";

const SMALL_SIZES = Array.from({ length: 130 }, (_, index) => index + 1);

/** Asks for both ends and the middle of every run, and for every small size. */
function faultsInStrip(target, ask, query, operand) {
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

describe.each([
  ["tutorial", "big"],
  ["riscv", "rv64gc"],
  ["aarch64", "armv8a"],
  ["wasm32", "simd"],
])("%s.%s", (name, subtarget) => {
  const target = shipped(name, subtarget);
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
});

test("strips are right for random descriptions", () => {
  let strips = 0;
  const property = fc.property(randomDescription, (description) => {
    let target: ReturnType<typeof shipped>;
    try {
      target = parseDescription(description.yaml).select();
    } catch (error) {
      fc.pre(!(error instanceof InputError));
      throw error;
    }
    const ask = askerOf(target);
    for (const line of fc.sample(queriesAround(description), { seed: 3, numRuns: 8 })) {
      const query = parseQuery(target, line);
      for (const operand of operandsIn(query).filter((each) => hasAnySize(typeAt(query, each)))) {
        expect(faultsInStrip(target, ask, query, operand), line).toEqual([]);
        strips++;
      }
    }
  });
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 3),
    numRuns: IS_THOROUGH ? 60 : 15,
    endOnFailure: true,
  });
  expect(strips).toBeGreaterThan(100);
});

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
  expect(headsOf(shipped("tutorial", "big")).join(" ")).toBe("s1 s8 s16 s32 s64 p0 v8s16 v3s32 v4s32");
});

test("where integers and floats differ, they have columns of their own and sN has none", () => {
  const heads = headsOf(shipped("wasm32", "simd"));
  expect(heads.slice(0, 11).join(" ")).toBe("i1 i8 i16 i32 i64 i128 f16 f32 f64 f128 p0");
  expect(heads).toEqual(expect.arrayContaining(["v16i8", "v8i16", "v4i32", "v2i64", "v4f32", "v2f64"]));
  expect(heads.filter((head) => /s\d/.test(head))).toEqual([]);
});

test("a cell does not depend on which other columns are shown", () => {
  const target = shipped("riscv", "rv64gc");
  const ask = askerOf(target);
  const type = parseType(target.pointers, "s16");
  const columnIn = (sheet) =>
    sheet.listed
      .flatMap((opcode) => rowsOf(sheet, opcode, ask))
      .filter(({ operand }) => operand !== undefined)
      .map(({ cells }) => cells[sheet.columns.indexOf(type)]);
  expect(columnIn(sheetOf(target, [type]))).toEqual(columnIn(sheetOf(target)));
});
