// Values from the architectures' manuals and ABIs.

import { describe, expect, it } from "vitest";
import { legalizationOf } from "../../../support/registers.js";
import { shippedRegisters } from "../../../support/shipped.js";

const x86 = shippedRegisters("x86", { subtarget: "x86-64" });
const arm = shippedRegisters("arm", { subtarget: "armv7" });
const aarch64 = shippedRegisters("aarch64", { subtarget: "armv8a" });
const rv32i = shippedRegisters("riscv", { subtarget: "rv32i" });
const rv64v = shippedRegisters("riscv", { subtarget: "rv64gcv-ext" });

const names = (target, registers) => registers.map(target.registerName).join(" ");

describe("registers", () => {
  it("have encodings, DWARF numbers and sizes", () => {
    const { RDX, R13D, BH, XMM3 } = x86.Register;
    expect([RDX, R13D, BH, XMM3].map(x86.encodingOf)).toEqual([2, 13, 7, 3]);
    expect([RDX, R13D, BH, XMM3].map(x86.dwarfNumberOf)).toEqual([1, -1, -1, 20]);
    expect([RDX, R13D, BH, XMM3].map(x86.registerSizeOf)).toEqual([64, 32, 8, 128]);
    expect([rv32i, rv64v].map((each) => each.registerSizeOf(each.Register.X5))).toEqual([32, 64]);
  });

  it("overlap where they share bits", () => {
    const overlapping = (target, name) =>
      names(
        target,
        Object.values(target.Register).filter((other) => target.overlaps(target.Register[name], other)),
      );
    expect(overlapping(x86, "AL")).toBe("AL AX EAX RAX");
    expect(overlapping(x86, "AH")).toBe("AH AX EAX RAX");
    expect(overlapping(arm, "Q1")).toBe("S4 S5 S6 S7 D2 D3 Q1");
    expect(overlapping(aarch64, "SP")).toBe("WSP SP");
    expect(overlapping(rv64v, "V5")).toBe("V5 V4M2 V4M4 V0M8");
  });

  it("have parts at any depth", () => {
    const { RAX, AH, AL, R8, CL } = x86.Register;
    const { sub_8bit_hi } = x86.SubRegisterIndex;
    expect(names(x86, x86.subRegistersOf(RAX))).toBe("EAX AX AL AH");
    expect(names(x86, x86.superRegistersOf(AH))).toBe("AX EAX RAX");
    expect(names(rv32i, rv32i.superRegistersOf(rv32i.Register.X3_H))).toBe("X3_W X3 X2_X3");
    expect(x86.subRegister(RAX, sub_8bit_hi)).toBe(AH);
    expect(x86.subRegister(R8, sub_8bit_hi)).toBeUndefined();
    expect([AL, AH, CL].map((part) => x86.subRegisterOffset(RAX, part))).toEqual([0, 8, -1]);
    expect(arm.subRegister(arm.Register.Q1, arm.SubRegisterIndex.ssub_3)).toBe(arm.Register.S7);
    expect(arm.subRegisterOffset(arm.Register.Q1, arm.Register.S7)).toBe(96);
  });

  it("are found from a part, an index and a class", () => {
    const { S6, D3, Q1 } = arm.Register;
    const { ssub_0, ssub_2 } = arm.SubRegisterIndex;
    const { DPR, QPR } = arm.RegisterClass;
    expect(arm.superRegister(S6, ssub_0, DPR)).toBe(D3);
    expect(arm.superRegister(S6, ssub_2, QPR)).toBe(Q1);
    expect(arm.superRegister(S6, ssub_0, QPR)).toBeUndefined();
  });

  it.each(
    [
      [rv64v, "a0", "X10", "x10"],
      [rv64v, "fp", "X8", "x8"],
      [rv64v, "S11", "X27", "x27"],
      [rv64v, "fa0", "F10_D", "f10"],
      [rv64v, "f10_h", "F10_H", "f10"],
      [rv64v, "v8", "V8", "v8"],
      [aarch64, "x29", "FP", "x29"],
      [aarch64, "v31", "Q31", "q31"],
      [arm, "ip", "R12", "r12"],
      [x86, "st(3)", "ST3", "st(3)"],
      [x86, "Eax", "EAX", "eax"],
    ].map(([target, ...rest]) => [...rest, target]),
  )("know %s as %s, written %s", (spelling, name, assemblyName, target) => {
    const register = target.registerNamed(spelling);
    expect([target.registerName(register), target.assemblyNameOf(register)]).toEqual([name, assemblyName]);
  });

  it("are all found by their own names, and by no others", () => {
    for (const target of [x86, arm, aarch64, rv64v])
      expect(Object.keys(target.Register).map(target.registerNamed)).toEqual(Object.values(target.Register));
    for (const name of ["", "r32", "constructor", "__proto__"])
      expect(x86.registerNamed(name)).toBeUndefined();
  });

  it("are reserved along with all that overlap them", () => {
    const { RSP, SPL, RBP, ZMM16 } = x86.Register;
    expect([RSP, SPL, RBP, ZMM16].map(x86.isReserved)).toEqual([true, true, false, true]);
    expect(shippedRegisters("x86", { features: ["avx512f"] }).isReserved(ZMM16)).toBe(false);
  });

  it("are callee-saved only if all their bits are", () => {
    const saved = (target, ...list) => list.filter((name) => target.isCalleeSaved(target.Register[name]));
    expect(saved(aarch64, "X18", "X19", "W19", "D8", "S8", "Q8", "Z8", "X20_X21")).toEqual([
      "X19",
      "W19",
      "D8",
      "S8",
      "X20_X21",
    ]);
    expect(saved(arm, "Q3", "Q4", "S16")).toEqual(["Q4", "S16"]);
    expect(saved(rv32i, "X8", "F8_D")).toEqual(["X8"]);
    expect(names(x86, x86.calleeSavedRegisters())).toBe("RBX R12 R13 R14 R15 RBP");
  });
});

