# Float arithmetic. f32x4 and f64x2 have every instruction that f32 and f64 have, except copysign.

legalize:
  # min and max return NaN if either input is NaN. `nearest` implements three opcodes, as the rounding mode is fixed.
  - opcodes: [G_FADD, G_FSUB, G_FMUL, G_FDIV, G_FSQRT, G_FMINIMUM, G_FMAXIMUM, G_FCEIL, G_FFLOOR,
      G_INTRINSIC_TRUNC, G_INTRINSIC_ROUNDEVEN, G_FRINT, G_FNEARBYINT]
    mustHandle: isIeee(type0)
    rules:
      - legalFor: reals
      - legalIf: isFull(type0, reals)
      - use: toVector(type0, reals)
      - use: toReal(type0)

  # These opcodes change only the sign bit, so other float types need no library call.
  - opcodes: [G_FNEG, G_FABS]
    mustHandle: isIeee(type0)
    rules:
      - legalFor: reals
      - legalIf: isFull(type0, reals)
      - use: toVector(type0, reals)
      - lower
  - opcodes: G_FCOPYSIGN
    mustHandle: isIeee(type0)
    rules:
      - legalFor: [[f32, f32], [f64, f64]]
      - lower

  - opcodes: G_FCMP
    mustHandle: type0.isInteger && isIeee(type1)
    rules:
      - legalFor: [[i32, reals]]
      - use: unrollIfNoMask(type0, type1)
      - { legalFor: [[v4i32, v4f32], [v2i64, v2f64]], when: simd }
      - use: toVector(type1, reals)
      - use: toReal(type1)
      - use: toCondition(type0, type1)

  - opcodes: [G_FREM, G_FMA, G_FMINNUM, G_FMAXNUM, G_FPOW, G_FEXP, G_FEXP2, G_FEXP10, G_FLOG, G_FLOG2,
      G_FLOG10, G_FSIN, G_FCOS, G_FTAN, G_FASIN, G_FACOS, G_FATAN, G_FATAN2, G_FSINH, G_FCOSH, G_FTANH,
      G_FSINCOS, G_FMODF, G_INTRINSIC_ROUND]
    mustHandle: isIeee(type0)
    rules:
      - libcallFor: reals
      - use: unroll(type0)
      - use: toReal(type0)

  - opcodes: [G_FMAD, G_FCANONICALIZE, G_FMINIMUMNUM, G_FMAXIMUMNUM, G_IS_FPCLASS]
    rules:
      - lower
