// `legalizeType` on targets whose registers are not a power of two wide.

import { expect, test } from "vitest";
import { compileToy } from "../../support/descriptions.js";
import { legalizationOf } from "../../support/registers.js";

const withWord = (bits) =>
  compileToy(`builtinOpcodes: false
opcodes: [names: nop]
registers: [{ names: R0..R3, size: ${bits} }]
registerClasses: { GPR: { members: R0..R3, types: i${bits}, spillAlign: 8 } }`);

test.each([
  ["i17", "Promote i24 in 1 i24"],
  ["i32", "Promote i48 in 2 i24"],
  ["i48", "Expand i24 in 2 i24"],
  ["s48", "Expand s24 in 2 s24"],
  ["i72", "Promote i96 in 3 i24"],
  ["v2i48", "Scalarize i48 in 4 i24"],
  ["v4i96", "Split v2i96 in 16 i24"],
  ["i8388608", "Expand i6291456 in 349526 i24"],
])("with only i24, %s is %s", (type, expected) => expect(legalizationOf(withWord(24), type)).toBe(expected));

test.each([12, 20, 24, 32, 36])(
  "with only i%i, following nextType gives the count, rounded up to a power of two",
  (bits) => {
    const { legalizeType, TypeAction, integer } = withWord(bits);
    function followed(type) {
      const { action, nextType } = legalizeType(type);
      return action === TypeAction.Legal ? 1 : followed(nextType) * (action === TypeAction.Expand ? 2 : 1);
    }
    for (let size = 1; size <= 20 * bits; size++) {
      const count = Math.ceil(size / bits);
      expect([legalizeType(integer(size)).registerCount, followed(integer(size))]).toEqual([
        count,
        2 ** Math.ceil(Math.log2(count)),
      ]);
    }
  },
);
