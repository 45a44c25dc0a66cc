import { describe, expect, it } from "vitest";
import { findOracle } from "../../llvm/oracle.js";
import { askRegisters, askTypes } from "../../llvm/registers.js";
import { fullName, SUBTARGETS_WITH_REGISTERS } from "../../llvm/subtargets.js";
import { recorded, registerDifferences, typeDifferences } from "./against-llvm.js";
import { shippedRegisters } from "./descriptions.js";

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
    const lines = recorded(`${name}.registers`);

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
      const answers = recorded(`${name}.types`);
      expect(answers.length).toBeGreaterThan(400);
      expect(typeDifferences(target, answers)).toEqual([]);
    });
  },
);

it("notices a target with other features", () => {
  const rv32i = shippedRegisters("riscv", { subtarget: "rv32i" });
  expect(registerDifferences(rv32i, recorded("riscv.rv64gc.registers"))).toContain(
    "size of X1: 32, but LLVM has 64",
  );
  expect(typeDifferences(rv32i, recorded("riscv.rv64gc.types"))).toContain(
    "f32: Soften i32 in 1 i32, but LLVM has Legal f32 in 1 f32",
  );
});

it("x86 with AVX-512 splits v64i4, as LLVM does", () => {
  const target = shippedRegisters("x86", { features: ["avx512f"] });
  expect(typeDifferences(target, ["v64i4 -> SplitVector v32i4 register=i8 count=64"])).toEqual([]);
});

const oracle = findOracle();

/** Features that no subtarget has: the description's names, then LLVM's. */
const OTHER_FEATURES = [
  ["aarch64", "sve", "aarch64-linux-gnu", "generic", "+v8a,+neon,+fp-armv8,+sve"],
  ["riscv", "f", "riscv32-linux-gnu", "generic-rv32", "+f"],
  ["riscv", "v", "riscv32-linux-gnu", "generic-rv32", "+v"],
  ["x86", "avx", "x86_64-linux-gnu", "x86-64", "+avx"],
  ["x86", "avx512f", "x86_64-linux-gnu", "x86-64", "+avx512f"],
  ["x86", "avx512bw,avx512vl", "x86_64-linux-gnu", "x86-64", "+avx512bw,+avx512vl"],
  ["arm", "vfp3", "armv7-linux-gnueabihf", "generic", "+vfp3,-neon"],
];

describe.skipIf(!oracle)("where LLVM is installed", () => {
  const agrees = (target, subtarget) => {
    expect(registerDifferences(target, askRegisters(oracle, subtarget))).toEqual([]);
    // Other sizes and lane counts than the recorded ones.
    const answers = askTypes(oracle, subtarget, [2, 3, 4, 12, 48, 96, 200, 512], [9, 10, 11, 24, 63, 512]);
    expect(typeDifferences(target, answers)).toEqual([]);
  };

  it.each(SUBTARGETS_WITH_REGISTERS.map((each) => [fullName(each), each]))("%s agrees", (_, each) =>
    agrees(shippedRegisters(each.description, { subtarget: each.subtarget }), each),
  );

  it.each(OTHER_FEATURES)("%s with %s agrees", (description, ours, triple, cpu, features) =>
    agrees(shippedRegisters(description, { features: ours.split(",") }), {
      description,
      subtarget: ours,
      triple,
      cpu,
      features,
    }),
  );
});
