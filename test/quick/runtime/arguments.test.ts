import { compile, LAYOUT_NAMES, parseDescription } from "legalgen";
import { integer, memory, pointer, scalar } from "legalgen/runtime";
import { describe, expect, it } from "vitest";
import { shippedDescription } from "../../support/shipped.js";

const [s32, p0] = [scalar(32), pointer(0, 64)];
const access = memory(s32, 32);
const NO_TYPES = [
  "s32",
  `${s32}`,
  Number.NaN,
  {},
  [s32],
  s32 + 0.5,
  2 ** 32 + s32,
  -1,
  // A record that the runtime lends to wide scalars.
  256,
  2 ** 30,
  null,
  true,
  undefined,
  0,
  access,
];

let unusedSpace = 0xabc000;

const target = parseDescription(`
target: t
pointers: { 0: 64 }
legalize:
  - { opcodes: [G_ADD, G_SHL, G_INSERT_VECTOR_ELT], rules: [alwaysLegal] }
  - { opcodes: [G_LOAD, G_INDEXED_LOAD], rules: [legalIf: type0 == s32, lowerIf: mem.size > 64, alwaysLegal] }
  - { opcodes: G_SEXT_INREG, rules: [lowerIf: imm0 == 7, alwaysLegal] }`).select();

describe.each(LAYOUT_NAMES)("with the layout %s, a call from plain JavaScript", (layout) => {
  const { getAction, getCheckedAction, formatStep, Opcode } = compile(target, { layout });
  const calls = [
    ["G_ADD", [s32], "type0"],
    ["G_SHL", [s32, s32], "type1"],
    ["G_INSERT_VECTOR_ELT", [s32, s32, s32], "type2"],
    ["G_LOAD", [s32, p0, access], "memory operand"],
    ["G_INDEXED_LOAD", [s32, p0, s32, access], "memory operand"],
  ];

  it.each(calls)("to %s is never Legal with a wrong last argument", (name, args, operand) => {
    expect(formatStep(getCheckedAction(Opcode[name], ...args))).toBe("Legal");
    // Numbers are given out in order, and other tests in this process have used an unknown share of them.
    const unused = pointer(unusedSpace++, 61) + 1000;
    for (const value of [...NO_TYPES, unused, s32].filter((each) => each !== args.at(-1))) {
      const wrong = [...args.slice(0, -1), value];
      expect(formatStep(getAction(Opcode[name], ...wrong)), `${value}`).toBe("Unsupported");
      expect(() => getCheckedAction(Opcode[name], ...wrong)).toThrow(operand);
    }
  });

  it("changes no later answer by passing a number that a type has yet to get", () => {
    const ask = (type) => formatStep(getAction(Opcode.G_ADD, type));
    const next = pointer(unusedSpace++, 61) + 1;
    expect([ask(next), ask(next)]).toEqual(["Unsupported", "Unsupported"]);
    expect(pointer(unusedSpace++, 61)).toBe(next);
    expect(ask(next)).toBe("Legal");
  });

  it("changes no later answer by passing the number of a record that wide scalars borrow", () => {
    const answers = [256, scalar(5000), 256, integer(5000)].map((type) =>
      formatStep(getAction(Opcode.G_ADD, type)),
    );
    expect(answers).toEqual(["Unsupported", "Legal", "Unsupported", "Legal"]);
  });

  it.each(["7", 0.5, Number.NaN, 2 ** 53, null])("is never Legal with the immediate %j", (value) => {
    expect(formatStep(getAction(Opcode.G_SEXT_INREG, s32, value))).toBe("Unsupported");
    expect(() => getCheckedAction(Opcode.G_SEXT_INREG, s32, value)).toThrow("imm0");
  });

  it("is told of an argument too many, and of an opcode that is none", () => {
    expect(() => getCheckedAction(Opcode.G_ADD, s32, s32)).toThrow("Argument 2 after the opcode");
    expect(() => getCheckedAction("G_ADD", s32)).toThrow("The opcode");
  });
});

it("modules that share the runtime keep their answers apart", () => {
  const modules = shippedDescription("tutorial").targets.map((each) => compile(each));
  const ask = ({ getAction, formatStep, Opcode }) => formatStep(getAction(Opcode.G_MUL, s32));
  expect([...modules, ...modules].map(ask)).toEqual(["Libcall 0 s32", "Legal", "Libcall 0 s32", "Legal"]);
});

describe("an instruction", () => {
  const { getInstructionAction, operandAt, formatStep, Opcode } = compile(
    parseDescription(`
target: dsp
opcodes:
  - { names: call, defs: type0..., uses: [other, type1...] }
  - { names: invoke, defs: type0, uses: [other, type1...] }
  - { names: addi, defs: type0, uses: [imm, type0, imm] }
legalize:
  - opcodes: [call, invoke]
    rules: [legalFor: [[i24, i24]], clampScalar: [0, i24, i24], clampScalar: [1, i24, i24]]
  - { opcodes: addi, rules: [legalIf: imm0 < imm1, lower] }`).select(),
  );
  const operandsIn = (text) =>
    text.split(" ").map((word) => (word === "_" ? undefined : integer(Number(word.slice(1)))));

  it.each([
    ["invoke", "i24 _ i24 i128", 1, "NarrowScalar 1 i24"],
    ["invoke", "i24 _ i24 i24", 1, "Legal"],
    ["invoke", "i24 _", 1, "Legal"],
    ["invoke", "i8 _", 1, "WidenScalar 0 i24"],
    ["call", "_", 0, "Legal"],
    ["call", "_ i24 i8", 0, "WidenScalar 1 i24"],
    ["call", "i24 i48 _", 2, "NarrowScalar 0 i24"],
    ["call", "i24 i24 _ i24 i24 i48", 2, "NarrowScalar 1 i24"],
    ["call", "i24 i24 _ i24 i24 i24", 2, "Legal"],
  ])("%s on %s with %i results gives %s", (name, operands, results, expected) =>
    expect(formatStep(getInstructionAction(Opcode[name], operandsIn(operands), undefined, results))).toBe(
      expected,
    ),
  );

  it("with two variadic operands is split by its number of results", () => {
    const indices = (results) =>
      [0, 1, 2].map((at) => operandAt(Opcode.call, at, 3, results).typeIndex ?? "_").join(" ");
    expect([0, 1, 2].map(indices)).toEqual(["_ 1 1", "0 _ 1", "0 0 _"]);
    expect(() => operandAt(Opcode.call, 0, 3)).toThrow("how many results");
    expect(() => operandAt(Opcode.call, 0, 3, 3)).toThrow("cannot have 3 results");
  });

  it("passes its immediates on", () => {
    const ask = (first, second) => formatStep(getInstructionAction(Opcode.addi, [s32, first, s32, second]));
    expect([ask(1, 2 ** 40), ask(2 ** 40, 1)]).toEqual(["Legal", "Lower"]);
  });
});
