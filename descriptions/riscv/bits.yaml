# Logic, shifts and bit manipulation.
ruleLists:
  # This narrows a vector's elements. LLVM differs, and would "narrow" the vector to its own type.
  operandAsWideAsCount:
    - unsupportedIf: type1.element.isPointer && type1.size != type0.elementSize
    - minScalarSameAs: [1, 0]
    - maxScalarOrElt: [1, scalar(type0.elementSize)]
  expandCount:
    - maxScalar: [0, xlen]
    - use: operandAsWideAsCount
    - lower

legalize:
  - opcodes: [G_AND, G_OR, G_XOR]
    mustHandle: holdsIntegers(type0)
    rules:
      - legalFor: [xlen]
      - legalIf: isDataVector(type0)
      - use: toWholeRegisters(type0)

  - opcodes: [G_SHL, G_LSHR, G_ASHR]
    mustHandle: type0.isScalar && type1.isScalar
    rules:
      - legalFor: [[xlen, xlen]]
      - customFor: [[wForm, wForm]]
      - widenScalarToNextPow2: 0
      - use: toXlen(type1)
      - use: toXlen(type0)
  - opcodes: [G_ROTL, G_ROTR]
    mustHandle: type0 in [s32, xlen]
    rules:
      - { legalFor: [[xlen, xlen]], when: zbb || zbkb }
      - { customFor: [[wForm, wForm]], when: zbb || zbkb }
      - lower
  - opcodes: [G_FSHL, G_FSHR]
    mustHandle: type0 in [s32, xlen]
    rules: [lower]

  - opcodes: G_BSWAP
    mustHandle: type0.isScalar
    rules:
      - { legalFor: [xlen], when: zbb || zbkb }
      - { minScalar: [0, xlen], when: zbb || zbkb }
      - maxScalar: [0, xlen]
      - lowerIf: "!zbb && !zbkb"
  - opcodes: G_BITREVERSE
    mustHandle: type0.isScalar
    rules:
      - maxScalar: [0, xlen]
      - lower

  - opcodes: [G_CTLZ, G_CTTZ]
    when: zbb
    mustHandle: type1.isScalar && type0 == type1
    rules:
      - legalFor: [[xlen, xlen]]
      - customFor: [[wForm, wForm]]
      - clampScalar: [0, s32, xlen]
      - widenScalarToNextPow2: 0
      - use: operandAsWideAsCount
  - opcodes: [G_CTLZ_ZERO_UNDEF, G_CTTZ_ZERO_UNDEF]
    when: zbb
    mustHandle: type1.isScalar && type0 == type1
    rules: [lower]
  - opcodes: G_CTPOP
    when: zbb
    mustHandle: type1.isScalar && type0 == type1
    rules:
      - legalFor: [[xlen, xlen]]
      - use: toXlen(type0)
      - use: operandAsWideAsCount

  - opcodes: [G_CTLZ, G_CTTZ, G_CTLZ_ZERO_UNDEF, G_CTTZ_ZERO_UNDEF]
    when: "!zbb"
    mustHandle: type1.isScalar && type0 == type1
    rules:
      - use: expandCount
  - opcodes: G_CTPOP
    when: "!zbb"
    mustHandle: type1.isScalar && type0 == type1
    rules:
      - widenScalarToNextPow2: [0, 8]
      - minScalar: [0, s8] # the expansion sums bytes
      - use: expandCount
