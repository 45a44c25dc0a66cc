import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { compile, loadDescription } from "legalgen";
import { describe, expect, it } from "vitest";
import { check } from "../../../../generator/verify/check.js";
import { compileToy, toy } from "../../../support/descriptions.js";
import { scratchFolder } from "../../../support/files.js";
import { answerWith } from "../../../support/modules.js";
import { legalizationOf } from "../../../support/registers.js";

const folder = scratchFolder();
const membersOf = (target, name) =>
  target.membersOf(target.RegisterClass[name]).map(target.registerName).join(" ");

it.each([
  ["X0..X2", "X0 X1 X2"],
  ["V2..V0", "V2 V1 V0"],
  ["V0M2..V4M2 by 2", "V0M2 V2M2 V4M2"],
  ["D9_D10..D11_D12", "D9_D10 D10_D11 D11_D12"],
  ["r08..r10", "r08 r09 r10"],
  ["A1 .. A1", "A1"],
  ["[SP, [R1..R2]]", "SP R1 R2"],
])("%s is %s", (range, names) =>
  expect(Object.keys(compileToy(`registers: [{ names: ${range}, size: 8 }]`).Register).join(" ")).toBe(names),
);

describe("features", () => {
  const text = `
features: [wide, many, fp]
types: { word: { when: wide, then: i64, else: i32 } }
registers:
  - { names: R0..R1, size: word.size }
  - { names: R2..R3, size: word.size, when: many }
  - { names: F0, size: 32, when: "!wide" }
  - { names: F0, size: 64, when: wide }
registerClasses:
  GPR: { members: R0..R3, types: word }
  FPR: { members: F0, types: f32, when: fp }
  Any: { members: [R1, FPR.members, GPR.members] }
registerBanks: { Float: FPR }
reservedRegisters: [R0, { when: wide, then: R3 }]
legalize:
  - { opcodes: G_PHI, rules: [legalFor: [GPR.types, FPR.types]] }
  - { opcodes: G_FREEZE, rules: [legalFor: anyKind(GPR.types), lowerIf: type0 in FPR.types] }`;
  const [least, most] = [[], ["wide", "many", "fp"]].map((features) => compileToy(text, features));

  it("leave registers and classes out, wherever they are named", () => {
    expect([least, most].map((each) => membersOf(each, "Any"))).toEqual(["R1 R0", "R1 F0 R0 R2 R3"]);
    expect(Object.keys(least.RegisterClass)).toEqual(["GPR", "Any"]);
    expect(most.allocationOrder(most.RegisterClass.GPR).map(most.registerName)).toEqual(["R1", "R2"]);
    expect([least, most].map((each) => each.registerSizeOf(each.Register.F0))).toEqual([32, 64]);
  });

  it.each([
    ["G_PHI i32", "Legal", "Unsupported"],
    ["G_PHI f32", "Unsupported", "Legal"],
    ["G_PHI s64", "Unsupported", "Unsupported"],
    ["G_FREEZE s64", "Unsupported", "Legal"],
    ["G_FREEZE f32", "Legal", "Lower"],
  ])("reach the rules through a class's types: %s", (query, ...answers) =>
    expect([least, most].map((each) => answerWith(each, query))).toEqual(answers),
  );
});

