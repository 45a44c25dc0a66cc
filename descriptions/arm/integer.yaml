# Integer arithmetic and control flow. The core registers compute on 32 bits only.

ruleLists:
  toWord(t):
    - clampScalar: [t, s32, s32]

legalize:
  - opcodes: [G_ADD, G_SUB]
    mustHandle: type0.isScalar && type0.size <= 32
    rules:
      - legalFor: s32
      - { legalFor: s64, when: neon } # VADD.I64 and VSUB.I64, in a D register
      - minScalar: [0, s32]

  - opcodes: [G_MUL, G_AND, G_OR, G_XOR]
    mustHandle: type0.isScalar
    rules:
      - legalFor: s32
      - use: toWord(type0)

  - opcodes: [G_SDIV, G_UDIV]
    mustHandle: type0.isScalar
    rules:
      - { legalFor: s32, when: hwdiv }
      - { libcallFor: s32, when: "!hwdiv" }
      - use: toWord(type0)

  # There is no remainder instruction, so a remainder takes a division and an MLS.
  - opcodes: [G_SREM, G_UREM]
    mustHandle: type0.isScalar && type0.size <= 32
    rules:
      - { lowerFor: s32, when: hwdiv }
      - { customFor: s32, when: "!hwdiv && eabi" } # one helper gives the quotient and the remainder
      - { libcallFor: s32, when: "!hwdiv && !eabi" }
      - minScalar: [0, s32]

  - opcodes: [G_SHL, G_LSHR, G_ASHR]
    mustHandle: type0.isScalar && type0.size <= 32
    rules:
      - legalFor: [[s32, s32]]
      - minScalar: [0, s32]
      - use: toWord(type1)

  # CLZ is defined for zero, so it serves both opcodes.
  - opcodes: G_CTLZ
    mustHandle: type0.isScalar
    rules:
      - legalFor: s32
        allow: [{ code: unheld-type, reason: LLVM accepts a source of any size }]
      - use: toWord(type1)
      - use: toWord(type0)
  - opcodes: G_CTLZ_ZERO_UNDEF
    mustHandle: type0.isScalar
    rules:
      - lowerFor: s32
      - use: toWord(type1)
      - use: toWord(type0)

  - opcodes: [G_SEXT, G_ZEXT, G_ANYEXT]
    mustHandle: type0 in [s8, s16, s32] && type1 in [s1, s8, s16]
    rules:
      - legalForCartesianProduct: [[s8, s16, s32], [s1, s8, s16]]
  - opcodes: G_SEXT_INREG
    mustHandle: type0 == s32
    rules: [lower]

  # A constant that no immediate encodes may have to be loaded from a literal pool.
  - opcodes: G_CONSTANT
    mustHandle: type0.isScalar || type0 == p0
    rules:
      - customFor: [s32, p0]
      - use: toWord(type0)

  - opcodes: G_ICMP
    mustHandle: type0 == s1 && (type1.isScalar && type1.size <= 32 || type1 == p0)
    rules:
      - legalForCartesianProduct: [[s1], [s32, p0]]
      - minScalar: [1, s32]

  - opcodes: G_SELECT
    mustHandle: (type0.isScalar && type0.size <= 32 || type0 == p0) && type1 == s1
    rules:
      - legalForCartesianProduct: [[s32, p0], [s1]]
      - minScalar: [0, s32]

  - opcodes: G_BRCOND
    mustHandle: type0 == s1
    rules:
      - legalFor: s1

  - opcodes: G_PHI
    mustHandle: type0.isScalar && type0.size <= 32 || type0 == p0 || vfp2 && type0 == s64
    rules:
      - legalFor: [s32, p0]
      - { legalFor: s64, when: vfp2 } # a double, in a D register
      - minScalar: [0, s32]
