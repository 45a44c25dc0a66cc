import { check, parseDescription } from "legalgen";
import { expect, it } from "vitest";

const passing = (opcode, argument) => `
target: toy
ruleLists:
  inner(test): [legalIf: test]
  outer(test): [use: inner(test)]
legalize:
  - opcodes: ${opcode}
    rules:
      - use: outer(${argument})
`;

it("counts the operands in a rule list's argument as named by the rules that use it", () => {
  const codes = (argument) =>
    check(parseDescription(passing("G_SHL", argument))).findings.map(({ code }) => code);
  expect(codes("type0 == s32 && type1 == s8")).toEqual([]);
  expect(codes("type0 == s32")).toEqual(["unconstrained-type-index"]);
});

it("refuses an argument that names an operand which the opcode lacks", () => {
  expect(() => parseDescription(passing("G_ADD", "type1 == s32")).select({})).toThrow(/unknown-type-index/);
});
