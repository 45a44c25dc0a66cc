# Branches, the stack and variable arguments.
legalize:
  - opcodes: G_BRCOND
    mustHandle: type0.size <= xlen.size
    rules:
      - legalFor: [xlen]
      - minScalar: [0, xlen]
  - opcodes: G_BRINDIRECT
    mustHandle: type0 == p0
    rules:
      - legalFor: [p0]
  - opcodes: G_BRJT
    mustHandle: type0 == p0 && type1 == xlen
    rules:
      - customFor: [[p0, xlen]]

  - opcodes: [G_DYN_STACKALLOC, G_STACKSAVE, G_STACKRESTORE, G_READ_REGISTER, G_WRITE_REGISTER]
    mustHandle: type0 in [xlen, p0]
    rules: [lower]

  # A va_list is a plain pointer.
  - opcodes: G_VASTART
    mustHandle: type0 == p0
    rules:
      - customFor: [p0]
  - opcodes: G_VAARG
    mustHandle: (type0.isScalar || type0 == p0) && type1 == p0
    rules:
      - use: toXlen(type0)
      - lowerFor: [[[xlen, p0], p0]]
