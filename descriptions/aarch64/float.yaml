# Floating-point arithmetic.
legalize:
  - opcodes: [G_FADD, G_FSUB, G_FMUL, G_FDIV, G_FMA, G_FSQRT, G_FMINNUM, G_FMAXNUM, G_FMINIMUM, G_FMAXIMUM,
      G_FCEIL, G_FFLOOR, G_FRINT, G_FNEARBYINT, G_INTRINSIC_TRUNC, G_INTRINSIC_ROUND, G_INTRINSIC_ROUNDEVEN]
    mustHandle: holdsFloats(type0)
    rules:
      - legalFor: [floats, floatVectors]
      - libcallFor: [s128]
      - use: scalarizeWideLanes(type0)
      - minScalarOrElt: [0, leastFloat]
      - use: fitRegister(type0, hasFloatLanes(type0))
      - use: lanesToPow2(type0)

  # For types that have no such instruction, these opcodes are lowered to integer operations on the sign bit.
  - opcodes: [G_FNEG, G_FABS]
    mustHandle: holdsFloats(type0)
    rules:
      - legalFor: [floats, floatVectors]
      - use: scalarizeWideLanes(type0)
      - lowerIf: type0.elementSize > 64
      - use: fitRegister(type0, hasFloatLanes(type0))
      - use: lanesToPow2(type0)
      - lowerFor: [s16, v4s16, v8s16]

  # Copying a sign is a bitwise select, an instruction that exists only for vectors.
  - opcodes: G_FCOPYSIGN
    mustHandle: holdsFloats(type0) && type1 == type0
    rules:
      - if: type0.isScalar
        action: MoreElements
        to: { type0: "vector(type0 == s16 ? 4 : 2, type0)" }
      - lower

  - opcodes: [G_FMAD, G_IS_FPCLASS]
    mustHandle: type0 in words
    rules: [lower]

  - opcodes: [G_FREM, G_FMODF, G_FPOW, G_FEXP, G_FEXP2, G_FEXP10, G_FLOG, G_FLOG2, G_FLOG10, G_FSIN, G_FCOS,
      G_FTAN, G_FASIN, G_FACOS, G_FATAN, G_FATAN2, G_FSINH, G_FCOSH, G_FTANH]
    mustHandle: holdsFloats(type0)
    rules:
      - libcallFor: libraryFloats
      - use: toLibraryFloat

  - opcodes: [G_FPOWI, G_FLDEXP]
    mustHandle: holdsFloats(type0) && type1.element == s32
    rules:
      - libcallFor: [[libraryFloats, s32]]
      - use: toLibraryFloat

  - opcodes: G_FCONSTANT
    mustHandle: type0 in [s16, libraryFloats]
    rules:
      - legalFor: [s16, s32, s64, s128]
      - clampScalar: [0, leastFloat, s128]

  - opcodes: [G_GET_FPENV, G_SET_FPENV, G_RESET_FPENV, G_GET_FPMODE, G_SET_FPMODE, G_RESET_FPMODE]
    rules: [libcall]

types:
  libraryFloats: [s32, s64, s128] # float, double and long double

ruleLists:
  toLibraryFloat:
    - scalarize: 0
    - minScalar: [0, s32]
