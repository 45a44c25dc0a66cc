# Branches, the stack and variable arguments.
legalize:
  - opcodes: G_BRCOND
    rules:
      - legalFor: [xlen]
      - minScalar: [0, xlen]
  - opcodes: G_BRINDIRECT
    rules:
      - legalFor: [p0]
  - opcodes: G_BRJT
    rules:
      - customFor: [[p0, xlen]]

  - opcodes: [G_DYN_STACKALLOC, G_STACKSAVE, G_STACKRESTORE, G_READ_REGISTER, G_WRITE_REGISTER]
    rules: [lower]

  # A va_list is a plain pointer.
  - opcodes: G_VASTART
    rules:
      - customFor: [p0]
  - opcodes: G_VAARG
    rules:
      - use: toXlen(type0)
      - lowerFor: [[[xlen, p0], p0]]
