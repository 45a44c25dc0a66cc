# Integer arithmetic and comparisons.
legalize:
  - opcodes: [G_ADD, G_SUB]
    mustHandle: holdsIntegers(type0)
    rules:
      - legalFor: [xlen]
      - legalIf: isDataVector(type0)
      - customFor: wForm
      - use: toWholeRegisters(type0)

  # There is no flags register, so carries and overflow are computed with comparisons.
  - opcodes: [G_UADDO, G_UADDE, G_USUBO, G_USUBE]
    mustHandle: type0.isScalar
    rules: [lower]
  - opcodes: [G_SADDO, G_SADDE, G_SSUBO, G_SSUBE]
    mustHandle: type0.isScalar
    rules:
      - minScalar: [0, xlen]
      - lower
  - opcodes: [G_UADDSAT, G_SADDSAT, G_USUBSAT, G_SSUBSAT, G_USHLSAT, G_SSHLSAT]
    mustHandle: type0.isScalar
    rules: [lower]

  - opcodes: G_MUL
    when: m || zmmul
    mustHandle: type0.isScalar
    rules:
      - legalFor: [xlen]
      - use: toWholeRegisters(type0)
  - opcodes: G_MUL
    when: "!m && !zmmul"
    mustHandle: type0.isScalar
    rules:
      - libcallFor: [xlen, xlenPair]
      - widenScalarToNextPow2: 0
      - clampScalar: [0, xlen, xlenPair]

  - opcodes: [G_SMULH, G_UMULH]
    mustHandle: type0 == xlen || (m || zmmul) && type0.isScalar
    rules:
      - { legalFor: [xlen], when: m || zmmul }
      - lowerIf: m || zmmul || type0 == xlen # becomes a product of twice the width

  - opcodes: [G_SMULO, G_UMULO]
    mustHandle: type0.isScalar
    rules:
      - minScalar: [0, xlen]
      # Without MULH, one library call on a pair gives both halves of the product.
      - if: type0 == xlen
        when: "!m && !zmmul"
        action: WidenScalar
        to: { type0: xlenPair }
      - lower

  - opcodes: [G_SDIV, G_UDIV, G_UREM]
    mustHandle: type0.isScalar
    rules:
      - { legalFor: [xlen], when: m }
      - { customFor: wForm, when: m }
      - libcallFor: [xlen, xlenPair]
      - clampScalar: [0, { when: m, then: s32, else: xlen }, xlenPair]
      - widenScalarToNextPow2: 0
  - opcodes: G_SREM
    mustHandle: type0.isScalar
    rules:
      - { legalFor: [xlen], when: m }
      - libcallFor: [xlen, xlenPair]
      - clampScalar: [0, xlen, xlenPair]
      - widenScalarToNextPow2: 0
  - opcodes: [G_SDIVREM, G_UDIVREM]
    mustHandle: type0.isScalar
    rules: [lower]

  - opcodes: [G_SMIN, G_SMAX, G_UMIN, G_UMAX]
    mustHandle: type0.isScalar
    rules:
      - { legalFor: [xlen], when: zbb }
      - { minScalar: [0, xlen], when: zbb }
      - lower
  - opcodes: G_ABS
    mustHandle: type0.isScalar
    rules:
      - { customFor: [xlen], when: zbb } # NEG and MAX
      - { minScalar: [0, xlen], when: zbb }
      - lower
  - opcodes: [G_ABDS, G_ABDU]
    mustHandle: type0.isScalar
    rules:
      - { minScalar: [0, xlen], when: zbb }
      - lower

  - opcodes: G_ICMP
    mustHandle: type0.isScalar && (type1.isScalar || type1 == p0)
    rules:
      - legalFor: [[xlen, [xlen, p0]]]
      - legalIf: isMask(type0) && isDataVector(type1)
      # LLVM would go on to widen such a pointer.
      - unsupportedIf: type1.element.isPointer && (type1.elementSize < 8 || !isPow2(type1.elementSize))
      - widenScalarOrEltToNextPow2OrMinSize: [1, 8]
      - use: toXlen(type1)
      - use: toXlen(type0)
  - opcodes: [G_SCMP, G_UCMP]
    mustHandle: type1.isScalar
    rules: [lower]
