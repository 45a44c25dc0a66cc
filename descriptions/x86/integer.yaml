# Integer arithmetic, comparisons and extensions.

conditions:
  # Each wider register gained integer arithmetic in a later extension than the one that introduced the register. The
  # instructions for bytes and words came last.
  dwordBits: "avx512f ? 512 : avx2 ? 256 : 128"
  byteBits: "avx512bw ? 512 : avx2 ? 256 : 128"

ruleLists:
  # BSF, TZCNT, LZCNT and POPCNT have no 8-bit form, and give a count as wide as their operand.
  countBits(hasInstruction):
    - legalIf: hasInstruction && type0 == type1 && type1 in [s16, s32, s64]
    - widenScalarToNextPow2: [1, 16]
    - clampScalar: [1, s16, s64]
    # This differs from LLVM, which would resize a pointer here, and "narrow" a vector to lanes that are no narrower.
    - unsupportedIf: type0.addressSpace >= 0
    - scalarizeIf: [type0.elementSize <= type1.elementSize && type0.size > type1.elementSize, 0]
    - scalarSameSizeAs: [0, 1]
  extend:
    - legalIf: type0 in [integers]
      allow: [{ code: unheld-type, reason: LLVM accepts a source of any size }]
    - use: toInteger(type0, 8)
    - use: toInteger(type1, 8)
    - scalarize: 0

legalize:
  - opcodes: [G_ADD, G_SUB]
    mustHandle: type0.isScalar || type0.element in integers
    rules:
      - legalFor: [integers, xmmVectors]
      - { legalFor: ymmVectors, when: avx2 }
      - { legalFor: [v16s32, v8s64], when: avx512f }
      - { legalFor: [v64s8, v32s16], when: avx512bw }
      - use: fitLanes(s8, byteBits)
      - use: fitLanes(s16, byteBits)
      - use: fitLanes(s32, dwordBits)
      - use: fitLanes(s64, dwordBits)
      - use: toInteger(type0, 32)
      - scalarize: 0

  # No instruction multiplies vectors of bytes. Vectors of dwords need PMULLD, and vectors of qwords need VPMULLQ.
  - opcodes: G_MUL
    mustHandle: type0.isScalar || type0.element in integers
    rules:
      - legalFor: [integers, v8s16]
      - { legalFor: v4s32, when: sse41 }
      - { legalFor: [v16s16, v8s32], when: avx2 }
      - { legalFor: v16s32, when: avx512f }
      - { legalFor: v32s16, when: avx512bw }
      - { legalFor: v8s64, when: avx512dq }
      - { legalFor: [v2s64, v4s64], when: avx512dq && avx512vl }
      - use: fitLanes(s16, byteBits)
      - use: fitLanes(s32, dwordBits)
      - clampNumElements: [0, { when: avx512vl, then: v2s64, else: v8s64 }, v8s64]
      - use: toInteger(type0, 32)
      - scalarize: 0

  - opcodes: [G_SMULH, G_UMULH]
    mustHandle: type0.isScalar || type0.element in integers
    rules:
      - legalFor: integers
      - use: toInteger(type0, 32)
      - scalarize: 0

  - opcodes: [G_SDIV, G_UDIV, G_SREM, G_UREM]
    mustHandle: type0 in integers || type0 == s1
    rules:
      - legalFor: integers
      - clampScalar: [0, s8, s64]

  # SETC moves the carry flag into a byte register.
  - opcodes: [G_UADDO, G_UADDE, G_USUBO, G_USUBE]
    mustHandle: type0.isScalar || type0.element in integers
    rules:
      - legalFor: [[integers, s8]]
      - use: toInteger(type0, 32)
      - clampScalar: [1, s8, s8]
      - scalarize: 0

  # A bitwise operation ignores lane boundaries, so its floating-point forms serve for every register width.
  - opcodes: [G_AND, G_OR, G_XOR]
    mustHandle: type0.isScalar || type0.element in integers
    rules:
      - legalFor: [integers, vectors]
      - use: fitVectorRegister
      - use: toInteger(type0, 32)
      - scalarize: 0

  # The shift amount is in CL, so it is 8 bits wide.
  - opcodes: [G_SHL, G_LSHR, G_ASHR]
    mustHandle: type0.isScalar && isPow2(type0.size)
    rules:
      - legalFor: [[integers, s8]]
      - clampScalar: [0, s8, s64]
      - clampScalar: [1, s8, s8]

  - opcodes: [G_SMIN, G_SMAX, G_UMIN, G_UMAX]
    mustHandle: type0.isScalar || type0.element in integers
    rules:
      - widenScalarToNextPow2: [0, 32]
      - lower

  - opcodes: G_BSWAP
    mustHandle: type0.isScalar
    rules:
      - legalFor: [s32, s64]
      - widenScalarToNextPow2: [0, 32]
      - clampScalar: [0, s32, s64]

  - opcodes: G_CTPOP
    mustHandle: popcnt && type1.isScalar && type0 == type1
    rules: [use: countBits(popcnt)]
  - opcodes: G_CTLZ
    mustHandle: lzcnt && type1.isScalar && type0 == type1
    rules: [use: countBits(lzcnt)]
  - opcodes: G_CTTZ
    mustHandle: bmi && type1.isScalar && type0 == type1
    rules: [use: countBits(bmi)]
  - opcodes: G_CTTZ_ZERO_UNDEF
    mustHandle: type1.isScalar && type0 == type1
    rules: [use: countBits(true)]

  # SETcc writes a byte.
  - opcodes: G_ICMP
    mustHandle: type1.isScalar || type1 == p0
    rules:
      - legalForCartesianProduct: [[s8], [integers, p0]]
      - clampScalar: [0, s8, s8]
      - use: toInteger(type1, 8)

  # CMOV has no 8-bit form; FCMOV takes the x87's s80.
  - opcodes: G_SELECT
    mustHandle: type0.isScalar || type0 == p0
    rules:
      - legalForCartesianProduct: [[s16, s32, s64, s80, p0], [s32]]
      - clampScalar: [1, s32, s32]
      - widenScalarToNextPow2: [0, 8]
      - clampScalar: [0, s16, s64]

  - opcodes: [G_SEXT, G_ZEXT]
    mustHandle: type0.isScalar || type0.element in integers
    rules: [use: extend]
  - opcodes: G_ANYEXT
    mustHandle: type0.isScalar || type0.element in integers
    rules:
      - legalIf: type0 == s128 # a scalar in the low part of an XMM register
        allow: [{ code: unheld-type, reason: LLVM accepts a source of any size }]
      - use: extend
  - opcodes: G_SEXT_INREG
    mustHandle: type0 in integers
    rules: [lower]
