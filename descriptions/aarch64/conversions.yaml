# Extensions, truncations and conversions.
legalize:
  - opcodes: [G_ANYEXT, G_SEXT, G_ZEXT]
    mustHandle: type0.isScalar && type1 in [s8, s16, s32] || hasMachineLanes(type0) && hasMachineLanes(type1)
    rules:
      - legalIf: type0 in [s8, s16, words] && type1.size >= 8 && isPow2(type1.size)
      - legalFor: [[v8s16, v8s8], [v4s32, v4s16], [v2s64, v2s32]]
      - clampScalar: [0, s64, s64]
      - use: lanesToPow2(type0)
      - use: splitTo(64, type1, hasNarrowLanes(type1))
      # SSHLL and USHLL only double the size of a lane, so a larger extension takes several steps.
      - lowerIf: isVectorOf(type1, [s8, s16]) && type0.elementSize > type1.elementSize * 2
      - use: padTo(64, type1, isVectorOf(type1, [s8, s16]))
      - use: scalarizeWideLanes(type0)

  - opcodes: G_TRUNC
    mustHandle: holdsIntegers(type0) && holdsIntegers(type1)
    rules:
      - legalFor: halvings
      - use: lanesToPow2(type0)
      - use: splitTo(64, type0, hasNarrowLanes(type0))
      - minScalarOrEltIf: [type0.isVector, 0, s8]
      # XTN reads a single Q register, so a wider source has to be split.
      - lowerIf: type0.isVector && type1.size > 128 && type0.elementSize * 2 <= type1.elementSize
      - use: padTo(64, type0, isVectorOf(type0, [s8, s16]))
      - alwaysLegal:
        allow: [{ code: unheld-type, reason: a scalar is read from the low bits of its register }]

  - opcodes: [G_TRUNC_SSAT_S, G_TRUNC_SSAT_U, G_TRUNC_USAT_U]
    mustHandle: type1 in [v8s16, v4s32, v2s64] && type0.size == 64
    rules:
      - legalFor: halvings

  - opcodes: G_FPEXT
    mustHandle: holdsFloats(type0) && holdsFloats(type1)
    rules:
      - legalFor: [[s32, s16], [s64, [s16, s32]], [v4s32, v4s16], [v2s64, v2s32]]
      - libcallFor: [[s128, [s16, s32, s64]]]
      - use: lanesToPow2(type0)
      - minScalarOrEltIf: [type0.isVector && type0.element == s64 && type1.element == s16, 1, s32]
      - use: splitTo(128, type0, isVectorOf(type0, [s32, s64]))
      - clampMinNumElements: [0, s32, 4]
      - scalarize: 0

  - opcodes: G_FPTRUNC
    mustHandle: holdsFloats(type0) && holdsFloats(type1)
    rules:
      - legalFor: [[s16, [s32, s64]], [s32, s64], [v4s16, v4s32], [v2s32, v2s64]]
      - libcallFor: [[[s16, s32, s64], s128]]
      - use: lanesToPow2(type1)
      # Rounding twice would give a wrong result, so the first of two truncations rounds to odd (FCVTXN).
      - customIf: isVectorOf(type0, [s16]) && isVectorOf(type1, [s64])
      - clampMinNumElements: [1, s32, 4]
      - use: splitTo(128, type1, isVectorOf(type1, [s32, s64]))
      - scalarize: 0

  - opcodes: [G_FPTOSI, G_FPTOUI]
    mustHandle: holdsFloats(type1) && holdsIntegers(type0) && type0.elementSize <= 128
    rules:
      - use: floatToInteger
      - widenScalarOrEltToNextPow2OrMinSize: 0
      - minScalar: [0, s32]
      - widenScalarOrEltToNextPow2OrMinSize: [1, leastFloat.size]
      - use: matchSizes
      - libcallFor: [[words, s128], [s128, libraryFloats]]

  - opcodes: [G_FPTOSI_SAT, G_FPTOUI_SAT]
    mustHandle: holdsFloats(type1) && holdsIntegers(type0)
    rules:
      - legalFor: [[s16, s16]]
        when: fullfp16
      - use: floatToInteger
      - lowerIf: type0.elementSize > 64 || type1.elementSize > 64
      - widenScalarToNextPow2: [0, 32]
      - minScalar: [0, s32]
      - widenScalarOrEltToNextPow2OrMinSize: [1, leastFloat.size]
      - use: widenToMatch(type0, type1)
      - widenScalarOrEltToNextPow2: 0
      - use: matchSizes

  - opcodes: [G_SITOFP, G_UITOFP]
    mustHandle: holdsFloats(type0) && holdsIntegers(type1) && type1.elementSize <= 128
    rules:
      - legalFor: [[floats, words]]
      - legalIf: type0 in floatVectors && type1 == type0
      - use: scalarizeWideLanes(type1)
      - use: scalarizeWideLanes(type0)
      - use: lanesToPow2(type1)
      - widenScalarOrEltToNextPow2OrMinSize: 1
      - minScalar: [1, s32]
      # Converting to double and then narrowing would round twice.
      - lowerIf: type1.isVector && type1.elementSize == 64 && type0.elementSize == 16
      - widenScalarOrEltToNextPow2OrMinSize: [0, leastFloat.size]
      - scalarizeIf: [type1.elementSize == 64 && type0.elementSize == 32, 0]
      - use: matchSizes
      - libcallFor: [[[s16, libraryFloats], s128], [s128, words]]

  - opcodes: [G_LROUND, G_INTRINSIC_LRINT]
    mustHandle: type0 in words && type1 in [s16, libraryFloats]
    rules:
      - legalFor: [[words, floats]]
      - minScalar: [1, s32]
      - libcallFor: [[s64, s128]]
      - lower

  - opcodes: [G_LLROUND, G_INTRINSIC_LLRINT]
    mustHandle: type0 == s64 && type1 in [s16, libraryFloats]
    rules:
      - legalFor: [[s64, floats]]
      - minScalar: [0, s64]
      - minScalar: [1, s32]
      - libcallFor: [[s64, s128]]
      - lower

  - opcodes: G_PTRTOINT
    mustHandle: type1 == p0
    rules:
      - legalFor: [[s64, p0], [v2s64, v2p0]]
      - widenScalarToNextPow2: [0, 64]
      - clampScalar: [0, s64, s64]
      - clampMaxNumElements: [0, s64, 2]

  - opcodes: G_INTTOPTR
    mustHandle: "!type0.isScalableVector && type0.element == p0 && type1.element == s64"
    rules:
      - unsupportedIf: type0.size != type1.size
      - legalFor: [[p0, s64], [v2p0, v2s64]]
      - clampMaxNumElements: [1, s64, 2]

  # A bitcast of a value that fits one register is either free or a move between register banks.
  - opcodes: G_BITCAST
    mustHandle: holdsIntegers(type0) && holdsIntegers(type1)
    rules:
      - legalForCartesianProduct: [[s32, v2s16, v4s8]]
      - legalForCartesianProduct: [[s64, vectors64]]
      - legalForCartesianProduct: [[s128, vectors128, v2p0]]
      - customIf: type0.isScalar && isVectorOf(type1, [s1]) # gathers one bit from each lane
      - lowerIf: type0.isVector != type1.isVector || isTooLongToPad(type0)
      - moreElementsToNextPow2: 0
      - use: fitRegister(type0, hasNarrowLanes(type0))
      - lower

types:
  halvings: [[v8s8, v8s16], [v4s16, v4s32], [v2s32, v2s64]] # the truncations that XTN performs

ruleLists:
  floatToInteger:
    - legalFor: [[words, floats]]
    - legalIf: type1 in floatVectors && type0 == type1
    - use: scalarizeWideLanes(type0)
    - use: scalarizeWideLanes(type1)
    # Every finite half-precision value fits in a 64-bit integer.
    - maxScalarIf: [type1 == s16, 0, s64]
    - use: lanesToPow2(type0)

  # The vector conversion instructions need the source and the result to have the same lane size.
  matchSizes:
    - use: widenToMatch(type1, type0)
    - use: widenToMatch(type0, type1)
    - use: fitRegister(type0, hasFloatLanes(type0))

  widenToMatch(t, other):
    - minScalarOrEltIf: [other.elementSize <= 64, t, scalar(other.elementSize)]
