# Constants, phis, selects, extensions, and the opcodes that merge and split values.
ruleLists:
  splitAndJoin(whole, part):
    # RV32 moves a double between a float register and two integer registers.
    - { legalIf: whole == s64 && part == s32, when: d && !rv64 }
    - widenScalarToNextPow2: [part, xlen.size]
    - widenScalarToNextPow2: [whole, xlen.size]
    - use: toXlen(part)
    - use: toXlen(whole)

legalize:
  - opcodes: G_CONSTANT
    mustHandle: type0.isScalar || type0 == p0
    rules:
      - legalFor: [p0]
      - { customFor: [s64], when: rv64 } # a complex constant is cheaper to load from the constant pool
      - legalFor: [xlen]
      - use: toWholeRegisters(type0)

  - opcodes: [G_IMPLICIT_DEF, G_CONSTANT_FOLD_BARRIER]
    mustHandle: type0.isScalar || type0 == p0 || isMaskOrData(type0)
    rules:
      - legalFor: [s32, xlen, p0]
      - legalIf: isMaskOrData(type0)
      - widenScalarToNextPow2: 0
      - clampScalar: [0, s32, xlen]
  - opcodes: G_FREEZE
    mustHandle: type0.isScalar || type0 == p0 || isMaskOrData(type0)
    rules:
      - legalFor: [s16, s32, xlen, p0]
      - legalIf: isMaskOrData(type0)
      - widenScalarToNextPow2: 0
      - clampScalar: [0, s16, xlen]
  - opcodes: G_PHI
    mustHandle: type0.isScalar || type0 == p0
    rules:
      - legalFor: [s32, xlen, p0]
      - widenScalarToNextPow2: 0
      - clampScalar: [0, s32, xlen]

  - opcodes: G_SELECT
    mustHandle: (type0.isScalar || type0 == p0) && type1.isScalar
    rules:
      - legalFor: [[[s32, widestRegister, p0], xlen]]
      - legalIf: isDataVector(type0) && isMask(type1)
      - widenScalarToNextPow2: 0
      - clampScalar: [0, s32, widestRegister]
      - use: toXlen(type1)

  - opcodes: [G_ANYEXT, G_SEXT, G_ZEXT]
    mustHandle: type0.isScalar && type0.size >= xlen.size && type1 in [s16, wForm] || isDataVector(type0) && isMaskOrData(type1)
    rules:
      - legalFor: [[[s32, xlen], s16], [xlen, wForm]]
      - legalIf: areDataVectors
      - customIf: isMask(type1)
      - maxScalar: [0, xlen]
  - opcodes: G_SEXT_INREG
    mustHandle: type0.isScalar
    rules:
      - customFor: [xlen] # the immediate decides between one instruction and two shifts
      - use: toXlen(type0)
      - lower
  - opcodes: G_TRUNC
    mustHandle: type1.isScalar
    rules:
      - legalIf: type0.isScalar && type1.isScalar # the upper bits are simply ignored
        allow: { code: unheld-type, reason: LLVM leaves odd sizes to the instructions that make and use them }
      - fallback

  - opcodes: G_MERGE_VALUES
    rules:
      - use: splitAndJoin(type0, type1)
  - opcodes: G_UNMERGE_VALUES
    rules:
      - use: splitAndJoin(type1, type0)
