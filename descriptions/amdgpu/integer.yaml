# Integer arithmetic. The hardware has it for 16 and 32 bits.
legalize:
  - opcodes: [G_ADD, G_SUB]
    mustHandle: "true"
    rules:
      - use: nativeArithmetic
      - maxScalar: [0, s32] # a wider value becomes a chain of operations with a carry

  - opcodes: G_MUL
    mustHandle: "true"
    rules:
      - use: nativeArithmetic
      - custom # sums partial products with V_MAD_U64_U32

  - opcodes: [G_UMULH, G_SMULH]
    mustHandle: "true"
    rules:
      - legalFor: [s32]
      - maxScalar: [0, s32]
      - clampMaxNumElements: [0, s8, 2]
      - lowerFor: [v2s8] # a packed 16-bit multiply
      - scalarize: 0
      - lower

  # There is no integer divider, so a division refines a floating-point reciprocal.
  - opcodes: [G_SDIV, G_UDIV, G_SREM, G_UREM, G_SDIVREM, G_UDIVREM]
    mustHandle: "true"
    rules:
      - customFor: words
      - use: toWord(type0)
      - scalarize: 0

  - opcodes: [G_UADDO, G_USUBO, G_UADDE, G_USUBE, G_SADDE, G_SSUBE]
    mustHandle: type1.element == s1
    rules:
      - legalFor: [[s32, [s1, s32]]]
      - clampScalar: [0, s32, s32]
      - scalarize: 0

  - opcodes: [G_SADDO, G_SSUBO]
    rules: [lower]

  - opcodes: [G_UMULO, G_SMULO]
    mustHandle: "true"
    rules:
      - scalarize: 0
      - minScalar: [0, s32]
      - lower

  # Setting an addition's clamp bit makes the addition saturate.
  - opcodes: [G_UADDSAT, G_SADDSAT, G_USUBSAT, G_SSUBSAT]
    mustHandle: "true"
    rules:
      - legalFor: nativeIntegers
      - minScalarOrElt: [0, s16]
      - use: toPackedPairs(type0)
      - widenScalarToNextPow2: [0, 32]
      - lower

  - opcodes: [G_SMIN, G_SMAX, G_UMIN, G_UMAX, G_ABS]
    mustHandle: "true"
    rules:
      - legalFor: nativeIntegers
      - clampMaxNumElements: [0, s16, 2]
      - minScalar: [0, s16]
      - widenScalarToNextPow2: 0
      - scalarize: 0
      - lower

types:
  nativeIntegers: [s16, s32, v2s16]

ruleLists:
  nativeArithmetic:
    - legalFor: nativeIntegers
    - use: toPackedPairs(type0)
    - minScalar: [0, s16]
    - widenScalarToNextMultipleOf: [0, 32]
