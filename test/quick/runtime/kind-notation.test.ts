import * as runtime from "legalgen/runtime";
import { expect, test } from "vitest";
import { bitsIn, FLOATS } from "../../support/descriptions.js";

const parse = (text: string) => runtime.parseType({}, text);
const ELEMENTS = [...FLOATS, "i1", "i16", "i32", "i128", "i8388608", "s16", "s32", "s128", "s8388608"];
const spellingsOf = (element: string) => [element, `v3${element}`, `nxv1${element}`];

test.each(ELEMENTS)("%s reads and prints as a scalar and as an element", (element) => {
  for (const text of spellingsOf(element)) {
    const type = parse(text);
    expect(runtime.formatType({}, type)).toBe(text);
    expect(runtime.elementOf(type)).toBe(parse(element));
    expect(runtime.elementSizeOf(type)).toBe(bitsIn(element));
    expect(runtime.isInteger(type)).toBe(element.startsWith("i"));
    expect(runtime.isFloat(type)).toBe(FLOATS.includes(element));
  }
  expect(parse(`<3 x ${element}>`)).toBe(parse(`v3${element}`));
  expect(parse(`<vscale x 1 x ${element}>`)).toBe(parse(`nxv1${element}`));
});

test("no type is an alias of another", () => {
  const texts = ELEMENTS.flatMap(spellingsOf);
  expect(new Set(texts.map(parse)).size).toBe(texts.length);
});

test("the constructors give the types that are written so", () =>
  expect([runtime.integer(17), runtime.float(32), runtime.float(80)]).toEqual(
    ["i17", "f32", "f80"].map(parse),
  ));

test.each([
  ["f8", "a float has 16, 32, 64, 80 or 128 bits"],
  ["v2f33", "a float has 16, 32, 64, 80 or 128 bits"],
  ["i0", "a scalar has 1 to 8388608 bits"],
  ["i8388609", "a scalar has 1 to 8388608 bits"],
  ["bf32", "is not a valid type"],
  ["ppcf64", "is not a valid type"],
])("%s is refused", (text, message) => expect(() => parse(text)).toThrow(message));
