import { check, diff } from "legalgen";
import { describe, expect, test } from "vitest";
import { report } from "../../../generator/pipeline.js";
import { describeEntries } from "../../support/descriptions.js";
import { findingsBesideDeadEnds } from "./findings.js";

const phi = (entry: object, more?: object) => describeEntries([{ opcodes: "G_PHI", ...entry }], more);
const step = (from: string, action: string, to: string) => ({
  if: `type0 == ${from}`,
  action,
  to: { type0: to },
});

describe("check", () => {
  const toPow2 = [{ libcallFor: "f128" }, { widenScalarToNextPow2: 0 }];

  test.each([
    [{ mustHandle: "type0 == f80", rules: toPow2 }, ["unhandled: G_PHI f80"]],
    [{ mustHandle: "type0 == f80", rules: toPow2.with(0, { libcallFor: "s128" }) }, []],
    [{ mustHandle: "type0 == s32", rules: [{ legalFor: ["i32", "f32"] }] }, ["unhandled: G_PHI s32"]],
    [
      {
        mustHandle: "type0 == v3f32",
        rules: [{ legalFor: "v4f32" }, step("v3s32", "MoreElements", "v4s32")],
      },
      [],
    ],
    [{ rules: [step("f32", "Bitcast", "i32"), step("i32", "Bitcast", "f32")] }, ["cycle: G_PHI i32"]],
    [{ rules: [step("f32", "Bitcast", "i32")] }, []],
    [{ rules: [step("s32", "Bitcast", "i32")] }, ["invalid-step: G_PHI i32"]],
    [{ rules: [step("v2f32", "MoreElements", "v4i32")] }, ["invalid-step: G_PHI v2f32"]],
    [{ rules: [{ legalFor: "s16" }, { lowerFor: "bf16" }] }, ["unreachable-rule"]],
    [{ rules: [{ legalFor: "f16" }, { lowerFor: "bf16" }] }, []],
  ])("%j gives %j", (entry, findings) => expect(findingsBesideDeadEnds(phi(entry))).toEqual(findings));

  test.each([
    ["s32", []],
    ["f32", []],
    ["i32", ["unheld-type: G_PHI f32"]],
  ])("a Legal f32 with a register class of %s gives %j", (types, expected) => {
    const { findings } = check(phi({ rules: [{ legalFor: "f32" }] }, { registerClasses: { R: { types } } }));
    expect(findings.map(({ code, witness }) => `${code}: ${witness}`)).toEqual(expected);
  });
});

describe("diff", () => {
  const widen = (test: string, to: string) => ({ minScalarIf: [`type0.${test}`, 0, to] });

  test.each([
    [widen("isInteger", "s32"), widen("isInteger", "i32"), []],
    [widen("isFloat", "s32"), widen("isFloat", "f32"), ["G_PHI bf16: WidenScalar 0 s32, WidenScalar 0 f32"]],
    [
      { legalFor: "f128" },
      { legalFor: "ppcf128" },
      ["G_PHI f128: Legal, Unsupported", "G_PHI ppcf128: Unsupported, Legal"],
    ],
    [{ legalFor: "v4s32" }, { legalFor: ["v4i32", "v4f32"] }, ["G_PHI v4s32: Legal, Unsupported"]],
  ])("%j against %j", (first, second, expected) => {
    const { differences, isSame } = diff(phi({ rules: [first] }).select(), phi({ rules: [second] }).select());
    expect(
      differences.map(({ example, before, after }) => `${example}: ${before.answer}, ${after.answer}`),
    ).toEqual(expected);
    expect(isSame).toBe(expected.length === 0);
  });
});

describe("the report's matrix", () => {
  function cellsOf(entry: object): Record<string, string> {
    const lines = report(phi(entry), phi(entry).targets, { isMarkdown: true }).split("\n");
    const row = (start: string) =>
      lines
        .find((line) => line.startsWith(start))!
        .split("|")
        .slice(3, -1)
        .map((cell) => cell.trim());
    const cells = row("| G_PHI |");
    return Object.fromEntries(row("| Opcode |").map((column, at) => [column, cells[at]!]));
  }

  test("has a column for each integer and float that the rules name", () => {
    const rules = [
      { legalFor: ["i32", "f32", "v4f32"] },
      { lowerFor: ["bf16", "ppcf128"] },
      { minScalar: [0, "s32"] },
    ];
    expect(cellsOf({ rules })).toMatchObject({
      i16: "Widen i32",
      i32: "Legal",
      f32: "Legal",
      f64: "Unsupported",
      bf16: "Lower",
      ppcf128: "Lower",
      v4f32: "Legal",
    });
  });

  test("does the same for a size table", () => {
    const type0 = { legal: ["i64", "f32", "v8bf16"], strategy: "widenToLargerTypesAndNarrowToLargest" };
    expect(cellsOf({ type0 })).toMatchObject({ i32: "Widen i64", f64: "Narrow f32", v8bf16: "Legal" });
  });

  test("has none for a description of sN alone", () => {
    const columns = Object.keys(cellsOf({ rules: [{ legalFor: ["s32", "v4s32"] }] }));
    expect(columns).toContain("s32");
    expect(columns.filter((column) => /[if]/.test(column))).toEqual([]);
  });
});
