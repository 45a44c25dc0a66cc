legalize:
  - opcodes: G_ICMP
    rules:
      - legalFor: [[s32, [words, p0]]]
      - widenScalarOrEltToNextPow2: 1
      - clampScalar: [1, s32, s64]
      - clampScalar: [0, s32, s32]
      - use: scalarizeWideLanes(type1)
      - minScalarEltSameAsIf: [type0.isVector && !type1.isPointerVector, 0, 1]
      - minScalarOrEltIf: [type1 == v2s16, 1, s32]
      - minScalarOrEltIf: [type1.isPointerVector, 0, s64]
      - moreElementsToNextPow2: 1
      - use: fitRegister(type1, isVectorOf(type1, [s8, s16, s32, s64, p0]))
      - customIf: type0.isVector

  - opcodes: G_FCMP
    rules:
      - legalFor: [[s32, floats]]
      - legalIf: type1 in floatVectors && type0 == type1
      - widenScalarOrEltToNextPow2: 1
      - clampScalar: [0, s32, s32]
      - minScalarOrElt: [1, leastFloat]
      - use: scalarizeWideLanes(type1)
      - minScalarEltSameAsIf: [type0.isVector && !type1.isPointerVector, 0, 1]
      - use: fitRegister(type1, hasFloatLanes(type1))
      - moreElementsToNextPow2: 1
      - libcallFor: [[s32, s128]]

  - opcodes: [G_SCMP, G_UCMP]
    rules: [lower]

  - opcodes: G_SELECT
    rules:
      - legalFor: [[[words, p0], s32]]
      - use: toWord(type0)
      - clampScalar: [1, s32, s32]
      - use: scalarizeWideLanes(type0)
      - minScalarEltSameAsIf: [type0.isVector && type1.isVector, 1, 0]
      - lowerIf: type0.isVector
