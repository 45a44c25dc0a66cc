import { describe, expect, it } from "vitest";
import { Random } from "./sweep/random.js";
import { canBeCarriedOut } from "./sweep/soundness.js";

describe("Random", () => {
  it("draws as Python's random does", () => {
    const random = new Random(1);
    expect(Array.from({ length: 4 }, () => random.between(2, 300))).toEqual([70, 293, 34, 132]);
    expect(random.sample([0, 1, 2, 3, 4, 5, 6, 7, 8], 3)).toEqual([1, 7, 6]);
  });

  it("keeps to Python's sequence for a large seed and after renewing its state", () => {
    const random = new Random(4_000_000_000);
    expect(Array.from({ length: 2000 }, () => random.below(1000)).slice(-3)).toEqual([788, 123, 644]);
  });
});

describe("canBeCarriedOut", () => {
  it.each([
    "G_BR -> Legal",
    "G_ADD nxv1s8 -> Legal",
    "G_ABS v2s8 -> NotFound 0 v2s8",
    "G_SHL s64 s8 -> WidenScalar 1 s64",
    "G_ADD v2s128 -> NarrowScalar 0 v2s64",
    "G_ADD v3s32 -> FewerElements 0 s32",
    "G_ADD s32 -> MoreElements 0 v2s32",
    "G_SHUFFLE_VECTOR v2p0 v2p0 -> Bitcast 0 v2s64",
    "G_SHUFFLE_VECTOR v2p1 v2p1 -> Bitcast 0 v2s32",
  ])("keeps %s", (line) => expect(canBeCarriedOut(line, [64, 32])).toBe(true));

  it.each([
    "G_CTLZ v4s3 v4s3 -> NarrowScalar 0 v4s3",
    "G_SHL s8 s64 -> WidenScalar 1 s32",
    "G_ADD v4s8 -> WidenScalar 0 s32",
    "G_ADD s32 -> FewerElements 0 s32",
    "G_ADD v3s8 -> MoreElements 0 v4s16",
    "G_ADD s1 -> NarrowScalar 0 s0",
    "G_SHUFFLE_VECTOR v2p0 v2p0 -> Bitcast 0 v2s32",
    "G_FREEZE s32 -> Bitcast 0 s32",
    "G_BUILD_VECTOR v1s6 s6 -> WidenScalar 0 v1s16",
    "G_BITCAST s8 v1s6 -> Lower",
  ])("leaves out %s", (line) => expect(canBeCarriedOut(line, [64, 32])).toBe(false));
});
