# Floating point: an instruction where an extension has the format, else a call to the run-time library.
types:
  # The run-time library has 128-bit floats and integers only on RV64.
  libraryTypes: [s32, s64, { when: rv64, then: s128 }]
  floats: [hardFloats, libraryTypes]

ruleLists:
  changePrecision(wide, narrow):
    - legalIf: wide.size > narrow.size && wide in [hardFloats] && narrow in [hardFloats]
    - libcallIf: wide.size > narrow.size && wide in [libraryTypes] && narrow in [libraryTypes]

legalize:
  - opcodes: [G_FADD, G_FSUB, G_FMUL, G_FDIV, G_FMA, G_FSQRT,
      G_FMINNUM, G_FMAXNUM, G_FMINIMUMNUM, G_FMAXIMUMNUM]
    mustHandle: type0 in floats
    rules:
      - legalFor: hardFloats
      - libcallFor: libraryTypes
  - opcodes: G_FCANONICALIZE
    when: f
    mustHandle: type0 in hardFloats
    rules:
      - legalFor: hardFloats

  # Without float hardware, these become integer operations on the sign bit.
  - opcodes: [G_FNEG, G_FABS]
    mustHandle: type0 in floats
    rules:
      - legalFor: hardFloats
      - lowerFor: [s32, s64, s128]
  - opcodes: G_FCOPYSIGN
    mustHandle: type0 in floats && type1 in floats
    rules:
      - legalFor: [[hardFloats, hardFloats]]
      - lower
  - opcodes: G_FCONSTANT
    mustHandle: type0 in floats
    rules:
      - legalFor: hardFloats
      - customFor: [s32, xlen]
      - lowerFor: [s64, s128]
  - opcodes: G_IS_FPCLASS
    mustHandle: type0 == s1 && type1 in [hardFloats, s32, s64]
    rules:
      - customFor: [[s1, hardFloats]] # FCLASS and a mask
      - lowerFor: [[s1, [s32, s64]]]

  - opcodes: G_FCMP
    mustHandle: type1 in floats
    rules:
      - legalFor: [[xlen, hardFloats]]
      - use: toXlen(type0)
      - libcallFor: [[xlen, libraryTypes]]

  - opcodes: G_FPEXT
    mustHandle: type0 in libraryTypes && type1 in libraryTypes || type0 in hardFloats && type1 in hardFloats
    rules:
      - use: changePrecision(type0, type1)
  - opcodes: G_FPTRUNC
    mustHandle: type0 in libraryTypes && type1 in libraryTypes || type0 in hardFloats && type1 in hardFloats
    rules:
      - use: changePrecision(type1, type0)

  - opcodes: [G_FPTOSI, G_FPTOUI]
    mustHandle: type1 in libraryTypes && type0.size <= xlenPair.size
    rules:
      - legalFor: [[xlen, hardFloats]]
      - customFor: [[wForm, hardFloats]]
      - widenScalarToNextPow2: 0
      - minScalar: [0, s32]
      - libcallFor: [[libraryTypes, libraryTypes]]
  - opcodes: [G_SITOFP, G_UITOFP]
    mustHandle: type0 in libraryTypes && type1.size <= xlenPair.size
    rules:
      - legalFor: [[hardFloats, xlen]]
      - widenScalarToNextPow2: 1
      - minScalarIf: ["type0 in [hardFloats]", 1, xlen]
      - minScalar: [1, s32]
      - libcallFor: [[libraryTypes, libraryTypes]]

  - opcodes: [G_FCEIL, G_FFLOOR, G_FRINT, G_FNEARBYINT,
      G_INTRINSIC_TRUNC, G_INTRINSIC_ROUND, G_INTRINSIC_ROUNDEVEN]
    mustHandle: type0 in libraryTypes
    rules:
      - { legalFor: hardFloats, when: zfa }
      - libcallFor: libraryTypes
  - opcodes: [G_FMODF, G_FPOW, G_FEXP, G_FEXP2, G_FEXP10, G_FLOG, G_FLOG2, G_FLOG10,
      G_FSIN, G_FCOS, G_FTAN, G_FASIN, G_FACOS, G_FATAN, G_FATAN2, G_FSINH, G_FCOSH, G_FTANH]
    mustHandle: type0 in libraryTypes
    rules:
      - libcallFor: libraryTypes
  - opcodes: [G_FPOWI, G_FLDEXP]
    mustHandle: type0 in libraryTypes && type1 == s32
    rules:
      - libcallFor: [[libraryTypes, s32]] # the exponent is a C int
      - { libcallFor: [s32, s128], when: rv64 } # LLVM accepts an exponent of any type here
  - opcodes: G_FREM
    mustHandle: "!type0.isScalableVector && type0.element in [s16, libraryTypes]"
    rules:
      - libcallFor: libraryTypes
      - minScalar: [0, s32]
      - scalarize: 0
