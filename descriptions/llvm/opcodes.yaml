# LLVM 22's generic opcodes, which every description has unless it sets `builtinOpcodes: false`.

# Conditions that the `wellFormed` keys below share. An sN may hold either an integer or a float.
conditions:
  pointers(t): t.addressSpace >= 0
  integers(t): t.addressSpace < 0 && !t.isFloat
  floats(t): t.addressSpace < 0 && !t.isInteger
  oneInteger(t): t.isScalar && !t.isFloat
  sameLanes(a, b): withElement(a, s1) == withElement(b, s1)
  lanewise: sameLanes(type0, type1)
  ofIntegers: lanewise && integers(type0) && integers(type1)
  ofFloats: lanewise && floats(type0) && floats(type1)
  scaleAlike(a, b): a.isScalableVector == b.isScalableVector
  sameSize(a, b): a.size == b.size && scaleAlike(a, b)
  isPartOf(part, whole): part.size < whole.size && scaleAlike(part, whole)
  isEqualPartOf(part, whole): isPartOf(part, whole) && whole.size % part.size == 0
  isElementOf(part, whole): whole.isVector && part == whole.element
  isSubvectorOf(part, whole): >-
    part.isVector && whole.isVector && part.element == whole.element && part.lanes <= whole.lanes
    && (whole.isScalableVector || part.isFixedVector)
  accesses(t): >-
    mem.align >= 8 && sameLanes(t, mem.type)
    && (mem.type == t || !pointers(mem.type) && mem.type.elementSize <= t.elementSize)
    && (!pointers(t) || mem.type.elementSize == t.elementSize)
  isLoad: mem.ordering != release && mem.ordering != acq_rel
  isStore: mem.ordering != acquire && mem.ordering != acq_rel
  extendsTo(t): integers(t) && accesses(t) && isLoad && mem.type.elementSize < t.elementSize
  updates(t): accesses(t) && atLeast(mem.ordering, monotonic)
  isPlainAccess: mem.type.isScalar && mem.align >= 8 && mem.ordering == not_atomic

