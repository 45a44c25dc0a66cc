# Integer arithmetic.
legalize:
  - opcodes: [G_ADD, G_SUB, G_AND, G_OR, G_XOR]
    mustHandle: holdsIntegers(type0)
    rules:
      - legalFor: [words, vectors, sveVectors]
      - use: integerArithmetic

  - opcodes: G_MUL
    mustHandle: holdsIntegers(type0)
    rules:
      - legalFor: [words, vectors]
      - use: integerArithmetic

  # There is no vector division.
  - opcodes: [G_SDIV, G_UDIV]
    mustHandle: holdsIntegers(type0)
    rules:
      - legalFor: words
      - libcallFor: [s128]
      - clampScalar: [0, s32, s64]
      - widenScalarToNextPow2: 0
      - scalarize: 0

  # There is no remainder instruction, so a remainder is lowered to a division and an MSUB.
  - opcodes: [G_SREM, G_UREM, G_SDIVREM, G_UDIVREM]
    mustHandle: holdsIntegers(type0) && type0.elementSize <= 128
    rules:
      - lowerFor: [s8, s16, words, v2s32, v4s32, v2s64]
      - libcallFor: [s128]
      - widenScalarOrEltToNextPow2: 0
      - minScalarOrElt: [0, s32]
      - use: splitTo(128, type0, hasMachineLanes(type0))
      - scalarize: 0

  - opcodes: [G_UMULH, G_SMULH]
    mustHandle: holdsIntegers(type0)
    rules:
      - legalFor: [s64, v16s8, v8s16, v4s32]
      - lower

  - opcodes: [G_UADDO, G_UADDE, G_USUBO, G_USUBE, G_SADDO, G_SADDE, G_SSUBO, G_SSUBE]
    mustHandle: type0.isScalar && type1.size <= 32
    rules:
      - legalFor: [[words, s32]]
      - clampScalar: [0, s32, s64]
      - clampScalar: [1, s32, s64]
      - widenScalarToNextPow2: 0

  - opcodes: [G_UMULO, G_SMULO]
    mustHandle: holdsIntegers(type0)
    rules:
      - widenScalarToNextPow2: [0, 32]
      - clampScalar: [0, s32, s64]
      - lower

  - opcodes: [G_UADDSAT, G_SADDSAT, G_USUBSAT, G_SSUBSAT]
    mustHandle: holdsIntegers(type0)
    rules:
      - legalFor: [vectors, sveVectors]
      - use: fitRegister(type0, hasMachineLanes(type0))
      - use: scalarizeWideLanes(type0)
      - use: lanesToPow2(type0)
      - lower

  - opcodes: [G_SMIN, G_SMAX, G_UMIN, G_UMAX]
    mustHandle: holdsIntegers(type0)
    rules:
      - legalFor: [narrowLaneVectors, { when: cssc, then: words }]
      - minScalar: [0, s32]
        when: cssc
      - use: fitRegister(type0, hasNarrowLanes(type0))
      - lower

  - opcodes: G_ABS
    mustHandle: holdsIntegers(type0)
    rules:
      - legalFor: [vectors, v2p0, { when: cssc, then: words }]
      - customIf: type0.isScalar && type0.size < 128
      - minScalarOrEltIf: [type0 == v4s8, 0, s16]
      - minScalarOrEltIf: [type0 == v2s16, 0, s32]
      - use: fitRegister(type0, hasMachineLanes(type0))
      - use: lanesToPow2(type0)
      - lower

  - opcodes: [G_ABDS, G_ABDU, G_UAVGFLOOR, G_UAVGCEIL, G_SAVGFLOOR, G_SAVGCEIL]
    mustHandle: holdsIntegers(type0)
    rules:
      - legalFor: narrowLaneVectors
      - lower

ruleLists:
  integerArithmetic:
    - use: toWord(type0)
    - use: splitTo(128, type0, hasMachineLanes(type0))
    - use: widenLanesToFill(type0)
    - use: scalarizeWideLanes(type0)
    - use: lanesToPow2(type0)