describe("classes", () => {
  const { GPR64, GPR64sp, GPR64all, GPR64common, GPR64sponly, GPR32, FPR128 } = aarch64.RegisterClass;

  it("contain their members", () => {
    const { SP, XZR, W0 } = aarch64.Register;
    expect([SP, XZR, W0].map((each) => aarch64.classContains(GPR64, each))).toEqual([false, true, false]);
    expect([SP, XZR, W0].map((each) => aarch64.classContains(GPR64sp, each))).toEqual([true, false, false]);
    expect(names(arm, arm.membersOf(arm.RegisterClass.hGPR))).toBe("R8 R9 R10 R11 R12 SP LR PC");
  });

  it("are allocated without the reserved registers", () => {
    expect(names(arm, arm.allocationOrder(arm.RegisterClass.hGPR))).toBe("R8 R9 R10 R11 R12 LR");
    expect(names(x86, x86.allocationOrder(x86.RegisterClass.GR8_NOREX))).toBe("AL CL DL BL");
    expect(x86.allocationOrder(x86.RegisterClass.CCR)).toEqual([]);
  });

  it("give out lists that a caller cannot spoil", () => {
    expect(() => aarch64.allocationOrder(GPR64).shift()).toThrow(TypeError);
    expect(() => aarch64.superRegistersOf(aarch64.Register.W0).pop()).toThrow(TypeError);
  });

  it("have stack slots", () => {
    const slot = (target, each) => [target.spillSizeOf(each), target.spillAlignmentOf(each)];
    expect(slot(aarch64, FPR128)).toEqual([128, 128]);
    expect(slot(x86, x86.RegisterClass.FR32)).toEqual([32, 32]);
  });

  it("know their subclasses", () => {
    expect([GPR64, GPR64all, GPR64common, GPR32].map((each) => aarch64.isSubclass(each, GPR64))).toEqual([
      true,
      false,
      true,
      false,
    ]);
    // The same registers, but a float's stack slot cannot take a vector.
    const { VR128, FR32 } = x86.RegisterClass;
    expect([x86.isSubclass(VR128, FR32), x86.isSubclass(FR32, VR128)]).toEqual([true, false]);
  });

  it("have a largest common subclass, or none", () => {
    expect(aarch64.commonSubclass(GPR64, GPR64sp)).toBe(GPR64common);
    expect(aarch64.commonSubclass(GPR64all, GPR64sp)).toBe(GPR64sp);
    expect(aarch64.commonSubclass(GPR64, GPR64sponly)).toBeUndefined();
    const { GR64_NOSP, GR64_NOREX, GR8_NOREX2, GR8_ABCD_H } = x86.RegisterClass;
    expect(x86.className(x86.commonSubclass(GR64_NOSP, GR64_NOREX))).toBe("GR64_NOREX_NOSP");
    expect(x86.commonSubclass(GR8_NOREX2, GR8_ABCD_H)).toBe(GR8_ABCD_H);
  });

  it("are in the bank of a class that contains them", () => {
    expect([GPR64common, FPR128].map((each) => aarch64.bankName(aarch64.bankOf(each)))).toEqual([
      "GPR",
      "FPR",
    ]);
    expect(x86.bankOf(x86.RegisterClass.SEGMENT_REG)).toBeUndefined();
  });

  it.each([
    ["i32", "GPR32", "GPR"],
    ["s64", "GPR64", "GPR"],
    ["p0", "GPR64", "GPR"],
    ["s8", "GPR32", "GPR"],
    ["f32", "FPR32", "FPR"],
    ["s128", "FPR128", "FPR"],
    ["v2s32", "FPR64", "FPR"],
    ["v2p0", "FPR128", "FPR"],
    ["i128", undefined, undefined],
    ["v8s32", undefined, undefined],
    ["s5000", undefined, undefined],
  ])("put %s in %s, of bank %s", (text, registerClass, bank) => {
    const type = aarch64.parseType(text);
    expect(aarch64.classFor(type)).toBe(aarch64.RegisterClass[registerClass]);
    expect(aarch64.bankFor(type)).toBe(aarch64.RegisterBank[bank]);
  });

  it("are chosen within a bank", () => {
    const { FPR, GPR } = aarch64.RegisterBank;
    const inBank = (text, bank) => aarch64.classFor(aarch64.parseType(text), bank);
    expect([inBank("s32", FPR), inBank("p0", FPR)].map(aarch64.className)).toEqual(["FPR32", "FPR64"]);
    expect(inBank("v4s32", GPR)).toBeUndefined();
  });

  it("hold what the features allow", () => {
    expect(rv32i.classFor(rv32i.parseType("f64"))).toBeUndefined();
    expect(rv64v.className(rv64v.classFor(rv64v.parseType("nxv8s32")))).toBe("VRM4");
  });
});

// LLVM's answers for integers, floats and their vectors are in recorded.test.ts. LLVM has no answer for these types.
describe("type actions", () => {
  it.each([
    ["s17", "Promote s32 in 1 s32"],
    ["s64", "Legal s64 in 1 s64"],
    ["s128", "Expand s64 in 2 s64"],
    ["s8388608", "Expand s4194304 in 131072 s64"],
    ["p0", "Legal p0 in 1 p0"],
    ["p1:16", "Promote s32 in 1 s32"],
    ["v4p0", "Split v2p0 in 2 v2p0"],
    ["v3s32", "Widen v4s32 in 1 v4s32"],
    ["v2s8", "Promote v2s32 in 1 v2s32"],
    ["v2s128", "Scalarize s128 in 4 s64"],
    ["v65535s8", "Scalarize s8 in 65535 s32"],
    ["nxv1s8", "Unsupported - in 0 -"],
  ])("on AArch64, %s: %s", (type, expected) => expect(legalizationOf(aarch64, type)).toBe(expected));
});
