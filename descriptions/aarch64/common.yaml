# The types that the registers hold, and the rule lists that turn other types into them.
types:
  words: [s32, s64] # W and X registers
  vectors64: [v8s8, v4s16, v2s32] # D registers
  vectors128: [v16s8, v8s16, v4s32, v2s64] # Q registers
  vectors: [vectors64, vectors128]
  # Many Advanced SIMD instructions have no form for 64-bit lanes.
  narrowLaneVectors: [vectors64, v16s8, v8s16, v4s32]
  scalableVectors: [nxv16s8, nxv8s16, nxv4s32, nxv2s64] # Z registers
  sveVectors: { when: sve, then: scalableVectors }

  leastFloat: { when: fullfp16, then: s16, else: s32 }
  floats: [{ when: fullfp16, then: s16 }, s32, s64]
  floatVectors: [{ when: fullfp16, then: [v4s16, v8s16] }, v2s32, v4s32, v2s64]

conditions:
  isVectorOf(t, elements): t.isFixedVector && t.element in elements
  hasNarrowLanes(t): isVectorOf(t, [s8, s16, s32])
  hasMachineLanes(t): isVectorOf(t, [s8, s16, s32, s64])
  hasMachineOrPointerLanes(t): hasMachineLanes(t) || isVectorOf(t, [p0])
  hasFloatLanes(t): isVectorOf(t, [s16, s32, s64])
  # Padding such a vector to a power of two would need 65,536 lanes, which is more than a type can have.
  isTooLongToPad(t): t.isFixedVector && t.lanes > 32768

  # The conditions below are used in `mustHandle` promises.
  holdsIntegers(t): t.isScalar || hasMachineLanes(t)
  holdsFloats(t): t in [s16, s32, s64, s128] || hasFloatLanes(t)
  isValue(t): t.isScalar || t == p0 || hasMachineOrPointerLanes(t)

ruleLists:
  toWord(t):
    - widenScalarToNextPow2: t
    - clampScalar: [t, s32, s64]

  # Each of the rule lists below acts only on the vectors for which its parameter `applies` holds.
  splitTo(bits, t, applies):
    - if: applies && t.size > bits
      action: FewerElements
      to: { t: "vector(bits / t.elementSize, t.element)" }
  padTo(bits, t, applies):
    - if: applies && t.size < bits
      action: MoreElements
      to: { t: "vector(bits / t.elementSize, t.element)" }
  fitRegister(t, applies):
    - use: padTo(64, t, applies)
    - use: splitTo(128, t, applies)

  splitIfTooLongToPad(t):
    - if: isTooLongToPad(t)
      action: FewerElements
      to: { t: "vector(32768, t.element)" }
  lanesToPow2(t):
    - use: splitIfTooLongToPad(t)
    - moreElementsToNextPow2: t

  # Makes a short vector fill a D register by widening its lanes rather than adding lanes.
  widenLanesToFill(t):
    - minScalarOrEltIf: [t.isFixedVector && t.lanes <= 2, t, s32]
    - minScalarOrEltIf: [t.isFixedVector && t.lanes <= 4, t, s16]
    - minScalarOrEltIf: [t.isFixedVector && t.lanes <= 16, t, s8]

  scalarizeWideLanes(t):
    - scalarizeIf: [t.elementSize > 64, t]
