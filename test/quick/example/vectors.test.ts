// A vector that is taken apart still gives the right result, so these look at the instructions too.

import { expect, test } from "vitest";
import { Builder, type IrValue } from "../../../examples/wasm/ir.js";
import { legalize } from "../../../examples/wasm/legalize.js";
import { toWat } from "../../../examples/wasm/select.js";
import * as simd from "../../../generated/wasm32.simd.js";
import { expectSameAsBigInt } from "../../support/example/run.js";

type Operation = (b: Builder, x: IrValue, y: IrValue) => IrValue;
const binary =
  (opcode): Operation =>
  (b, x, y) =>
    b.binary(opcode, x, y);
const compare =
  (predicate): Operation =>
  (b, x, y) =>
    b.compare(predicate, x, y);
const resize =
  (type, extension?): Operation =>
  (b, x) =>
    b.resize(x, simd.parseType(type), extension);

test.each<[string, string, Operation]>([
  ["v3i8", "i8x16.sub", binary("G_SUB")],
  ["v3i64", "i64x2.mul", binary("G_MUL")],
  ["v5i17", "v128.xor", binary("G_XOR")],
  ["v5f32", "f32x4.mul", binary("G_FMUL")],
  ["v7i16", "i16x8.shr_s", (b, x) => b.shift("G_ASHR", x, 3)],
  ["v3i8", "i8x16.lt_u", compare("lt_u")],
  ["v3i17", "i32x4.ge_s", compare("ge_s")],
  ["v3i64", "i64x2.lt_s", compare("lt_u")],
  ["v3f64", "f64x2.le", compare("le")],
  ["v3i8", "i16x8.extend_low_i8x16_s", resize("v3i16", "G_SEXT")],
  ["v3i32", "i64x2.extend_low_i32x4_u", resize("v3i64", "G_ZEXT")],
  ["v3i32", "i8x16.shuffle", resize("v3i16")],
  ["v3f32", "f64x2.promote_low_f32x4", resize("v3f64")],
  ["v3f64", "f32x4.demote_f64x2_zero", resize("v3f32")],
])("%s is done by %s", async (type, instruction, operation) => {
  const [x, y] = [{ type: simd.parseType(type) }, { type: simd.parseType(type) }];
  const b = new Builder();
  const func = b.finish([x, y], [operation(b, x, y)]);
  expect(toWat(legalize(simd, func))).toContain(`(${instruction} `);
  await expectSameAsBigInt(simd, func);
});
