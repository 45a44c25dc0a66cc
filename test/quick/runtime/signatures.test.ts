import { describe, expect, it } from "vitest";
import { compileToy, toyErrors } from "../../support/descriptions.js";
import { recordedLines } from "../../support/recorded.js";

const written = ({ kind, typeIndex }) =>
  kind === "register" ? `type${typeIndex}` : kind === "immediate" ? "imm" : "other";

describe("LLVM's generic opcodes", () => {
  const target = compileToy(`
pointers: { 0: 64 }
legalize:
  - { opcodes: G_MERGE_VALUES, rules: [legalFor: [[s64, s32]], minScalar: [1, s32]] }
  - { opcodes: G_UNMERGE_VALUES, rules: [legalFor: [[s32, s64]], maxScalar: [1, s64]] }
  - { opcodes: G_ICMP, rules: [legalFor: [[s1, s64]]] }
  - { opcodes: G_STORE, rules: [legalIf: type1 == p0 && mem.align >= 32, lower] }
  - { opcodes: G_ATOMIC_CMPXCHG_WITH_SUCCESS, rules: [libcallIf: type2 == p0 && mem.size == 32] }
  - { opcodes: G_VASTART, rules: [customIf: mem.size == 64] }
  - { opcodes: G_TRAP, rules: [customIf: mem.size == 8, alwaysLegal] }`);
  const { Opcode, parseType, memory } = target;
  const types = (text) =>
    text
      .split(" ")
      .filter(Boolean)
      .map((word) => (word === "_" ? undefined : parseType(word)));

  it("have the operands that LLVM lists", () => {
    const ours = Object.entries(Opcode).map(([name, opcode]) => {
      const { operands } = target.signatureOf(opcode);
      // LLVM lists a variadic register operand once, and no other variadic operand.
      const listed = operands
        .filter(({ kind, isVariadic }) => !isVariadic || kind === "register")
        .map(written);
      const definitions = operands.filter(({ isDefinition }) => isDefinition).length;
      return [
        name,
        `defs=${definitions}`,
        ...listed,
        ...(operands.some(({ isVariadic }) => isVariadic) ? ["variadic"] : []),
      ].join(" ");
    });
    const lines = recordedLines("registers/opcodes.gz");
    expect(ours.toSorted()).toEqual(lines.map((line) => line.replace(/ (loads|stores)/g, "")).toSorted());
    const accesses = lines.filter((line) => / (loads|stores)/.test(line)).map((line) => line.split(" ")[0]);
    expect(accesses.filter((name) => target.signatureOf(Opcode[name]).memory === "none")).toEqual([]);
  });

  it.each([
    ["G_MERGE_VALUES", "s64 s32 s32", "s64 s32", "Legal"],
    ["G_MERGE_VALUES", "s64 s16 s16 s16 s16", "s64 s16", "WidenScalar 1 s32"],
    ["G_UNMERGE_VALUES", "s32 s32 s64", "s32 s64", "Legal"],
    ["G_UNMERGE_VALUES", "s32 s32 s32 s32 s128", "s32 s128", "NarrowScalar 1 s64"],
    ["G_ICMP", "s1 _ s64 s64", "s1 s64", "Legal"],
    ["G_PHI", "s8 s8 _ s8 _", "s8", "NotFound"],
    ["G_BR", "_", "", "Legal"],
  ])("%s on %s asks about %s", (name, operands, query, answer) => {
    expect(target.queryTypesOf(Opcode[name], types(operands))).toEqual(types(query));
    expect(target.formatStep(target.getInstructionAction(Opcode[name], types(operands)))).toBe(answer);
  });

  it.each([
    ["G_TRAP", "", 8, "Custom"],
    ["G_VASTART", "p0", 64, "Custom"],
    ["G_STORE", "s32 p0", 32, "Legal"],
    ["G_STORE", "s32 p0", 16, "Lower"],
    ["G_ATOMIC_CMPXCHG_WITH_SUCCESS", "s32 s1 p0 s32 s32", 32, "Libcall"],
  ])("%s on %s sees an access of %i bits", (name, operands, bits, answer) => {
    const step = target.getInstructionAction(
      Opcode[name],
      Int32Array.from(types(operands)),
      memory(target.scalar(bits), bits),
    );
    expect(target.formatStep(step)).toBe(answer);
  });

  it.each([
    ["G_ADD", "s32", "takes 3 operands"],
    ["G_UNMERGE_VALUES", "s64", "takes at least 2 operands"],
    ["G_ICMP", "s1 s64 _ _", "Operand 2 is a register"],
    ["G_STORE", "s32 p0", "needs a memory operand"],
  ])("refuse %s on %s", (name, operands, message) =>
    expect(() => target.getInstructionAction(Opcode[name], types(operands))).toThrow(message),
  );

  it("answer NotFound for an unknown opcode, which has no signature", () => {
    expect(target.getInstructionAction(9999, [])).toBe(target.Action.NotFound);
    expect(() => target.signatureOf(9999)).toThrow("no opcode 9999");
  });
});

