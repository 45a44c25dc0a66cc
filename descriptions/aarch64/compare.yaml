# Comparisons and selects.
legalize:
  # A scalar comparison sets a W register to 0 or 1. A vector comparison gives a mask with its operands' lane size.
  - opcodes: G_ICMP
    mustHandle: isValue(type1)
    rules:
      - legalFor: [[s32, [words, p0]]]
      - widenScalarOrEltToNextPow2: 1
      - clampScalar: [1, s32, s64]
      - clampScalar: [0, s32, s32]
      - use: scalarizeWideLanes(type1)
      - minScalarEltSameAsIf: [type0.isVector && !type1.isPointerVector, 0, 1]
      - minScalarOrEltIf: [type1 == v2s16, 1, s32]
      - minScalarOrEltIf: [type1.isPointerVector, 0, s64]
      - use: lanesToPow2(type1)
      - use: fitRegister(type1, hasMachineOrPointerLanes(type1))
      - customIf: type0.isVector

  - opcodes: G_FCMP
    mustHandle: holdsFloats(type1) && type0.element == s1
    rules:
      - legalFor: [[s32, floats]]
      - legalIf: type1 in floatVectors && type0 == type1
      - widenScalarOrEltToNextPow2: 1
      - clampScalar: [0, s32, s32]
      - minScalarOrElt: [1, leastFloat]
      - use: scalarizeWideLanes(type1)
      - minScalarEltSameAsIf: [type0.isVector && !type1.isPointerVector, 0, 1]
      - use: fitRegister(type1, hasFloatLanes(type1))
      - use: lanesToPow2(type1)
      - libcallFor: [[s32, s128]]

  - opcodes: [G_SCMP, G_UCMP]
    mustHandle: type1 in words
    rules: [lower]

  # A scalar select is a CSEL. A vector select blends its operands with a mask.
  - opcodes: G_SELECT
    mustHandle: isValue(type0) && (type0.isVector || type1.isScalar)
    rules:
      - legalFor: [[[words, p0], s32]]
      - use: toWord(type0)
      - clampScalar: [1, s32, s32]
      - use: scalarizeWideLanes(type0)
      - minScalarEltSameAsIf: [type0.isVector && type1.isVector, 1, 0]
      - lowerIf: type0.isVector
