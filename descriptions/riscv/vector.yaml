# Operations that exist only for vectors.
legalize:
  - opcodes: G_VSCALE
    rules:
      - use: toXlen(type0)
      - customFor: [xlen] # derived from the VLENB register
  - opcodes: G_SPLAT_VECTOR
    rules:
      - legalIf: isDataVector(type0) && type1 == xlen
      - customIf: isMask(type0) && type1 == s1
      - use: toXlen(type1)
  - opcodes: G_BITCAST
    rules:
      - legalIf: (isMask(type0) || isDataVector(type0)) && (isMask(type1) || isDataVector(type1))
  - opcodes: G_EXTRACT_SUBVECTOR
    rules:
      - customIf: isMask(type0) || isDataVector(type0)
  - opcodes: G_INSERT_SUBVECTOR
    rules:
      - customIf: isMask(type0) && isMask(type1) || isDataVector(type0) && isDataVector(type1)
  - opcodes: G_INSERT_VECTOR_ELT
    rules:
      - legalIf: (isMask(type0) || isDataVector(type0)) && type1 == type0.element && type2 == xlen
