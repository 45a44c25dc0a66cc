# Addresses, branches and the stack.
legalize:
  - opcodes: [G_FRAME_INDEX, G_BLOCK_ADDR, G_JUMP_TABLE, G_BRINDIRECT]
    rules:
      - legalFor: [p0]

  # ADRP and ADD, in the small code model.
  - opcodes: G_GLOBAL_VALUE
    rules: [custom]

  - opcodes: G_PTRAUTH_GLOBAL_VALUE
    rules:
      - legalFor: [[p0, p0]]

  - opcodes: G_PTR_ADD
    rules:
      - legalFor: [[p0, s64], [v2p0, v2s64]]
      - clampScalarOrElt: [1, s64, s64]
      - clampMaxNumElements: [0, p0, 2]

  - opcodes: [G_PTRMASK, G_BRJT]
    rules:
      - legalFor: [[p0, s64]]

  - opcodes: G_BRCOND
    rules:
      - legalFor: [s32]
      - clampScalar: [0, s32, s32]

  - opcodes: G_DYN_STACKALLOC
    rules: [custom]

  - opcodes: [G_STACKSAVE, G_STACKRESTORE]
    rules: [lower]

  - opcodes: G_VASTART
    rules:
      - legalFor: [p0]

  - opcodes: G_VAARG
    rules:
      - customFor: [[[s8, s16, words, p0], p0]]
      - clampScalar: [0, s8, s64]
      - widenScalarToNextPow2: [0, 8]
