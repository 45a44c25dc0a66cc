# Float arithmetic and comparison.
stepLists:
  extendAndTruncate: ["G_FPEXT(newType, type0)", "G_FPTRUNC(type0, newType)"]
  onSignBit(mask): [constant(asInteger(type0)), mask(asInteger(type0))]
  compareFloats(t): ["G_FCMP(flag(t), t)", floatConstant(t)]
  quieted(inner): [G_FCANONICALIZE(type0), inner(type0)]
  # A comparison and a select propagate NaNs. Unless the IEEE opcode is available, -0 and +0 are ordered explicitly too.
  extreme(ieee, plain):
    - compareFloats(type0)
    - G_SELECT(type0, flag(type0))
    - ask: ieee(type0)
      is: [Legal, Custom]
      emits: ieee(type0)
      else:
        - G_IS_FPCLASS(flag(type0), type0)
        - { ask: plain(type0), is: [Legal, Custom], emits: plain(type0) }

steps:
  - opcodes: [G_FADD, G_FSUB, G_FMUL, G_FDIV, G_FREM, G_FMA, G_FPOW, G_FATAN2, G_FEXP, G_FEXP2, G_FEXP10, G_FLOG,
      G_FLOG2, G_FLOG10, G_FCOS, G_FSIN, G_FTAN, G_FACOS, G_FASIN, G_FATAN, G_FCOSH, G_FSINH, G_FTANH, G_FSQRT,
      G_FCEIL, G_FFLOOR, G_FRINT, G_FNEARBYINT, G_INTRINSIC_TRUNC, G_INTRINSIC_ROUND, G_INTRINSIC_ROUNDEVEN,
      G_FMINNUM, G_FMAXNUM, G_FMINIMUMNUM, G_FMAXIMUMNUM, G_FMODF]
    wellFormed: isRealFloat(type0)
    WidenScalar: [extendAndTruncate, same(newType)]
    Libcall: floatCall(type0)
  - opcodes: [G_FNEG, G_FABS, G_FMAD, G_FCANONICALIZE, G_FMINNUM_IEEE, G_FMAXNUM_IEEE, G_FMINIMUM, G_FMAXIMUM]
    wellFormed: isRealFloat(type0)
    WidenScalar: [extendAndTruncate, same(newType)]
  - opcodes: [G_FMODF, G_FSINCOS]
    Libcall: { unknown: the results come back through the stack }

  - { opcodes: G_FNEG, Lower: onSignBit(G_XOR) }
  - { opcodes: G_FABS, Lower: onSignBit(G_AND) }
  - opcodes: G_FCOPYSIGN
    wellFormed: isRealFloat(type0) && isRealFloat(type1)
    Lower:
      - onSignBit(G_AND)
      - G_OR(asInteger(type0))
      - { if: type0.elementSize > type1.elementSize, emits: "shift(G_SHL, asInteger(type0))" }
      - { if: type0.elementSize < type1.elementSize, emits: "shift(G_LSHR, asInteger(type1))" }
  - { opcodes: G_FSUB, Lower: [G_FNEG(type0), G_FADD(type0)] }
  - { opcodes: G_STRICT_FSUB, Lower: [G_FNEG(type0), G_STRICT_FADD(type0)] }
  - { opcodes: G_FMAD, Lower: [G_FMUL(type0), G_FADD(type0)] }

  - { opcodes: G_FMINNUM, Lower: quieted(G_FMINNUM_IEEE) }
  - { opcodes: G_FMAXNUM, Lower: quieted(G_FMAXNUM_IEEE) }
  - { opcodes: G_FMINIMUMNUM, Lower: quieted(G_FMINNUM) }
  - { opcodes: G_FMAXIMUMNUM, Lower: quieted(G_FMAXNUM) }
  - { opcodes: G_FMINIMUM, Lower: "extreme(G_FMINNUM_IEEE, G_FMINNUM)" }
  - { opcodes: G_FMAXIMUM, Lower: "extreme(G_FMAXNUM_IEEE, G_FMAXNUM)" }

  - { opcodes: G_FRINT, Lower: G_INTRINSIC_ROUNDEVEN(type0) }
  - opcodes: G_FFLOOR
    Lower:
      - G_INTRINSIC_TRUNC(type0)
      - compareFloats(type0)
      - G_AND(flag(type0))
      - G_SITOFP(type0, flag(type0))
      - G_FADD(type0)
  - opcodes: G_INTRINSIC_ROUND
    Lower:
      - G_INTRINSIC_TRUNC(type0)
      - G_FSUB(type0)
      - G_FABS(type0)
      - compareFloats(type0)
      - G_SELECT(type0, flag(type0))
      - G_FCOPYSIGN(type0, type0)
      - G_FADD(type0)

  - opcodes: [G_FPOWI, G_FLDEXP, G_FFREXP]
    wellFormed: isRealFloat(type0)
    WidenScalar 0: [extendAndTruncate, "same(newType, type1)"]
    WidenScalar 1: same(type0, newType)
  - opcodes: [G_FPOWI, G_FLDEXP]
    Libcall: floatCall(type0)
  - opcodes: G_FPOWI
    FewerElements 0:
      - fixedLanes
      - same(newType, type1)
      - { if: hasShortRun(type0), emits: "same(shortRun(type0), type1)" }
    Lower:
      - { if: type0.isVector, unknown: LLVM converts the scalar exponent to a vector }
      - G_SITOFP(type0, type1)
      - G_FPOW(type0)
  - opcodes: G_STRICT_FLDEXP
    WidenScalar 1: same(type0, newType)
  - opcodes: [G_FLDEXP, G_STRICT_FLDEXP]
    NarrowScalar 1: [constant(type1), G_SMIN(type1), G_SMAX(type1), "same(type0, newType)"]

  - opcodes: G_FCMP
    wellFormed: isRealFloat(type1)
    WidenScalar 0: same(newType, type1)
    WidenScalar 1: ["G_FPEXT(newType, type1)", "same(type0, newType)"]
    NarrowScalar 0: narrowed0
    # The routine gives an integer, which is compared with 0.
    Libcall:
      - floatCall(type1)
      - constant(int(32))
      - G_ICMP(type0, int(32))
