import { check, compile } from "legalgen";
import { expect, test, vi } from "vitest";
import { describeEntries } from "./support.js";

// The real limit takes a thousand rules, and seconds, to reach.
vi.mock("../../generator/support/limits.js", async (original) => ({
  ...(await original()),
  MAX_TABLE_WORK: 2000,
}));

test("check reports rules that build would refuse as too large", () => {
  const rules = Array.from({ length: 40 }, (_, at) => ({
    [at % 2 ? "lowerIf" : "customIf"]:
      `type0.size > ${at} && type1.size < ${at + 2} && type2.size == ${at + 1}`,
  }));
  const description = describeEntries([{ opcodes: "G_INSERT_VECTOR_ELT", rules }]);
  expect(() => compile(description.select())).toThrow(/take the tables past/);
  expect(check(description).findings).toMatchObject([{ code: "limit", severity: "error" }]);
  expect(check(describeEntries([{ opcodes: "G_ADD", rules: ["lower"] }])).findings).toEqual([]);
});
