import fc from "fast-check";
import { expect, it } from "vitest";
import { stringify } from "yaml";
import { compileToy } from "../support/descriptions.js";
import { scaledRuns, seedOr } from "../support/seeds.js";
import { shippedRegisters } from "../support/shipped.js";

const settings = (runs) => ({ seed: seedOr(6), numRuns: scaledRuns(runs) });

/** Runs of the bytes B0 to B39, each a register whose parts are its bytes. */
const runs = fc.array(fc.tuple(fc.nat(35), fc.integer({ min: 2, max: 5 })), { minLength: 1, maxLength: 40 });

it("registers overlap exactly where their bytes do", () =>
  fc.assert(
    fc.property(runs, (spans) => {
      const bytesOf = ([start, length]) => Array.from({ length }, (_, at) => start + at);
      const target = compileToy(
        stringify({
          subRegisterIndices: Object.fromEntries(
            bytesOf([0, 5]).map((at) => [`b${at}`, { size: 8, offset: 8 * at }]),
          ),
          registers: spans
            .map((span, at) => ({
              names: `R${at}`,
              size: 8 * span[1],
              parts: Object.fromEntries(bytesOf(span).map((byte, place) => [`b${place}`, `B${byte}`])),
            }))
            .concat({ names: "B0..B39", size: 8 }),
        }),
      );
      const all = [...spans.map(bytesOf), ...bytesOf([0, 40]).map((byte) => [byte])];
      const registers = Object.values(target.Register);
      expect(registers.map((a) => registers.map((b) => target.overlaps(a, b)).join())).toEqual(
        all.map((a) => all.map((b) => a.some((byte) => b.includes(byte))).join()),
      );
    }),
    settings(60),
  ));

it("a common subclass is a largest class within both", () =>
  fc.assert(
    fc.property(
      fc.array(fc.uniqueArray(fc.nat(5), { minLength: 1 }), { minLength: 30, maxLength: 70 }),
      (sets) => {
        const classes = sets.map((set, at) => `  C${at}: { members: [${set.map((each) => `R${each}`)}] }`);
        const target = compileToy(
          `registers: [{ names: R0..R5, size: 8 }]\nregisterClasses:\n${classes.join("\n")}`,
        );
        const numbers = Object.values(target.RegisterClass);
        const isWithin = (inner, outer) => inner.every((each) => outer.includes(each));
        const wrong = numbers.flatMap((a) =>
          numbers.filter((b) => {
            const within = sets.filter((set) => isWithin(set, sets[a - 1]) && isWithin(set, sets[b - 1]));
            const found = sets[target.commonSubclass(a, b) - 1];
            return found
              ? !within.includes(found) || within.some(({ length }) => length > found.length)
              : within.length > 0;
          }),
        );
        expect(wrong).toEqual([]);
      },
    ),
    settings(15),
  ));

const count = (most) => fc.oneof(fc.integer({ min: 2, max: 130 }), fc.integer({ min: 2, max: most }));
const element = fc.oneof(
  fc.tuple(fc.constantFrom("s", "i"), count(2 ** 23)).map((parts) => parts.join("")),
  fc.constantFrom("i1", "i8", "f16", "bf16", "f32", "f64", "f80", "f128", "ppcf128", "p0", "p5:48"),
);
const fixedType = fc.oneof(
  element,
  fc.tuple(count(65535), element).map(([lanes, each]) => `v${lanes}${each}`),
);

it.each([
  ["aarch64", "armv8a"],
  ["riscv", "rv32i"],
  ["x86", "x86-64-v3"],
])(
  "on %s, type actions lead any fixed type to a legal one, in registers enough for it",
  (name, subtarget) => {
    const target = shippedRegisters(name, { subtarget });
    const { legalizeType, TypeAction, sizeOf } = target;
    fc.assert(
      fc.property(fixedType, (text) => {
        let type = target.parseType(text);
        const { registerType, registerCount } = legalizeType(type);
        expect(legalizeType(registerType).action).toBe(TypeAction.Legal);
        expect(registerCount * sizeOf(registerType)).toBeGreaterThanOrEqual(sizeOf(type));
        for (let steps = 0; steps < 50; steps++) type = legalizeType(type).nextType;
        expect(target.classFor(type)).toBeDefined();
      }),
      settings(1000),
    );
  },
);
