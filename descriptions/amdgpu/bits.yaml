# Logic, shifts, bit fields and bit counts.
legalize:
  # The scalar unit has 64-bit logic instructions. An s1 is held as a mask with one bit for each thread.
  - opcodes: [G_AND, G_OR, G_XOR]
    mustHandle: "true"
    rules:
      - legalFor: [s1, s16, words, v2s16, v4s16, v2s32]
      - use: toWord(type0)
      - use: padOddVector(type0)
      # Splits the vector into about as many pieces as it has pairs of registers.
      - use: splitTo((type0.lanes + 1) / ((type0.size + 63) / 64), type0.size > 64 && type0.elementSize <= 64)
      - scalarize: 0

  - opcodes: [G_SHL, G_LSHR, G_ASHR]
    mustHandle: "true"
    rules:
      - legalFor: [[words, s32], [s16, s16], [v2s16, v2s16]]
      - clampMaxNumElements: [0, s16, 2]
      # The shift amount is 16 bits wide for a 16-bit shift, and 32 bits wide otherwise.
      - minScalarIf: [type0.size <= 16, 1, s16]
      - maxScalarIf: [type0 == s16, 1, s16]
      - clampScalar: [1, s32, s32]
      - widenScalarToNextPow2: [0, 16]
      - clampScalar: [0, s16, s64]
      - scalarize: 0

  - opcodes: [G_SSHLSAT, G_USHLSAT]
    mustHandle: "true"
    rules:
      - minScalar: [0, s16]
      - scalarize: 0
      - lower

  - opcodes: G_FSHR
    mustHandle: "true"
    rules:
      - legalFor: [[s32, s32]] # V_ALIGNBIT_B32
      - use: funnelShift

  - opcodes: G_FSHL
    mustHandle: "true"
    rules:
      - use: funnelShift

  - opcodes: [G_ROTR, G_ROTL]
    mustHandle: "true"
    rules:
      - scalarize: 0
      - lower

  - opcodes: G_SEXT_INREG
    mustHandle: "true"
    rules:
      - legalFor: words
      - lowerFor: [v2s16] # two packed shifts
      - use: toPackedPairs(type0)
      - clampScalar: [0, s32, s64]
      - lower

  - opcodes: [G_SBFX, G_UBFX]
    mustHandle: "true"
    rules:
      - legalFor: [[words, s32]]
      - clampScalar: [1, s32, s32]
      - use: toWord(type0)
      - scalarize: 0

  - opcodes: G_CTPOP
    mustHandle: "true"
    rules:
      - legalFor: [[s32, words]]
      - clampScalar: [0, s32, s32]
      - widenScalarToNextPow2: [1, 32]
      - clampScalar: [1, s32, s64]
      - scalarize: 0

  # The hardware's counting instructions return -1 for zero, so these opcodes need a correction.
  - opcodes: [G_CTLZ, G_CTTZ]
    mustHandle: "true"
    rules:
      - use: countInWord
      - custom

  - opcodes: G_CTLZ_ZERO_UNDEF
    mustHandle: "true"
    rules:
      - legalFor: [[s32, words]]
      - customIf: type1.isScalar && type1.size < 32 # the value is first shifted to the top of a dword
      - use: countInWord

  - opcodes: G_CTTZ_ZERO_UNDEF
    mustHandle: "true"
    rules:
      - legalFor: [[s32, words]]
      - use: countInWord

  - opcodes: G_BSWAP
    mustHandle: "true"
    rules:
      - legalFor: nativeIntegers # V_PERM_B32
      - use: toPackedPairs(type0)
      - widenScalarToNextPow2: 0
      - clampScalar: [0, s16, s32]

  - opcodes: G_BITREVERSE
    mustHandle: "true"
    rules:
      - legalFor: words
      - use: toWord(type0)
      - scalarize: 0

ruleLists:
  funnelShift:
    - lowerFor: [[v2s16, v2s16]]
    - use: toPackedPairs(type0)
    - lower

  countInWord:
    - scalarize: 0
    - clampScalar: [0, s32, s32]
    - use: toWord(type1)
