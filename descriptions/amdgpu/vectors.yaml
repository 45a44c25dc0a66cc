# Building vectors, and inserting and extracting their lanes.
legalize:
  - opcodes: G_BUILD_VECTOR
    mustHandle: type0.element in [s16, words]
    rules:
      - legalFor: [[dwordVectors, s32], [qwordVectors, s64]]
      - clampNumElements: [0, v16s32, v32s32]
      - clampNumElements: [0, v2s64, v16s64]
      - clampMaxNumElements: [0, s16, 2]
      - use: padToRegisterClass(type0)
      - minScalarOrElt: [0, s16]
      - minScalar: [1, s16]
      - legalIf: fitsRegisters(type0)

  - opcodes: G_BUILD_VECTOR_TRUNC
    rules:
      - legalFor: [v2s16] # S_PACK_LL_B32_B16
        allow: { code: unconstrained-type-index, reason: LLVM does not look at the sources }
      - lower

  - opcodes: G_CONCAT_VECTORS
    mustHandle: type0.element == s32 && type1.size <= widestRun
    rules:
      - legalIf: fitsRegisters(type0) && fitsRegisters(type1)
      - clampMaxNumElements: [0, s32, 32]
      - clampMaxNumElements: [1, s16, 2]
      - clampMaxNumElements: [0, s16, 64]

  - opcodes: G_SHUFFLE_VECTOR
    rules: [lower]

  - opcodes: G_EXTRACT_VECTOR_ELT
    mustHandle: "true"
    rules:
      - use: laneAccess(type1, type0)

  - opcodes: G_INSERT_VECTOR_ELT
    mustHandle: "true"
    rules:
      - use: laneAccess(type0, type1)

  - opcodes: [G_VECREDUCE_ADD, G_VECREDUCE_MUL, G_VECREDUCE_AND, G_VECREDUCE_OR, G_VECREDUCE_XOR,
      G_VECREDUCE_SMIN, G_VECREDUCE_SMAX, G_VECREDUCE_UMIN, G_VECREDUCE_UMAX,
      G_VECREDUCE_FMUL, G_VECREDUCE_FMIN, G_VECREDUCE_FMAX, G_VECREDUCE_FMINIMUM, G_VECREDUCE_FMAXIMUM]
    mustHandle: "true"
    rules:
      - scalarize: 1
      - lower

conditions:
  isIndexable(t): t.size % 32 == 0 && t.size <= widestRun && hasRegisterClass(t.size)
  asParts(t, lane): "lane.size % 64 == 0 ? vector(t.size / 64, s64) : vector(t.size / 32, s32)"

ruleLists:
  # The hardware can index one register, or one pair, within a sequence of consecutive registers.
  laneAccess(whole, lane):
    - customIf: lane.isPointer && lane.size > 64
    - customIf: lane.size in [32, 64] && isIndexable(whole) && type2.size == 32
    - bitcastIf: [whole.size % 32 == 0 && whole.elementSize < 32, whole, asDwords(whole)]
    - bitcastIf: [whole.size % 32 == 0 && whole.elementSize > 64, whole, "asParts(whole, lane)"]
    - clampScalar: [lane, s32, s64]
    - clampScalar: [2, s32, s32]
    - clampMaxNumElements: [whole, s32, 32]
    - use: padToRegisterClass(whole)
    - lower # goes through a stack slot