describe("opcodes of a description's own", () => {
  const declarations = `
opcodes:
  - { names: [add, sub], defs: type0, uses: [type0, type0], tied: { use0: def0 } }
  - { names: gather, defs: type0, uses: [imm, type1..., type0], tied: { use2: def0 }, memory: optional }
  - { names: max, defs: type0, uses: [type0, type0...] }
legalize:
  - { opcodes: [add, gather], rules: [legalFor: s32, minScalar: [0, s32]] }`;
  const target = compileToy(`builtinOpcodes: false${declarations}`);
  const { add, gather, max } = target.Opcode;
  const [s8, s16] = [8, 16].map(target.scalar);

  it("may be the only ones, or follow the built-in ones", () => {
    expect(Object.keys(target.Opcode)).toEqual(["add", "sub", "gather", "max"]);
    expect(Object.keys(compileToy(declarations).Opcode).slice(-5, -3)).toEqual([
      expect.stringMatching(/^G_/),
      "add",
    ]);
    expect(compileToy("builtinOpcodes: false").Opcode).toEqual({});
  });

  it("have signatures", () => {
    const operand = {
      kind: "register",
      typeIndex: 0,
      isDefinition: false,
      isVariadic: false,
      tiedTo: undefined,
    };
    expect(target.signatureOf(gather)).toEqual({
      operands: [
        { ...operand, isDefinition: true, tiedTo: 3 },
        { ...operand, kind: "immediate", typeIndex: undefined },
        { ...operand, typeIndex: 1, isVariadic: true },
        { ...operand, tiedTo: 0 },
      ],
      typeCount: 2,
      memory: "optional",
    });
  });

  it("map actual operands to declared ones, ties included", () => {
    const each = (query, opcode, count) => Array.from({ length: count }, (_, at) => query(opcode, at, count));
    expect(each(target.operandAt, gather, 6).map(written).join(" ")).toBe(
      "type0 imm type1 type1 type1 type0",
    );
    expect(each(target.tiedOperandOf, gather, 5)).toEqual([4, undefined, undefined, undefined, 0]);
    expect(each(target.tiedOperandOf, add, 3)).toEqual([1, 0, undefined]);
    expect(() => target.operandAt(add, 3, 3)).toThrow("no operand 3");
  });

  it("are answered from their operands", () => {
    expect(target.formatStep(target.getInstructionAction(gather, [s8, undefined, s16, s16, s8]))).toBe(
      "WidenScalar 0 s32",
    );
    expect(target.queryTypesOf(max, [s8, s8])).toEqual([s8]);
  });

  it.each([
    ["uses: typ0", 'typ0: "typ0" is not a valid operand; did you mean "type0"?'],
    ["uses: type3", "type indices are 0, 1 and 2"],
    ["uses: type1", "leave a gap"],
    ["defs: imm", "imm: a result cannot be an immediate"],
    ["uses: [type0..., type1...]", "type1...: a second input is variadic"],
    ["defs: type0, uses: type0, tied: { use1: def0 }", "use1: this opcode has no use1; it has use0"],
    ["defs: type0, uses: imm, tied: { use0: def0 }", "use0: use0 cannot be tied"],
    ["defs: type0, uses: type1, tied: { use0: def0 }", "use0: use0 and def0 have different type indices"],
    ["defs: type0, uses: [type0, type0], tied: { use0: def0, use1: def0 }", "def0: def0 is tied twice"],
    ["defs: type0, wellFormed: mem.size > 8", "op has no memory operand"],
  ])("get one error for %s", (keys, expected) =>
    expect(
      toyErrors(`opcodes: [{ names: op, ${keys} }]\nlegalize: [{ opcodes: op, rules: [legalFor: s8] }]`),
    ).toEqual([expect.stringContaining(expected)]),
  );

  it("may not repeat a name", () =>
    expect(toyErrors("opcodes: [{ names: [G_ADD, op, op] }]")).toEqual([
      expect.stringContaining("G_ADD is built in"),
      expect.stringContaining("op is declared twice"),
    ]));
});
