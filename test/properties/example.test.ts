import fc from "fast-check";
import { describe, test } from "vitest";
import { Builder } from "../../examples/wasm/ir.js";
import * as scalar from "../../generated/wasm32.scalar.js";
import * as simd from "../../generated/wasm32.simd.js";
import { INTEGER_BINARIES, INTEGER_PREDICATES, programs, SHIFTS } from "../support/example/programs.js";
import { expectSameAsBigInt, SEED, wasmWith } from "../support/example/run.js";
import { scaledRuns } from "../support/seeds.js";

const numRuns = scaledRuns(150);

function everyOperation(bits: number, lanes: number) {
  const typeOf = (width: number) => simd.withLanes(simd.integer(width), lanes);
  const [x, y] = [{ type: typeOf(bits) }, { type: typeOf(bits) }];
  const b = new Builder();
  return b.finish(
    [x, y],
    [
      ...INTEGER_BINARIES.map((opcode) => b.binary(opcode, x, y)),
      ...SHIFTS.map((opcode) => b.shift(opcode, x, bits >> 1)),
      ...INTEGER_PREDICATES.map((predicate) => b.compare(predicate, x, y)),
      b.resize(x, typeOf(257 - bits), "G_ZEXT"),
      b.resize(x, typeOf(257 - bits), "G_SEXT"),
    ],
  );
}

describe.each([
  ["without SIMD", scalar],
  ["with SIMD", simd],
  ["with no i64", wasmWith("types: { longest: i32 }", ["simd"])],
])("WebAssembly gives what BigInt gives, %s", (_, target) => {
  test("for random functions", async () => {
    const property = fc.asyncProperty(programs, async (func) => {
      await expectSameAsBigInt(target, func);
    });
    await fc.assert(property, { seed: SEED, numRuns, unbiased: true, endOnFailure: true });
  });

  test.each([1, 3, 17])("for every operation on %i lanes", async (lanes) => {
    for (const bits of [1, 8, 11, 16, 32, 33, 64, 65])
      await expectSameAsBigInt(target, everyOperation(bits, lanes));
  });
});

test("every operation gives what BigInt gives at every width from 1 to 256", async () => {
  for (let bits = 1; bits <= 256; bits++) await expectSameAsBigInt(scalar, everyOperation(bits, 1));
});
