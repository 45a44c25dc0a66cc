# Operations that exist only for vectors.
legalize:
  - opcodes: G_VSCALE
    mustHandle: type0.isScalar
    rules:
      - use: toXlen(type0)
      - customFor: [xlen] # derived from the VLENB register
  - opcodes: G_SPLAT_VECTOR
    mustHandle: isMaskOrData(type0) && type1 == type0.element
    rules:
      # RV32 takes a 64-bit element from a float register.
      - legalIf: isDataVector(type0) && (type1 == xlen || type1 == s64 && type0.element == s64)
      - customIf: isMask(type0) && type1 == s1
      - use: toXlen(type1)
  - opcodes: G_BITCAST
    mustHandle: isMaskOrData(type0) && isMaskOrData(type1)
    rules:
      - legalIf: isMaskOrData(type0) && isMaskOrData(type1)
  - opcodes: G_EXTRACT_SUBVECTOR
    mustHandle: areDataVectors
    rules:
      # The slide instructions cannot move less than a byte, so a mask of 8 lanes or more is cast to a vector of bytes.
      - if: areMasks && type0.lanes >= 8 && type1.lanes >= 8
        action: Bitcast
        to: { type0: "scalableVector(type0.lanes / 8, s8)" }
      - customIf: areMasks || areDataVectors
  - opcodes: G_INSERT_SUBVECTOR
    mustHandle: areMasks || areDataVectors
    rules:
      - customIf: areMasks || areDataVectors
  - opcodes: G_INSERT_VECTOR_ELT
    mustHandle: isMaskOrData(type0) && type2 == xlen
    rules:
      - legalIf: isMaskOrData(type0) && type1 == type0.element && type2 == xlen
