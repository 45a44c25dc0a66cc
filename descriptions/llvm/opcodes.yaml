# LLVM 22's generic opcodes, which every description has unless it sets `builtinOpcodes: false`.
opcodes:
  - names: [G_ADD, G_SUB, G_MUL, G_SDIV, G_UDIV, G_SREM, G_UREM, G_AND, G_OR, G_XOR, G_ABDS, G_ABDU,
      G_UAVGFLOOR, G_UAVGCEIL, G_SAVGFLOOR, G_SAVGCEIL, G_UMULH, G_SMULH, G_UADDSAT, G_SADDSAT,
      G_USUBSAT, G_SSUBSAT, G_FADD, G_FSUB, G_FMUL, G_FDIV, G_FREM, G_FPOW, G_FMINNUM, G_FMAXNUM,
      G_FMINNUM_IEEE, G_FMAXNUM_IEEE, G_FMINIMUM, G_FMAXIMUM, G_FMINIMUMNUM, G_FMAXIMUMNUM, G_SMIN,
      G_SMAX, G_UMIN, G_UMAX, G_FATAN2, G_STRICT_FADD, G_STRICT_FSUB, G_STRICT_FMUL, G_STRICT_FDIV,
      G_STRICT_FREM]
    defs: [type0]
    uses: [type0, type0]
  - names: [G_SDIVREM, G_UDIVREM]
    defs: [type0, type0]
    uses: [type0, type0]
  - names: [G_IMPLICIT_DEF, G_READCYCLECOUNTER, G_READSTEADYCOUNTER, G_GET_FPENV, G_GET_FPMODE,
      G_GET_ROUNDING, G_STACKSAVE]
    defs: [type0]
  - names: G_PHI
    defs: [type0]
    uses: [other...]
  - names: [G_FRAME_INDEX, G_GLOBAL_VALUE, G_CONSTANT_POOL, G_CONSTANT, G_FCONSTANT, G_VSCALE, G_STEP_VECTOR,
      G_BLOCK_ADDR, G_JUMP_TABLE, G_READ_REGISTER]
    defs: [type0]
    uses: [other]
  - names: G_PTRAUTH_GLOBAL_VALUE
    defs: [type0]
    uses: [other, other, type1, other]
  - names: [G_EXTRACT, G_EXTRACT_SUBVECTOR]
    defs: [type0]
    uses: [type1, imm]
  - names: G_UNMERGE_VALUES
    defs: [type0...]
    uses: [type1]
  - names: [G_INSERT, G_INSERT_SUBVECTOR]
    defs: [type0]
    uses: [type0, type1, imm]
  - names: [G_MERGE_VALUES, G_BUILD_VECTOR, G_BUILD_VECTOR_TRUNC, G_CONCAT_VECTORS]
    defs: [type0]
    uses: [type1...]
  - names: [G_PTRTOINT, G_INTTOPTR, G_BITCAST, G_INTRINSIC_LRINT, G_INTRINSIC_LLRINT, G_ANYEXT, G_TRUNC,
      G_TRUNC_SSAT_S, G_TRUNC_SSAT_U, G_TRUNC_USAT_U, G_SEXT, G_ZEXT, G_FPEXT, G_FPTRUNC, G_FPTOSI,
      G_FPTOUI, G_SITOFP, G_UITOFP, G_FPTOSI_SAT, G_FPTOUI_SAT, G_LROUND, G_LLROUND, G_SPLAT_VECTOR,
      G_CTTZ, G_CTTZ_ZERO_UNDEF, G_CTLZ, G_CTLZ_ZERO_UNDEF, G_CTPOP, G_ADDRSPACE_CAST, G_VECREDUCE_FADD,
      G_VECREDUCE_FMUL, G_VECREDUCE_FMAX, G_VECREDUCE_FMIN, G_VECREDUCE_FMAXIMUM, G_VECREDUCE_FMINIMUM,
      G_VECREDUCE_ADD, G_VECREDUCE_MUL, G_VECREDUCE_AND, G_VECREDUCE_OR, G_VECREDUCE_XOR,
      G_VECREDUCE_SMAX, G_VECREDUCE_SMIN, G_VECREDUCE_UMAX, G_VECREDUCE_UMIN]
    defs: [type0]
    uses: [type1]
  - names: [G_FREEZE, G_CONSTANT_FOLD_BARRIER, G_INTRINSIC_TRUNC, G_INTRINSIC_ROUND, G_INTRINSIC_ROUNDEVEN,
      G_FEXP, G_FEXP2, G_FEXP10, G_FLOG, G_FLOG2, G_FLOG10, G_FNEG, G_FABS, G_FCANONICALIZE, G_ABS,
      G_BSWAP, G_BITREVERSE, G_FCEIL, G_FCOS, G_FSIN, G_FTAN, G_FACOS, G_FASIN, G_FATAN, G_FCOSH,
      G_FSINH, G_FTANH, G_FSQRT, G_FFLOOR, G_FRINT, G_FNEARBYINT, G_STRICT_FSQRT]
    defs: [type0]
    uses: [type0]
  - names: [G_INTRINSIC_FPTRUNC_ROUND, G_IS_FPCLASS, G_DYN_STACKALLOC]
    defs: [type0]
    uses: [type1, other]
  - names: [G_LOAD, G_SEXTLOAD, G_ZEXTLOAD]
    defs: [type0]
    uses: [type1]
    memory: true
  - names: [G_INDEXED_LOAD, G_INDEXED_SEXTLOAD, G_INDEXED_ZEXTLOAD]
    defs: [type0, type1]
    uses: [type1, type2, other]
    memory: true
  - names: G_STORE
    uses: [type0, type1]
    memory: true
  - names: G_INDEXED_STORE
    defs: [type0]
    uses: [type1, type0, type2, other]
    memory: true
  - names: G_ATOMIC_CMPXCHG_WITH_SUCCESS
    defs: [type0, type1]
    uses: [type2, type0, type0]
    memory: true
  - names: G_ATOMIC_CMPXCHG
    defs: [type0]
    uses: [type1, type0, type0]
    memory: true
  - names: [G_ATOMICRMW_XCHG, G_ATOMICRMW_ADD, G_ATOMICRMW_SUB, G_ATOMICRMW_AND, G_ATOMICRMW_NAND,
      G_ATOMICRMW_OR, G_ATOMICRMW_XOR, G_ATOMICRMW_MAX, G_ATOMICRMW_MIN, G_ATOMICRMW_UMAX,
      G_ATOMICRMW_UMIN, G_ATOMICRMW_FADD, G_ATOMICRMW_FSUB, G_ATOMICRMW_FMAX, G_ATOMICRMW_FMIN,
      G_ATOMICRMW_FMAXIMUM, G_ATOMICRMW_FMINIMUM, G_ATOMICRMW_UINC_WRAP, G_ATOMICRMW_UDEC_WRAP,
      G_ATOMICRMW_USUB_COND, G_ATOMICRMW_USUB_SAT]
    defs: [type0]
    uses: [type1, type0]
    memory: true
  - names: G_FENCE
    uses: [other, other]
  - names: G_PREFETCH
    uses: [type0, other, other, other]
    memory: optional
  - names: G_BRCOND
    uses: [type0, other]
  - names: [G_BRINDIRECT, G_SET_FPENV, G_SET_FPMODE, G_SET_ROUNDING, G_STACKRESTORE]
    uses: [type0]
  - names: [G_INVOKE_REGION_START, G_RESET_FPENV, G_RESET_FPMODE, G_DEBUGTRAP]
  - names: [G_INTRINSIC, G_INTRINSIC_CONVERGENT]
    uses: [other, other...]
  - names: [G_INTRINSIC_W_SIDE_EFFECTS, G_INTRINSIC_CONVERGENT_W_SIDE_EFFECTS]
    uses: [other, other...]
    memory: optional
  - names: G_VASTART
    uses: [type0]
    memory: true
  - names: G_VAARG
    defs: [type0]
    uses: [type1, other]
    memory: optional
  - names: G_SEXT_INREG
    defs: [type0]
    uses: [type0, imm]
  - names: [G_SHL, G_LSHR, G_ASHR, G_ROTR, G_ROTL, G_USHLSAT, G_SSHLSAT, G_FPOWI, G_FLDEXP, G_FCOPYSIGN,
      G_PTR_ADD, G_PTRMASK, G_STRICT_FLDEXP]
    defs: [type0]
    uses: [type0, type1]
  - names: [G_FSHL, G_FSHR]
    defs: [type0]
    uses: [type0, type0, type1]
  - names: [G_ICMP, G_FCMP]
    defs: [type0]
    uses: [other, type1, type1]
  - names: [G_SCMP, G_UCMP]
    defs: [type0]
    uses: [type1, type1]
  - names: G_SELECT
    defs: [type0]
    uses: [type1, type0, type0]
  - names: [G_UADDO, G_USUBO, G_SADDO, G_SSUBO, G_UMULO, G_SMULO]
    defs: [type0, type1]
    uses: [type0, type0]
  - names: [G_UADDE, G_USUBE, G_SADDE, G_SSUBE]
    defs: [type0, type1]
    uses: [type0, type0, type1]
  - names: [G_SMULFIX, G_UMULFIX, G_SMULFIXSAT, G_UMULFIXSAT, G_SDIVFIX, G_UDIVFIX, G_SDIVFIXSAT,
      G_UDIVFIXSAT]
    defs: [type0]
    uses: [type0, type0, imm]
  - names: [G_FMA, G_FMAD, G_STRICT_FMA]
    defs: [type0]
    uses: [type0, type0, type0]
  - names: [G_FMODF, G_FSINCOS]
    defs: [type0, type0]
    uses: [type0]
  - names: G_FFREXP
    defs: [type0, type1]
    uses: [type0]
  - names: [G_BR, G_UBSANTRAP]
    uses: [other]
  - names: G_BRJT
    uses: [type0, other, type1]
  - names: G_INSERT_VECTOR_ELT
    defs: [type0]
    uses: [type0, type1, type2]
  - names: [G_EXTRACT_VECTOR_ELT, G_VECREDUCE_SEQ_FADD, G_VECREDUCE_SEQ_FMUL]
    defs: [type0]
    uses: [type1, type2]
  - names: G_SHUFFLE_VECTOR
    defs: [type0]
    uses: [type1, type1, other]
  - names: G_VECTOR_COMPRESS
    defs: [type0]
    uses: [type0, type1, type0]
  - names: G_WRITE_REGISTER
    uses: [other, type0]
  - names: [G_MEMCPY, G_MEMMOVE, G_MEMSET]
    uses: [type0, type1, type2, imm]
    memory: true
  - names: G_MEMCPY_INLINE
    uses: [type0, type1, type2]
    memory: true
  - names: G_BZERO
    uses: [type0, type1, imm]
    memory: true
  - names: G_TRAP
    memory: optional
  - names: [G_SBFX, G_UBFX]
    defs: [type0]
    uses: [type0, type1, type1]
