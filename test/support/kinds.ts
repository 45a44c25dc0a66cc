import { expect } from "vitest";
import { describeEntries } from "../verify/support.js";
import { inEveryLayout } from "./layouts.js";
import { failuresOf } from "./modules.js";

/** Each case is `QUERY -> ANSWER` without the opcode, and every layout must give it. */
export function expectAnswers(entry: object, cases: readonly string[], opcode = "G_PHI") {
  const target = describeEntries([{ opcodes: opcode, ...entry }]).select();
  const pairs = cases.map((line) => `${opcode} ${line}`.split(" -> "));
  for (const [layout, module] of inEveryLayout(target)) expect(failuresOf(module, pairs), layout).toEqual([]);
}

export const FLOATS = ["f16", "bf16", "f32", "f64", "f80", "f128", "ppcf128"];
export const bitsIn = (element: string) => Number(/\d+$/.exec(element)![0]);