opcodes:
  - names: [G_ADD, G_SUB, G_MUL, G_SDIV, G_UDIV, G_SREM, G_UREM, G_AND, G_OR, G_XOR, G_ABDS, G_ABDU,
      G_UAVGFLOOR, G_UAVGCEIL, G_SAVGFLOOR, G_SAVGCEIL, G_UMULH, G_SMULH, G_UADDSAT, G_SADDSAT, G_USUBSAT,
      G_SSUBSAT, G_SMIN, G_SMAX, G_UMIN, G_UMAX]
    defs: [type0]
    uses: [type0, type0]
    wellFormed: integers(type0)
  - names: [G_FADD, G_FSUB, G_FMUL, G_FDIV, G_FREM, G_FPOW, G_FMINNUM, G_FMAXNUM, G_FMINNUM_IEEE,
      G_FMAXNUM_IEEE, G_FMINIMUM, G_FMAXIMUM, G_FMINIMUMNUM, G_FMAXIMUMNUM, G_FATAN2, G_STRICT_FADD,
      G_STRICT_FSUB, G_STRICT_FMUL, G_STRICT_FDIV, G_STRICT_FREM]
    defs: [type0]
    uses: [type0, type0]
    wellFormed: floats(type0)
  - names: [G_SDIVREM, G_UDIVREM]
    defs: [type0, type0]
    uses: [type0, type0]
    wellFormed: integers(type0)
  - names: G_IMPLICIT_DEF
    defs: [type0]
  - names: [G_READCYCLECOUNTER, G_READSTEADYCOUNTER, G_GET_FPENV, G_GET_FPMODE, G_GET_ROUNDING]
    defs: [type0]
    wellFormed: oneInteger(type0)
  - names: G_STACKSAVE
    defs: [type0]
    wellFormed: type0.isPointer
  - names: G_PHI
    defs: [type0]
    uses: [other...]
  - names: [G_FRAME_INDEX, G_GLOBAL_VALUE, G_CONSTANT_POOL, G_BLOCK_ADDR, G_JUMP_TABLE]
    defs: [type0]
    uses: [other]
    wellFormed: type0.isPointer
  - names: G_CONSTANT
    defs: [type0]
    uses: [other]
    wellFormed: "!type0.isVector && !type0.isFloat"
  - names: G_FCONSTANT
    defs: [type0]
    uses: [other]
    wellFormed: type0.isScalar && floats(type0)
  - names: G_VSCALE
    defs: [type0]
    uses: [other]
    wellFormed: oneInteger(type0)
  - names: G_STEP_VECTOR
    defs: [type0]
    uses: [other]
    wellFormed: type0.isScalableVector && integers(type0)
  - names: G_READ_REGISTER
    defs: [type0]
    uses: [other]
  - names: G_PTRAUTH_GLOBAL_VALUE
    defs: [type0]
    uses: [other, other, type1, other]
    wellFormed: type0.isPointer && !type1.isVector
  - names: G_EXTRACT
    defs: [type0]
    uses: [type1, imm]
    wellFormed: isPartOf(type0, type1)
  - names: G_EXTRACT_SUBVECTOR
    defs: [type0]
    uses: [type1, imm]
    wellFormed: isSubvectorOf(type0, type1)
  - names: G_UNMERGE_VALUES
    defs: [type0...]
    uses: [type1]
    wellFormed: isEqualPartOf(type0, type1) && (!type0.isVector || isSubvectorOf(type0, type1))
  - names: G_INSERT
    defs: [type0]
    uses: [type0, type1, imm]
    wellFormed: isPartOf(type1, type0)
  - names: G_INSERT_SUBVECTOR
    defs: [type0]
    uses: [type0, type1, imm]
    wellFormed: isSubvectorOf(type1, type0)
  - names: G_MERGE_VALUES
    defs: [type0]
    uses: [type1...]
    wellFormed: type0.isScalar && type1.isScalar && isEqualPartOf(type1, type0)
  - names: G_BUILD_VECTOR
    defs: [type0]
    uses: [type1...]
    wellFormed: type0.isFixedVector && type1 == type0.element
    alsoWidens: { type0: type1 }
  - names: G_BUILD_VECTOR_TRUNC
    defs: [type0]
    uses: [type1...]
    wellFormed: type0.isFixedVector && integers(type0) && oneInteger(type1) && type1.size > type0.elementSize
  - names: G_CONCAT_VECTORS
    defs: [type0]
    uses: [type1...]
    wellFormed: isSubvectorOf(type1, type0) && isEqualPartOf(type1, type0)
    endsAfter: [Bitcast] # each source becomes one lane of a G_BUILD_VECTOR
  - names: G_PTRTOINT
    defs: [type0]
    uses: [type1]
    wellFormed: lanewise && integers(type0) && pointers(type1)
    sameLanes: [0, 1]
  - names: G_INTTOPTR
    defs: [type0]
    uses: [type1]
    wellFormed: lanewise && pointers(type0) && integers(type1)
    sameLanes: [0, 1]
  - names: G_BITCAST
    defs: [type0]
    uses: [type1]
    wellFormed: type0 != type1 && sameSize(type0, type1) && type0.isPointer == type1.isPointer
  - names: [G_INTRINSIC_LRINT, G_INTRINSIC_LLRINT, G_FPTOSI, G_FPTOUI, G_FPTOSI_SAT, G_FPTOUI_SAT, G_LROUND,
      G_LLROUND]
    defs: [type0]
    uses: [type1]
    wellFormed: lanewise && integers(type0) && floats(type1)
    sameLanes: [0, 1]
  - names: [G_ANYEXT, G_SEXT, G_ZEXT]
    defs: [type0]
    uses: [type1]
    wellFormed: ofIntegers && type0.elementSize > type1.elementSize
    sameLanes: [0, 1]
  - names: [G_TRUNC, G_TRUNC_SSAT_S, G_TRUNC_SSAT_U, G_TRUNC_USAT_U]
    defs: [type0]
    uses: [type1]
    wellFormed: ofIntegers && type0.elementSize < type1.elementSize
    sameLanes: [0, 1]
  - names: G_FPEXT
    defs: [type0]
    uses: [type1]
    wellFormed: ofFloats && type0.elementSize > type1.elementSize
    sameLanes: [0, 1]
  - names: G_FPTRUNC
    defs: [type0]
    uses: [type1]
    wellFormed: ofFloats && type0.elementSize < type1.elementSize
    sameLanes: [0, 1]
  - names: [G_SITOFP, G_UITOFP]
    defs: [type0]
    uses: [type1]
    wellFormed: lanewise && floats(type0) && integers(type1)
    sameLanes: [0, 1]
  - names: G_SPLAT_VECTOR
    defs: [type0]
    uses: [type1]
    wellFormed: type0.isScalableVector && !type1.isVector && type1.size >= type0.elementSize
  - names: [G_CTTZ, G_CTTZ_ZERO_UNDEF, G_CTLZ, G_CTLZ_ZERO_UNDEF, G_CTPOP]
    defs: [type0]
    uses: [type1]
    wellFormed: ofIntegers
    alsoWidens: { type1: type0 }
    sameLanes: [0, 1]
  - names: G_ADDRSPACE_CAST
    defs: [type0]
    uses: [type1]
    wellFormed: lanewise && pointers(type0) && pointers(type1) && type0.addressSpace != type1.addressSpace
    sameLanes: [0, 1]
  - names: [G_VECREDUCE_FADD, G_VECREDUCE_FMUL, G_VECREDUCE_FMAX, G_VECREDUCE_FMIN, G_VECREDUCE_FMAXIMUM,
      G_VECREDUCE_FMINIMUM]
    defs: [type0]
    uses: [type1]
    wellFormed: floats(type0) && isElementOf(type0, type1)
    alsoWidens: { type0: type1 }
  - names: [G_VECREDUCE_ADD, G_VECREDUCE_MUL, G_VECREDUCE_AND, G_VECREDUCE_OR, G_VECREDUCE_XOR,
      G_VECREDUCE_SMAX, G_VECREDUCE_SMIN, G_VECREDUCE_UMAX, G_VECREDUCE_UMIN]
    defs: [type0]
    uses: [type1]
    wellFormed: oneInteger(type0) && type1.isVector && integers(type1) && type0.size >= type1.elementSize
    alsoWidens: { type1: type0 }
  - names: [G_FREEZE, G_CONSTANT_FOLD_BARRIER]
    defs: [type0]
    uses: [type0]
  - names: [G_INTRINSIC_TRUNC, G_INTRINSIC_ROUND, G_INTRINSIC_ROUNDEVEN, G_FEXP, G_FEXP2, G_FEXP10, G_FLOG,
      G_FLOG2, G_FLOG10, G_FNEG, G_FABS, G_FCANONICALIZE, G_FCEIL, G_FCOS, G_FSIN, G_FTAN, G_FACOS, G_FASIN,
      G_FATAN, G_FCOSH, G_FSINH, G_FTANH, G_FSQRT, G_FFLOOR, G_FRINT, G_FNEARBYINT, G_STRICT_FSQRT]
    defs: [type0]
    uses: [type0]
    wellFormed: floats(type0)
  - names: [G_ABS, G_BSWAP, G_BITREVERSE]
    defs: [type0]
    uses: [type0]
    wellFormed: integers(type0)
  - names: G_INTRINSIC_FPTRUNC_ROUND
    defs: [type0]
    uses: [type1, other]
    wellFormed: ofFloats && type0.elementSize < type1.elementSize
    sameLanes: [0, 1]
  - names: G_IS_FPCLASS
    defs: [type0]
    uses: [type1, other]
    wellFormed: lanewise && integers(type0) && floats(type1)
    sameLanes: [0, 1]
  - names: G_DYN_STACKALLOC
    defs: [type0]
    uses: [type1, other]
    wellFormed: type0.isPointer && oneInteger(type1)
  - names: G_LOAD
    defs: [type0]
    uses: [type1]
    memory: true
    wellFormed: type1.isPointer && accesses(type0) && isLoad
  - names: [G_SEXTLOAD, G_ZEXTLOAD]
    defs: [type0]
    uses: [type1]
    memory: true
    wellFormed: type1.isPointer && extendsTo(type0)
  - names: G_INDEXED_LOAD
    defs: [type0, type1]
    uses: [type1, type2, other]
    memory: true
    wellFormed: type1.isPointer && oneInteger(type2) && accesses(type0) && isLoad
  - names: [G_INDEXED_SEXTLOAD, G_INDEXED_ZEXTLOAD]
    defs: [type0, type1]
    uses: [type1, type2, other]
    memory: true
    wellFormed: type1.isPointer && oneInteger(type2) && extendsTo(type0)
  - names: G_STORE
    uses: [type0, type1]
    memory: true
    wellFormed: type1.isPointer && accesses(type0) && isStore
  - names: G_INDEXED_STORE
    defs: [type0]
    uses: [type1, type0, type2, other]
    memory: true
    wellFormed: type0.isPointer && oneInteger(type2) && accesses(type1) && isStore
  - names: G_ATOMIC_CMPXCHG_WITH_SUCCESS
    defs: [type0, type1]
    uses: [type2, type0, type0]
    memory: true
    wellFormed: "!type0.isVector && !type0.isFloat && oneInteger(type1) && type2.isPointer && updates(type0)"
  - names: G_ATOMIC_CMPXCHG
    defs: [type0]
    uses: [type1, type0, type0]
    memory: true
    wellFormed: "!type0.isVector && !type0.isFloat && type1.isPointer && updates(type0)"
  - names: G_ATOMICRMW_XCHG
    defs: [type0]
    uses: [type1, type0]
    memory: true
    wellFormed: "!type0.isVector && type1.isPointer && updates(type0)"
  - names: [G_ATOMICRMW_ADD, G_ATOMICRMW_SUB, G_ATOMICRMW_AND, G_ATOMICRMW_NAND, G_ATOMICRMW_OR,
      G_ATOMICRMW_XOR, G_ATOMICRMW_MAX, G_ATOMICRMW_MIN, G_ATOMICRMW_UMAX, G_ATOMICRMW_UMIN,
      G_ATOMICRMW_UINC_WRAP, G_ATOMICRMW_UDEC_WRAP, G_ATOMICRMW_USUB_COND, G_ATOMICRMW_USUB_SAT]
    defs: [type0]
    uses: [type1, type0]
    memory: true
    wellFormed: oneInteger(type0) && type1.isPointer && updates(type0)
  - names: [G_ATOMICRMW_FADD, G_ATOMICRMW_FSUB, G_ATOMICRMW_FMAX, G_ATOMICRMW_FMIN, G_ATOMICRMW_FMAXIMUM,
      G_ATOMICRMW_FMINIMUM]
    defs: [type0]
    uses: [type1, type0]
    memory: true
    wellFormed: floats(type0) && !type0.isScalableVector && type1.isPointer && updates(type0)
  - names: G_FENCE
    uses: [other, other]
  - names: G_PREFETCH
    uses: [type0, other, other, other]
    memory: optional
    wellFormed: type0.isPointer
  - names: G_BRCOND
    uses: [type0, other]
    wellFormed: oneInteger(type0)
  - names: [G_BRINDIRECT, G_STACKRESTORE]
    uses: [type0]
    wellFormed: type0.isPointer
  - names: [G_SET_FPENV, G_SET_FPMODE, G_SET_ROUNDING]
    uses: [type0]
    wellFormed: oneInteger(type0)
  - names: [G_INVOKE_REGION_START, G_RESET_FPENV, G_RESET_FPMODE, G_DEBUGTRAP]
  - names: [G_INTRINSIC, G_INTRINSIC_CONVERGENT]
    uses: [other, other...]
  - names: [G_INTRINSIC_W_SIDE_EFFECTS, G_INTRINSIC_CONVERGENT_W_SIDE_EFFECTS]
    uses: [other, other...]
    memory: optional
  - names: G_VASTART
    uses: [type0]
    memory: true
    wellFormed: type0.isPointer && isPlainAccess
  - names: G_VAARG
    defs: [type0]
    uses: [type1, other]
    memory: optional
    wellFormed: type1.isPointer
  - names: G_SEXT_INREG
    defs: [type0]
    uses: [type0, imm]
    wellFormed: integers(type0)
  - names: [G_SHL, G_LSHR, G_ASHR, G_ROTR, G_ROTL]
    defs: [type0]
    uses: [type0, type1]
    wellFormed: ofIntegers
    sameLanes: [0, 1]
  - names: [G_USHLSAT, G_SSHLSAT]
    defs: [type0]
    uses: [type0, type1]
    wellFormed: ofIntegers
    sameLanes: [0, 1]
    alsoWidens: { type0: type1, type1: type0 }
  - names: G_FPOWI
    defs: [type0]
    uses: [type0, type1]
    wellFormed: floats(type0) && oneInteger(type1)
  - names: [G_FLDEXP, G_STRICT_FLDEXP]
    defs: [type0]
    uses: [type0, type1]
    wellFormed: lanewise && floats(type0) && integers(type1)
    sameLanes: [0, 1]
  - names: G_FCOPYSIGN
    defs: [type0]
    uses: [type0, type1]
    wellFormed: ofFloats
    sameLanes: [0, 1]
  - names: [G_PTR_ADD, G_PTRMASK]
    defs: [type0]
    uses: [type0, type1]
    wellFormed: lanewise && pointers(type0) && integers(type1)
    sameLanes: [0, 1]
  - names: [G_FSHL, G_FSHR]
    defs: [type0]
    uses: [type0, type0, type1]
    wellFormed: ofIntegers
    sameLanes: [0, 1]
  - names: G_ICMP
    defs: [type0]
    uses: [other, type1, type1]
    wellFormed: lanewise && integers(type0) && !type1.isFloat
    sameLanes: [0, 1]
  - names: G_FCMP
    defs: [type0]
    uses: [other, type1, type1]
    wellFormed: lanewise && integers(type0) && floats(type1)
    sameLanes: [0, 1]
  - names: [G_SCMP, G_UCMP]
    defs: [type0]
    uses: [type1, type1]
    wellFormed: ofIntegers && type0.elementSize > 1
    sameLanes: [0, 1]
  - names: G_SELECT
    defs: [type0]
    uses: [type1, type0, type0]
    wellFormed: integers(type1) && (lanewise || !type1.isVector)
    sameLanes: [0, 1]
  - names: [G_UADDO, G_USUBO, G_SADDO, G_SSUBO, G_UMULO, G_SMULO]
    defs: [type0, type1]
    uses: [type0, type0]
    wellFormed: ofIntegers
    sameLanes: [0, 1]
  - names: [G_UADDE, G_USUBE, G_SADDE, G_SSUBE]
    defs: [type0, type1]
    uses: [type0, type0, type1]
    wellFormed: ofIntegers
    sameLanes: [0, 1]
  - names: [G_SMULFIX, G_UMULFIX, G_SMULFIXSAT, G_UMULFIXSAT, G_SDIVFIX, G_UDIVFIX, G_SDIVFIXSAT,
      G_UDIVFIXSAT]
    defs: [type0]
    uses: [type0, type0, imm]
    wellFormed: integers(type0)
  - names: [G_FMA, G_FMAD, G_STRICT_FMA]
    defs: [type0]
    uses: [type0, type0, type0]
    wellFormed: floats(type0)
  - names: [G_FMODF, G_FSINCOS]
    defs: [type0, type0]
    uses: [type0]
    wellFormed: floats(type0)
  - names: G_FFREXP
    defs: [type0, type1]
    uses: [type0]
    wellFormed: lanewise && floats(type0) && integers(type1)
    sameLanes: [0, 1]
  - names: [G_BR, G_UBSANTRAP]
    uses: [other]
  - names: G_BRJT
    uses: [type0, other, type1]
    wellFormed: type0.isPointer && oneInteger(type1)
  - names: G_INSERT_VECTOR_ELT
    defs: [type0]
    uses: [type0, type1, type2]
    wellFormed: isElementOf(type1, type0) && oneInteger(type2)
    alsoWidens: { type0: type1, type1: type0 }
  - names: G_EXTRACT_VECTOR_ELT
    defs: [type0]
    uses: [type1, type2]
    wellFormed: isElementOf(type0, type1) && oneInteger(type2)
    alsoWidens: { type0: type1 }
  - names: [G_VECREDUCE_SEQ_FADD, G_VECREDUCE_SEQ_FMUL]
    defs: [type0]
    uses: [type1, type2]
    wellFormed: floats(type0) && type1 == type0 && isElementOf(type0, type2)
  - names: G_SHUFFLE_VECTOR
    defs: [type0]
    uses: [type1, type1, other]
    wellFormed: type0.isVector && type1.isVector && type0.element == type1.element && scaleAlike(type0, type1)
    sameLanes: [0, 1]
  - names: G_VECTOR_COMPRESS
    defs: [type0]
    uses: [type0, type1, type0]
    wellFormed: type0.isVector && lanewise && integers(type1)
    sameLanes: [0, 1]
  - names: G_WRITE_REGISTER
    uses: [other, type0]
  - names: [G_MEMCPY, G_MEMMOVE]
    uses: [type0, type1, type2, imm]
    memory: true
    wellFormed: type0.isPointer && type1.isPointer && oneInteger(type2) && isPlainAccess
  - names: G_MEMSET
    uses: [type0, type1, type2, imm]
    memory: true
    wellFormed: type0.isPointer && oneInteger(type1) && oneInteger(type2) && isPlainAccess
  - names: G_MEMCPY_INLINE
    uses: [type0, type1, type2]
    memory: true
    wellFormed: type0.isPointer && type1.isPointer && oneInteger(type2) && isPlainAccess
  - names: G_BZERO
    uses: [type0, type1, imm]
    memory: true
    wellFormed: type0.isPointer && oneInteger(type1) && isPlainAccess
  - names: G_TRAP
    memory: optional
  - names: [G_SBFX, G_UBFX]
    defs: [type0]
    uses: [type0, type1, type1]
    wellFormed: oneInteger(type0) && oneInteger(type1)
