# Addresses, branches, the stack and special registers.
legalize:
  - opcodes: G_GLOBAL_VALUE
    mustHandle: type0 != private
    rules:
      - customIf: type0 != private

  - opcodes: G_FRAME_INDEX
    rules:
      - legalFor: [private]

  - opcodes: G_BLOCK_ADDR
    rules:
      - legalFor: [flat]

  # An earlier pass splits buffer pointers into their parts, so the legalizer should never see one here.
  - opcodes: G_PTR_ADD
    mustHandle: type0.elementSize <= 64
    rules:
      - unsupportedFor: [bufferFat, bufferResource, bufferStrided]
      - legalIf: type0.isPointer && type1.size == type0.size
      - scalarize: 0
      - scalarSameSizeAs: [1, 0]

  - opcodes: G_PTRMASK
    mustHandle: type0.isPointer && type0.size <= 64
    rules:
      - legalIf: type1 in words && type1.size == type0.size
      - scalarSameSizeAs: [1, 0]
        allow: { code: invalid-step, where: type1.isVector, reason: LLVM compares the whole mask with one pointer }
      - scalarize: 0

  - opcodes: G_BRCOND
    mustHandle: type0 == s1
    rules:
      - legalFor: [s1, s32]

  - opcodes: G_DYN_STACKALLOC
    rules:
      - legalFor: [[private, s32]]

  # The stack pointer counts the bytes of a whole wave, while an address counts the bytes of one thread.
  - opcodes: G_STACKSAVE
    rules:
      - customFor: [private]

  - opcodes: G_STACKRESTORE
    rules:
      - legalFor: [private]

  - opcodes: [G_READCYCLECOUNTER, G_READSTEADYCOUNTER]
    rules:
      - legalFor: [s64]

  - opcodes: [G_READ_REGISTER, G_WRITE_REGISTER]
    rules: [lower]

  - opcodes: [G_TRAP, G_DEBUGTRAP]
    rules: [custom]

  - opcodes: [G_VASTART, G_VAARG, G_BRJT, G_JUMP_TABLE, G_INDEXED_LOAD, G_INDEXED_SEXTLOAD, G_INDEXED_ZEXTLOAD,
      G_INDEXED_STORE]
    rules: [unsupported]
