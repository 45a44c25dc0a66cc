# Addresses, branches and the stack.
legalize:
  - opcodes: [G_FRAME_INDEX, G_BLOCK_ADDR, G_JUMP_TABLE, G_BRINDIRECT]
    mustHandle: type0 == p0
    rules:
      - legalFor: [p0]

  # In the small code model, a global's address is computed by ADRP and ADD.
  - opcodes: G_GLOBAL_VALUE
    mustHandle: type0 == p0
    rules: [custom]

  - opcodes: G_PTRAUTH_GLOBAL_VALUE
    mustHandle: type0 == p0 && type1 == p0
    rules:
      - legalFor: [[p0, p0]]

  - opcodes: G_PTR_ADD
    mustHandle: type0 == p0 || isVectorOf(type0, [p0])
    rules:
      - legalFor: [[p0, s64], [v2p0, v2s64]]
      - clampScalarOrElt: [1, s64, s64]
      - clampMaxNumElements: [0, p0, 2]

  - opcodes: [G_PTRMASK, G_BRJT]
    mustHandle: type0 == p0 && type1 == s64
    rules:
      - legalFor: [[p0, s64]]

  - opcodes: G_BRCOND
    mustHandle: type0.isScalar
    rules:
      - legalFor: [s32]
      - clampScalar: [0, s32, s32]

  - opcodes: G_DYN_STACKALLOC
    mustHandle: type0 == p0 && type1 == s64
    rules: [custom]

  - opcodes: [G_STACKSAVE, G_STACKRESTORE]
    mustHandle: type0 == p0
    rules: [lower]

  - opcodes: G_VASTART
    mustHandle: type0 == p0
    rules:
      - legalFor: [p0]

  - opcodes: G_VAARG
    mustHandle: (type0.isScalar || type0 == p0) && type1 == p0
    rules:
      - customFor: [[[s8, s16, words, p0], p0]]
      - clampScalar: [0, s8, s64]
      - widenScalarToNextPow2: [0, 8]
