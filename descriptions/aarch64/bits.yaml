# Shifts, rotations, bit fields and bit counts.
legalize:
  - opcodes: [G_SHL, G_LSHR, G_ASHR]
    mustHandle: holdsIntegers(type0) && type1 == type0
    rules:
      # Instruction selection needs a constant shift amount to be 64 bits wide.
      - customFor: [[s32, s32]]
      - legalFor: [[words, s64]]
      - legalIf: type0 in vectors && type1 == type0
      - widenScalarToNextPow2: 0
      - clampScalar: [1, s32, s64]
      - clampScalar: [0, s32, s64]
      - use: fitRegister(type0, hasMachineLanes(type0))
      - use: lanesToPow2(type0)
      - minScalarSameAs: [1, 0]
      - use: scalarizeWideLanes(type0)
      - minScalarEltSameAsIf: [type0.isVector && type1.isVector, 1, 0]
      - maxScalarEltSameAsIf: [type0.isVector && type1.isVector, 1, 0]

  # A funnel shift is one EXTR instruction only if its amount is a constant.
  - opcodes: [G_FSHL, G_FSHR]
    mustHandle: type0 in words
    rules:
      - customFor: [[s32, words], [s64, s64]]
      - lower

  - opcodes: G_ROTR
    mustHandle: type0 in words
    rules:
      - legalFor: [[words, s64]]
      - customIf: type0.isScalar && type1.elementSize < 64
      - lower

  - opcodes: [G_ROTL, G_CTLZ_ZERO_UNDEF, G_CTTZ_ZERO_UNDEF]
    mustHandle: type0 in words
    rules: [lower]

  - opcodes: [G_SBFX, G_UBFX]
    mustHandle: type0 in words && type1 == type0
    rules:
      - customFor: [[s32, s32], [s64, s64]]

  - opcodes: G_SEXT_INREG
    mustHandle: holdsIntegers(type0)
    rules:
      - legalFor: [words, vectors, v2p0]
      - maxScalar: [0, s64]
      - use: fitRegister(type0, hasMachineLanes(type0))
      - lower

  - opcodes: G_CTLZ
    mustHandle: holdsIntegers(type1) && type0 == type1
    rules:
      - legalIf: type0 == type1 && type0 in [words, narrowLaneVectors]
      - widenScalarToNextPow2: [1, 32]
      - clampScalar: [1, s32, s64]
      - use: fitRegister(type0, hasNarrowLanes(type0))
      - use: lanesToPow2(type0)
      - scalarizeIf: [type0.elementSize > 32, 0]
      # This differs from LLVM, which would "narrow" these lanes to a size that is no smaller.
      - scalarizeIf: [type1.elementSize >= type0.elementSize && type1.elementSize < type0.size, 0]
      - scalarSameSizeAs: [0, 1]

  - opcodes: G_CTTZ
    mustHandle: holdsIntegers(type1) && type0 == type1
    rules:
      - lowerIf: type0.isVector
      - widenScalarToNextPow2: [1, 32]
      - clampScalar: [1, s32, s64]
      - scalarSameSizeAs: [0, 1]
      - legalFor: words
        when: cssc
      - customFor: words # RBIT, then CLZ
        when: "!cssc"

  # CNT counts the bits of each byte. For wider lanes and for scalars, the counts of the bytes are added up.
  - opcodes: G_CTPOP
    mustHandle: holdsIntegers(type1) && type0 == type1
    rules:
      - legalIf: type0 == type1 && (type0 in [v8s8, v16s8] || cssc && type0 in words)
      - customIf: type0 == type1 && type0 in [words, s128, vectors]
      - clampScalar: [0, s32, s128]
      - widenScalarToNextPow2: 0
      - minScalarEltSameAsIf: [true, 1, 0]
      - maxScalarEltSameAsIf: [true, 1, 0]
      - use: fitRegister(type0, hasMachineLanes(type0))
      - use: lanesToPow2(type0)
      - use: scalarizeWideLanes(type0)

  - opcodes: G_BSWAP
    mustHandle: type0.isScalar || isVectorOf(type0, [s16, s32, s64])
    rules:
      - legalFor: [words, v4s16, v8s16, v2s32, v4s32, v2s64]
      - widenScalarOrEltToNextPow2: [0, 16]
      - clampScalar: [0, s32, s64]
      - use: fitRegister(type0, isVectorOf(type0, [s16, s32, s64]))
      - use: lanesToPow2(type0)

  # The vector form of RBIT reverses the bits of byte lanes only.
  - opcodes: G_BITREVERSE
    mustHandle: holdsIntegers(type0)
    rules:
      - legalFor: [words, v8s8, v16s8]
      - widenScalarToNextPow2: [0, 32]
      - widenScalarOrEltToNextPow2OrMinSize: [0, 8]
      - clampScalar: [0, s32, s64]
      - use: fitRegister(type0, hasMachineLanes(type0))
      - use: scalarizeWideLanes(type0)
      - use: lanesToPow2(type0)
      - lower
