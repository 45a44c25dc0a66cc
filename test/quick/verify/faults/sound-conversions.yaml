# expect: clean
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: [G_ZEXT, G_SEXT]
    mustHandle: type0.isScalar && type1.isScalar
    rules:
      - legalForCartesianProduct: [[s32, s64], [s8, s16, s32]]
      - clampScalar: [0, s32, s64]
      - widenScalarToNextPow2: 0
      - lower
  - opcodes: G_FADD
    mustHandle: type0.isFloat && !type0.isScalableVector
    rules:
      - legalFor: [f32, f64, v4f32]
      - scalarize: 0
      - minScalar: [0, f32]
      - libcall
