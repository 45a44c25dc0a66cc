# Extensions, truncations and conversions.
legalize:
  - opcodes: [G_ANYEXT, G_SEXT, G_ZEXT]
    mustHandle: type0.element in words && type1.element in [s1, s16, s32]
    rules:
      - legalFor: [[[s16, words], s1], [words, s16], [s64, s32]]
      - scalarize: 0
      - clampScalar: [0, s32, s64]
      - widenScalarToNextPow2: [1, 32]

  - opcodes: G_TRUNC
    mustHandle: "true"
    rules:
      - legalIf: type0.isScalar || type0 == v2s16 && type1 == v2s32
      - clampMaxNumElements: [0, s16, 2]
      - scalarizeIf: ["type0.element == s16 || type0.elementSize >= 32", 0]
      - alwaysLegal # LLVM cannot split other vectors yet, so it relies on a later extension to fold them away

  - opcodes: G_FPEXT
    mustHandle: holdsFloats(type0) && holdsFloats(type1)
    rules:
      - legalFor: [[s32, s16], [s64, s32]]
      - narrowScalarFor: [[[s64, s16]], 0, s32] # converts to a 32-bit float first
      - scalarize: 0

  - opcodes: G_FPTRUNC
    mustHandle: "true"
    rules:
      - legalFor: [[s16, s32], [s32, s64]]
      - use: lowerEachLane

  - opcodes: G_INTRINSIC_FPTRUNC_ROUND
    rules:
      - legalFor: [s16, s32]
        allow: { code: unconstrained-type-index, reason: LLVM does not look at the source }
      - use: lowerEachLane

  - opcodes: [G_SITOFP, G_UITOFP]
    mustHandle: type0.element in words
    rules:
      - legalFor: [[floats, s32], [s16, s16]]
      - lowerIf: type1 == s1
      - customFor: [[words, s64]]
      - clampScalar: [1, s32, s64]
      - minScalar: [0, s32]
      - scalarize: 0
      - widenScalarToNextPow2: 1

  - opcodes: [G_FPTOSI, G_FPTOUI]
    mustHandle: "true"
    rules:
      - legalFor: [[s32, floats], [s16, s16]]
      - customFor: [[s64, words]]
      - narrowScalarFor: [[[s64, s16]], 0, s32] # every finite half-precision value fits in 32 bits
      - minScalar: [0, s32]
      - widenScalarToNextPow2: [0, 32]
      - use: lowerEachLane

  - opcodes: [G_LROUND, G_LLROUND, G_INTRINSIC_LRINT, G_INTRINSIC_LLRINT]
    mustHandle: "true"
    rules:
      - clampScalar: [0, s16, s64]
      - use: lowerEachLane

  - opcodes: G_INTTOPTR
    mustHandle: "true"
    rules:
      - use: pointerCast(type0, type1)

  - opcodes: G_PTRTOINT
    mustHandle: "true"
    rules:
      - use: pointerCast(type1, type0)

  # Local and private memory are windows within the flat address space, and have a different null pointer.
  - opcodes: G_ADDRSPACE_CAST
    mustHandle: "true"
    rules:
      - scalarize: 0
      - custom

  - opcodes: G_BITCAST
    mustHandle: "true"
    rules:
      - legalIf: isSelectable(type0) && isSelectable(type1)
      - lower

ruleLists:
  pointerCast(pointer, number):
    - scalarize: 0
    - legalIf: number.size == pointer.size
    - clampScalar: [number, scalar(pointer.size), scalar(pointer.size)]
