# FewerElements and MoreElements of the opcodes that treat each lane on its own.
conditions:
  # A run is a part with the new type's lane count. An uneven split leaves one shorter run.
  run(t): vector(newType.lanes, t.element)
  hasShortRun(t): t.lanes % newType.lanes > 0
  shortRun(t): vector(t.lanes % newType.lanes, t.element)

stepLists:
  fixedLanes: [fixedSize(type0), fixedSize(newType)]
  split:
    - fixedLanes
    - same(newType)
    - { if: hasShortRun(type0), emits: same(shortRun(type0)) }
  splitBoth:
    - fixedLanes
    - same(run(type0), run(type1))
    - { if: hasShortRun(type0), emits: "same(shortRun(type0), shortRun(type1))" }
  paddable(t):
    - fixedLanes
    - { if: t.isPointer, unknown: LLVM treats a single pointer as an integer }
  padding(t): [paddable(t), G_IMPLICIT_DEF(t.element)]
  padBoth(input): [padding(input), "same(run(type0), run(type1))"]
  paddedAlike:
    - { if: type0 != type1, impossible: LLVM can pad only if both types are equal }
    - padBoth(type0)

steps:
  - opcodes: [G_ADD, G_SUB, G_MUL, G_AND, G_OR, G_XOR, G_ABS, G_SMIN, G_SMAX, G_UMIN, G_UMAX, G_UADDSAT,
      G_SADDSAT, G_USUBSAT, G_SSUBSAT, G_BSWAP, G_BITREVERSE, G_FREEZE, G_FADD, G_FSUB, G_FMUL, G_FDIV, G_FMA,
      G_FNEG, G_FABS, G_FSQRT, G_FCEIL, G_FFLOOR, G_FRINT, G_FNEARBYINT, G_FCANONICALIZE, G_FMINNUM, G_FMAXNUM,
      G_FMINNUM_IEEE, G_FMAXNUM_IEEE, G_FMINIMUM, G_FMAXIMUM, G_FMINIMUMNUM, G_FMAXIMUMNUM, G_INTRINSIC_TRUNC,
      G_INTRINSIC_ROUND, G_INTRINSIC_ROUNDEVEN, G_STRICT_FADD, G_STRICT_FSUB, G_STRICT_FMUL, G_STRICT_FMA,
      G_SEXT_INREG, G_PHI]
    FewerElements: split
    MoreElements: [padding(type0), same(newType)]
  - opcodes: [G_SDIV, G_UDIV, G_SREM, G_UREM, G_SDIVREM, G_UDIVREM, G_UMULH, G_SMULH, G_FREM, G_FPOW, G_FATAN2,
      G_FEXP, G_FEXP2, G_FEXP10, G_FLOG, G_FLOG2, G_FLOG10, G_FCOS, G_FSIN, G_FTAN, G_FACOS, G_FASIN, G_FATAN,
      G_FCOSH, G_FSINH, G_FTANH, G_FMODF, G_FMAD]
    FewerElements: split
  - opcodes: G_IMPLICIT_DEF
    FewerElements: split
    MoreElements: [paddable(type0), same(newType)]

  - opcodes: [G_SHL, G_LSHR, G_ASHR, G_ROTL, G_ROTR, G_FSHL, G_FSHR, G_USHLSAT, G_SSHLSAT, G_CTLZ, G_CTTZ,
      G_CTLZ_ZERO_UNDEF, G_CTTZ_ZERO_UNDEF, G_CTPOP, G_UADDO, G_USUBO, G_SADDO, G_SSUBO, G_UADDE, G_USUBE,
      G_SADDE, G_SSUBE, G_UMULO, G_SMULO, G_ICMP, G_FCMP, G_FCOPYSIGN, G_FLDEXP, G_STRICT_FLDEXP, G_FFREXP,
      G_IS_FPCLASS, G_FPEXT, G_FPTRUNC, G_FPTOSI, G_FPTOUI, G_FPTOSI_SAT, G_FPTOUI_SAT, G_SITOFP, G_UITOFP,
      G_LROUND, G_LLROUND, G_INTRINSIC_LRINT, G_INTRINSIC_LLRINT, G_PTRTOINT, G_INTTOPTR, G_ADDRSPACE_CAST,
      G_PTR_ADD, G_ANYEXT, G_SEXT, G_ZEXT, G_TRUNC]
    FewerElements: splitBoth
  - opcodes: [G_FPEXT, G_FPTRUNC, G_FPTOSI, G_FPTOUI, G_FPTOSI_SAT, G_FPTOUI_SAT, G_SITOFP, G_UITOFP, G_ANYEXT,
      G_SEXT, G_ZEXT, G_TRUNC]
    MoreElements: padBoth(type1)
  - opcodes: [G_ICMP, G_FCMP]
    MoreElements 1: padBoth(type1)
  - opcodes: [G_SHL, G_LSHR, G_ASHR]
    MoreElements 0: [padding(type0), padBoth(type1)]
    MoreElements 1: paddedAlike
  - opcodes: [G_FSHL, G_FSHR, G_FCOPYSIGN]
    MoreElements: paddedAlike
  - opcodes: [G_CTLZ, G_CTPOP]
    MoreElements 0: paddedAlike
