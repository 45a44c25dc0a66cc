# Pointers, loads and stores.

legalize:
  - opcodes: [G_LOAD, G_STORE]
    mustHandle: (type0.isScalar || type0 == p0) && type1 == p0 && isPow2(mem.size) && mem.size >= 8
    rules:
      - legalForTypesWithMemDesc: [[s8, p0, s8, 8], [s16, p0, s16, 8], [s32, p0, s32, 8], [p0, p0, p0, 8]]
      - { legalForTypesWithMemDesc: [[s64, p0, s64, 32]], when: vfp2 } # VLDR and VSTR need word alignment
      - unsupportedIfMemSizeNotPow2
      - maxScalar: [0, s32]
      - lower

  - opcodes: [G_FRAME_INDEX, G_GLOBAL_VALUE, G_CONSTANT_POOL]
    mustHandle: type0 == p0
    rules:
      - legalFor: p0

  - opcodes: [G_PTR_ADD, G_INTTOPTR]
    mustHandle: type0 == p0 && type1.size <= 32
    rules:
      - legalFor: [[p0, s32]]
      - minScalar: [1, s32]
  - opcodes: G_PTRTOINT
    mustHandle: type0.size <= 32 && type1 == p0
    rules:
      - legalFor: [[s32, p0]]
      - minScalar: [0, s32]
