# expect: clean
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: [G_LOAD, G_STORE]
    mustHandle: type0.isScalar && type1 == p0
    rules:
      - legalForTypesWithMemDesc: [[s32, p0, s8, 8], [s32, p0, s16, 16], [s32, p0, s32, 32], [p0, p0, p0, 64]]
      - clampScalar: [0, s32, s32]
      - lower