describe("integers and floats", () => {
  const target = compileToy(`
registerClasses:
  Word: { types: s32 }
  Single: { types: f32 }
  Long: { types: i64 }
  Fat: { types: "p7:96" }`);
  const classOf = (type) => Object.keys(target.RegisterClass)[target.classFor(target.parseType(type)) - 1];

  it("go to a class that names them before one that matches them", () =>
    expect(["s32", "i32", "f32", "s64", "f64", "p7:96", "p6:96"].map(classOf)).toEqual([
      "Word",
      "Word",
      "Single",
      "Long",
      undefined,
      "Fat",
      undefined,
    ]));

  it("are legal where a class has their sN", () => {
    const onlyWords = compileToy("registerClasses: { Word: { types: s32 } }");
    expect(["f32", "f64", "i8"].map((type) => legalizationOf(onlyWords, type))).toEqual([
      "Legal f32 in 1 f32",
      "Soften i64 in 2 i32",
      "Promote i32 in 1 i32",
    ]);
  });

  it("need no members, and are then related to no other class", () => {
    const { Word, Long } = target.RegisterClass;
    expect([target.spillSizeOf(Long), target.isSubclass(Long, Word)]).toEqual([64, false]);
  });

  it("are Unsupported without any integer class", () =>
    expect(legalizationOf(compileToy("registerClasses: { F: { types: f32 } }"), "i8")).toBe(
      "Unsupported - in 0 -",
    ));
});

it("lets an including file redefine a class, reserve more and choose what is saved", () => {
  const path = join(folder, "small.yaml");
  writeFileSync(
    path,
    `
include: legalgen/descriptions/arm.yaml
registerClasses: { tGPR: { members: [R9, R8], types: i32 } }
reservedRegisters: R9
calleeSavedRegisters: R4`,
  );
  const target = compile({ ...loadDescription(path).select({ subtarget: "armv7" }), opcodes: [] });
  expect(target.allocationOrder(target.RegisterClass.tGPR)).toEqual([target.Register.R8]);
  expect(target.isReserved(target.Register.PC)).toBe(true);
  expect(target.calleeSavedRegisters()).toEqual([target.Register.R4]);
});

describe("check", () => {
  const unheld = (text) =>
    check(toy(text))
      .findings.filter(({ code }) => code === "unheld-type")
      .map(({ severity, message, witness }) => `${severity} ${message} (${witness})`);
  const classes = "pointers: { 0: 32 }\nregisterClasses: { GPR: { types: i32, alsoHolds: i1 } }";
  const warning = (where, type, witness) =>
    `warning ${where}: ${type} is Legal, but no register class holds it (${witness})`;

  it.each([
    ["{ opcodes: G_ADD, rules: [legalFor: [s32, s64]] }", warning("G_ADD", "s64", "G_ADD s64")],
    ["{ opcodes: G_ADD, type0: { legal: [s32, v2s32] } }", warning("G_ADD", "v2s32", "G_ADD v2s32")],
    ["{ opcodes: G_SHL, rules: [legalFor: [[s32, s8]]] }", warning("G_SHL", "s8", "G_SHL s32 s8")],
    [
      "{ opcodes: G_ADD, rules: [legalIf: type0.isScalar && type0.size > 70000] }",
      warning("G_ADD", "s70001", "G_ADD s70001"),
    ],
    ["{ opcodes: G_FADD, rules: [legalFor: f32] }", warning("G_FADD", "f32", "G_FADD f32")],
  ])("warns of %s", (entry, expected) =>
    expect(unheld(`${classes}\nlegalize: [${entry}]`)).toEqual([expected]),
  );

  it.each([
    "{ opcodes: G_PHI, rules: [legalFor: [s1, s32, p0], libcallFor: s64] }",
    "{ opcodes: G_PHI, rules: [alwaysLegal] }",
    "{ opcodes: G_PHI, rules: [legalFor: s64], allow: { code: unheld-type, reason: pairs } }",
  ])("accepts %s", (entry) => expect(unheld(`${classes}\nlegalize: [${entry}]`)).toEqual([]));

  it("is silent without classes", () =>
    expect(unheld("legalize: [{ opcodes: G_ADD, rules: [legalFor: s64] }]")).toEqual([]));

  it("tells subtargets apart that have the same rules", () =>
    expect(
      unheld(`
features: [wide]
subtargets: { big: [wide], small: [] }
registerClasses: { GPR: { types: { when: wide, then: i64, else: i32 } } }
legalize: [{ opcodes: G_ADD, rules: [legalFor: s64] }]`),
    ).toEqual([warning("G_ADD in toy.small", "s64", "G_ADD s64")]));
});
