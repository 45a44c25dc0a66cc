// The shipped descriptions' registers and type actions, against answers recorded from LLVM.

import { describe, expect, it } from "vitest";
import { fullName, SUBTARGETS_WITH_REGISTERS } from "../../../llvm/subtargets.js";
import { recordedLines } from "../../../support/recorded.js";
import { registerDifferences, typeDifferences } from "../../../support/registers.js";
import { shippedRegisters } from "../../../support/shipped.js";

/** LLVM's general-purpose, floating-point and vector registers. */
const MAIN_REGISTERS = {
  aarch64: /^([WXBHSDQZP]\d+|W?SP|[WX]ZR|FP|LR)$/,
  riscv: /^(X\d+(_[HW])?|F\d+_[HFDQ]|V\d+(M\d)?)$/,
  x86: /^([A-D][HL]|[ER]?([A-D]X|[SD]I|[SBI]P)|([SD]I|[SB]P)L|R\d+[BWD]?|[XYZ]?MM\d+|(ST|FP|K)\d)$/,
  arm: /^([RSDQ]\d+|SP|LR|PC)$/,
};

describe.each(SUBTARGETS_WITH_REGISTERS.map((each) => [fullName(each), each]))(
  "%s, as recorded from LLVM",
  (name, { description, subtarget }) => {
    const target = shippedRegisters(description, { subtarget });
    const lines = recordedLines(`registers/${name}.registers.gz`);

    it("has all the main registers", () => {
      const main = lines
        .filter((line) => line.startsWith("register "))
        .map((line) => line.split(" ")[1])
        .filter((register) => MAIN_REGISTERS[description].test(register));
      expect(main.length).toBeGreaterThanOrEqual(96);
      expect(main.filter((register) => !(register in target.Register))).toEqual([]);
    });

    it("agrees on registers and classes", () => expect(registerDifferences(target, lines)).toEqual([]));

    it("agrees on type actions", () => {
      const answers = recordedLines(`registers/${name}.types.gz`);
      expect(answers.length).toBeGreaterThan(400);
      expect(typeDifferences(target, answers)).toEqual([]);
    });
  },
);

it("notices a target with other features", () => {
  const rv32i = shippedRegisters("riscv", { subtarget: "rv32i" });
  expect(registerDifferences(rv32i, recordedLines("registers/riscv.rv64gc.registers.gz"))).toContain(
    "size of X1: 32, but LLVM has 64",
  );
  expect(typeDifferences(rv32i, recordedLines("registers/riscv.rv64gc.types.gz"))).toContain(
    "f32: Soften i32 in 1 i32, but LLVM has Legal f32 in 1 f32",
  );
});

it("x86 with AVX-512 splits v64i4, as LLVM does", () => {
  const target = shippedRegisters("x86", { features: ["avx512f"] });
  expect(typeDifferences(target, ["v64i4 -> SplitVector v32i4 register=i8 count=64"])).toEqual([]);
});
