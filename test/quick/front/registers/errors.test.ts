import { expect, it } from "vitest";
import { toyErrors } from "../../../support/descriptions.js";

const INDICES = "subRegisterIndices: { lo: { size: 8 }, hi: { size: 8, offset: 8 }, word: { size: 16 } }";
const groups = (...lines) => `${INDICES}\nregisters:\n${lines.map((line) => `  - { ${line} }\n`).join("")}`;
const BYTES = "names: [AL, AH], size: 8";
const withBytes = (text) => groups(BYTES) + text;

it.each([
  [
    groups("names: X0..31, size: 8"),
    '3: X0..31: the range "X0..31" has ends that differ in more than their numbers; write X0..X31',
  ],
  [
    groups("names: X0..X5 by 2, size: 8"),
    '3: X0..X5 by 2: the range "X0..X5 by 2" steps past X5; change its end or its step',
  ],
  [
    groups("names: D0_D1..D4_D6, size: 8"),
    '3: D0_D1..D4_D6: the range "D0_D1..D4_D6" has numbers that do not advance together; write one like X0..X31, V7..V0 or V0M2..V30M2 by 2',
  ],
  [
    groups("names: X0..X99999999999, size: 8"),
    "3: X0..X99999999999: there are more than 16,384 members in this range",
  ],
  [
    groups("names: st(0), size: 8"),
    '3: st(0): "st(0)" is not a valid register name; use letters, digits and _; "asm" takes any word',
  ],
  [groups("names: X0..X3, size: 8", "names: X3, size: 8"), "4: X3: X3 is declared twice"],
  [
    groups("names: X0..X3, size: 8, encoding: 0"),
    "3: 0: this list has 1 value for 4 registers; give one value for each register, as a list or as a range such as 0..31",
  ],
  [groups("names: X0, size: 8, dwarf: -3"), "3: -3: expected a whole number from 0 to 1,073,741,823"],
  [groups("names: X0, size: type0.size"), "3: type0.size: expected a whole number from 1 to 1,073,741,823"],
  [groups("names: X0..X1, size: 8, aliases: { X0: x1 }"), '3: X0..X1: "x1" names both X0 and X1'],
  [groups("names: X0, size: 8, aliases: { X1: sp }"), "3: X1: X1 is not in this group"],
  [
    groups(BYTES, "names: AX, size: 16, parts: { lo: AK }"),
    '4: AK: unknown register "AK"; did you mean "AL"?',
  ],
  [
    groups(BYTES, "names: AX, size: 16, parts: { low: AL }"),
    '4: low: unknown sub-register index "low"; did you mean "lo"?',
  ],
  [
    groups(BYTES, "names: AX, size: 12, parts: { hi: AH }"),
    "4: AH: AH does not fit in AX: hi is bits 8 to 15, of 12",
  ],
  [groups(BYTES, "names: AX, size: 16, parts: { word: AL }"), "4: AL: AL has 8 bits, but word has 16"],
  [
    groups(BYTES, "names: AX, size: 16, parts: { lo: AL, hi: AL }"),
    "4: AL: AL is at bit 0 and at bit 8 of AX",
  ],
  [
    groups(BYTES, "names: AX, size: 16", "names: EAX, size: 32, parts: { word: AX, lo: AL }"),
    "5: AL: AL and AX share bits of EAX, but have no part in common; correct an offset, or make the smaller register a part of the larger one",
  ],
  [groups("names: A, size: 8, parts: { lo: A }"), "3: A: A is a part of itself: A > A"],
  [
    groups("names: A, size: 8, parts: { lo: B }", "names: B, size: 8, parts: { lo: A }"),
    "4: A: A is a part of itself: A > B > A",
  ],
  [
    withBytes("registerClasses: { G: { members: [AL, Ah] } }"),
    '4: Ah: unknown register "Ah"; did you mean "AH"?',
  ],
  [withBytes("registerClasses: { G: { members: [AL, AL] } }"), "4: AL: AL is listed twice"],
  [
    withBytes("registerClasses: { G: { members: AL }, H: { members: G } }"),
    "4: G: G is a class; write G.members",
  ],
  [
    withBytes("registerClasses: { G: { members: H.members }, H: { members: G.members } }"),
    "4: G.members: G is defined in terms of itself",
  ],
  [
    withBytes("registerClasses: { G: { members: AL, types: s16 } }"),
    "4: s16: s16 does not fit in the 8 bits of G",
  ],
  [
    withBytes("registerClasses: { G: { members: AL, spillAlign: 12 } }"),
    "4: 12: spillAlign must be a power of two",
  ],
  [withBytes("registerClasses: { G: { types: G.types } }"), '4: G: "G.types" is defined in terms of itself'],
  [
    withBytes("registerClasses: { G: { member: AL } }"),
    '4: member: unknown key "member"; did you mean "members"?',
  ],
  [
    withBytes("registerClasses: { G: { members: AL } }\nregisterBanks: { A: G, B: G }"),
    "5: G: G is in a bank already",
  ],
  [
    withBytes("registerBanks: { A: GPR }"),
    '4: GPR: unknown register class "GPR"; declare it under "registerClasses"',
  ],
  [withBytes("reservedRegisters: SP"), '4: SP: unknown register "SP"; choose from: AL, AH'],
  [withBytes("typeActions: { alwaysSplit: i8 }"), "4: i8: alwaysSplit takes only vectors"],
  [
    withBytes("features: [f]\nregisterClasses: { G: { members: BL, when: f } }"),
    '5: BL: unknown register "BL"; did you mean "AL"?',
  ],
  [
    withBytes(
      "registerClasses: { GPR: { types: s8 } }\nlegalize: [{ opcodes: G_ADD, rules: [legalFor: GPR] }]",
    ),
    '5: GPR: unknown name "GPR"; did you mean "GPR.types"?',
  ],
])("error %#", (text, expected) => expect(toyErrors(text)).toEqual([expected]));

it("reports all mistakes together", () =>
  expect(toyErrors(`${groups("names: [A, A], size: 8, encoding: 1")}reservedRegisters: B`)).toHaveLength(3));

it("refuses parts that nest without end, in either order", () => {
  const chain = Array.from({ length: 5000 }, (_, at) => `names: R${at}, size: 8, parts: { lo: R${at + 1} }`);
  for (const lines of [chain, chain.toReversed()])
    expect(toyErrors(groups("names: R5000, size: 8", ...lines)).join()).toContain(
      "more than 32 levels of parts",
    );
});

it("gives errors, never a crash, for a value of the wrong shape under any key", () => {
  const sound = `${groups(BYTES, "names: AX, size: 16, asm: ax, dwarf: 1, aliases: { AX: acc }, parts: { lo: AL }, when: true")}
registerClasses: { G: { members: AL, except: AH, types: i8, spillSize: 8, allocatable: true, when: true } }
registerBanks: { B: G }
reservedRegisters: AL
typeActions: { preferWidening: true, singleLanes: i8 }`;
  expect(toyErrors(sound)).toEqual([]);
  const values = [/(?<=: )\w+/g, /\{[^{}]*\}/g].flatMap((pattern) => [...sound.matchAll(pattern)]);
  expect(values.length).toBeGreaterThan(20);
  for (const { index, 0: value } of values) {
    const withValue = (wrong) => toyErrors(sound.slice(0, index) + wrong + sound.slice(index + value.length));
    expect(withValue("[{ a: [1.5] }]"), value).not.toEqual([]);
    for (const wrong of ["null", "{}", "[]", "{ then: 1 }", '""', "-1"]) withValue(wrong);
  }
});
