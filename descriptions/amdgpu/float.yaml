# Floating point. There is no library to call, so operations that the hardware lacks are expanded inline.
types:
  packedFloats: [floats, v2s16]

ruleLists:
  toFloat:
    - scalarize: 0
    - clampScalar: [0, s16, s64]
  toPackedFloat:
    - clampMaxNumElementsStrict: [0, s16, 2]
    - use: toFloat
  minimumOrMaximum:
    - use: padOddVector(type0)
    - clampMaxNumElements: [0, s16, 2]
    - use: toFloat
  lowerEachLane:
    - scalarize: 0
    - lower

legalize:
  - opcodes: [G_FADD, G_FMUL, G_FMA, G_FNEG, G_FABS, G_FCANONICALIZE, G_STRICT_FADD, G_STRICT_FMUL, G_STRICT_FMA]
    mustHandle: holdsFloats(type0)
    rules:
      - legalFor: packedFloats
      - use: toPackedFloat

  - opcodes: [G_FSUB, G_STRICT_FSUB]
    mustHandle: holdsFloats(type0)
    rules:
      - legalFor: [s16, s32]
      - lowerFor: [s64, v2s16] # an addition, with one input negated
      - scalarize: 0
      - clampScalar: [0, s32, s64]

  # V_MAD flushes denormals, so whether it can be used depends on the function's floating-point mode.
  - opcodes: G_FMAD
    mustHandle: "true"
    rules:
      - customFor: [s16, s32]
        when: madMacF32Insts
      - use: lowerEachLane

  # Division is computed by refining a reciprocal. The sine and cosine instructions take turns instead of radians.
  - opcodes: [G_FDIV, G_FSIN, G_FCOS]
    mustHandle: holdsFloats(type0)
    rules:
      - customFor: floats
      - use: toFloat

  - opcodes: G_FREM
    mustHandle: holdsFloats(type0)
    rules:
      - customFor: floats
      - scalarize: 0

  - opcodes: G_FSQRT
    mustHandle: holdsFloats(type0)
    rules:
      - legalFor: [s16]
      - customFor: [s32, s64] # the hardware instruction is not precise enough
      - scalarize: 0

  - opcodes: [G_FEXP2, G_FLOG2]
    mustHandle: "true"
    rules:
      - legalFor: [s16]
      - customFor: [s32] # a denormal input must be scaled first
      - use: lowerEachLane

  # These are built from the base-2 exponential and logarithm, which do not exist for doubles.
  - opcodes: [G_FPOW, G_FEXP, G_FEXP10, G_FLOG, G_FLOG10]
    mustHandle: type0.element in [s16, s32]
    rules:
      - customFor: [s16, s32]
      - clampScalar: [0, s16, s32]
      - scalarize: 0

  - opcodes: G_FPOWI
    mustHandle: "true"
    rules:
      - clampScalar: [0, s16, s32]
      - lower

  - opcodes: [G_FLDEXP, G_STRICT_FLDEXP]
    mustHandle: "true"
    rules:
      - legalFor: [[words, s32], [s16, s16]]
      - scalarize: 0
      - maxScalarIf: [type0 == s16, 1, s16]
      - clampScalar: [1, s32, s32]
      - lower

  - opcodes: G_FFREXP
    mustHandle: "true"
    rules:
      - customFor: [[floats, s32], [s16, s16]]
      - use: lowerEachLane

  - opcodes: [G_FMINNUM_IEEE, G_FMAXNUM_IEEE]
    mustHandle: holdsFloats(type0)
    rules:
      - legalFor: packedFloats
      - use: minimumOrMaximum

  # Whether a signalling NaN must first be quieted depends on the function's floating-point mode.
  - opcodes: [G_FMINNUM, G_FMAXNUM, G_FMINIMUMNUM, G_FMAXIMUMNUM]
    mustHandle: holdsFloats(type0)
    rules:
      - customFor: packedFloats
      - use: minimumOrMaximum

  - opcodes: [G_FMINIMUM, G_FMAXIMUM]
    mustHandle: "true"
    rules:
      - lowerFor: [v2s16]
      - use: toPackedPairs(type0)
      - lower

  - opcodes: [G_INTRINSIC_TRUNC, G_INTRINSIC_ROUNDEVEN, G_FCEIL, G_FFLOOR]
    mustHandle: holdsFloats(type0)
    rules:
      - legalFor: floats
      - use: toFloat

  - opcodes: [G_INTRINSIC_ROUND, G_FRINT, G_FNEARBYINT]
    mustHandle: "true"
    rules:
      - use: lowerEachLane

  - opcodes: G_FCOPYSIGN
    rules: [lower]

  - opcodes: G_IS_FPCLASS
    mustHandle: "true"
    rules:
      - legalFor: [[s1, floats]]
      - widenScalarToNextPow2: 1
      - use: lowerEachLane

  # The floating-point environment is the mode register and the trap status register, packed into one value.
  - opcodes: [G_GET_FPENV, G_SET_FPENV]
    rules:
      - customFor: [s64]
