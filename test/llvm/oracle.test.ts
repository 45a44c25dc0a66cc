import { describe, expect, it } from "vitest";
import { recordedLines } from "../support/recorded.js";
import { answerQueries, requireOracle, runOracle, timeQueries } from "./oracle.js";
import { fullName, SUBTARGETS } from "./subtargets.js";
import { sweep } from "./sweep/sweep.js";

const oracle = requireOracle();
const aarch64 = SUBTARGETS.find((each) => fullName(each) === "aarch64.armv8a")!;

describe("the oracle", () => {
  it("goes on past a query that crashes LLVM", () => {
    const lacksItsMemoryOperand = "G_LOAD s32 p0";
    const answers = answerQueries(aarch64, ["G_ADD s17", lacksItsMemoryOperand, "G_ADD s32"]);
    expect(answers).toEqual(["WidenScalar 0 s32", undefined, "Legal"]);
  });

  it.each([
    ["G_PLUS s32", "not a generic opcode"],
    ["G_ADD v1s8", "not a type"],
    ["G_SHL s32", "expected 2 type(s)"],
  ])("refuses %s", (query, message) => expect(() => answerQueries(aarch64, [query])).toThrow(message));

  it("times queries", () => {
    expect(timeQueries(oracle, aarch64, ["G_ADD s17", "G_ADD s32"])).toBeGreaterThan(0);
  });

  it("tells what SelectionDAG does with a value type", () => {
    expect(runOracle(oracle, "types", aarch64, ["i17", "i128"])).toEqual([
      "i17 -> PromoteInteger i32 register=i32 count=1",
      "i128 -> ExpandInteger i64 register=i64 count=2",
    ]);
  });

  it("sweeps with seed 1 the recorded cases that did not come from SQLite", () => {
    const queryOf = (line: string) => line.split(" -> ")[0];
    const fromSqlite = new Set(recordedLines("traces/aarch64.armv8a.trace.gz").map(queryOf));
    const fromSweep = (lines: readonly string[]) =>
      lines.filter((line) => !fromSqlite.has(queryOf(line))).sort();
    const { cases } = sweep(oracle, aarch64, { seed: 1 });
    expect(fromSweep(cases)).toEqual(fromSweep(recordedLines("cases/targets/aarch64.armv8a.cases.gz")));
  });
});
