# Loads, stores, atomics and block operations.
conditions:
  isAtomic: mem.ordering != not_atomic

legalize:
  - opcodes: G_LOAD
    mustHandle: isValue(type0) && mem.type == type0 && type1 == p0
    rules:
      - use: plainAccess
      - legalForTypesWithMemDesc: [[s32, p0, [s8, s16], 8], [s64, p0, s32, 8]]
      - widenScalarToNextPow2: [0, 8]
      - use: splitTo(128, type0, hasMachineOrPointerLanes(type0))
      - lowerIfMemSizeNotByteSizePow2
      - clampScalar: [0, s8, s64]
      - maxScalarIf: [type0 != mem.type, 0, s32]
      - use: otherVectorAccess

  - opcodes: G_STORE
    mustHandle: type1 == p0
    rules:
      - minScalarIf: ["atLeast(mem.ordering, release)", 0, s32] # STLRB and STLRH take a W register
      - use: plainAccess
      - legalForTypesWithMemDesc: [[[s16, words], p0, s8, 8], [words, p0, s16, 8], [s64, p0, s32, 8]]
      - clampScalar: [0, s8, s64]
      - minScalarOrElt: [0, s8]
      - lowerIf: type0.isScalar && type0 != mem.type
      - use: splitTo(128, type0, hasMachineOrPointerLanes(type0))
      - lowerIfMemSizeNotPow2
      - lowerIf: type0 == v4s8 && mem.size != 32
      - use: otherVectorAccess
      - lower

  - opcodes: G_SEXTLOAD
    mustHandle: type0.isScalar && type1 == p0 && isPow2(mem.size) && mem.size >= 8
    rules:
      - lowerIf: isAtomic # LDARB and LDARH only zero-extend
      - use: extendingLoad

  - opcodes: G_ZEXTLOAD
    mustHandle: type0.isScalar && type1 == p0 && isPow2(mem.size) && mem.size >= 8
    rules:
      - use: extendingLoad

  # Pre- and post-indexed addressing. Atomic accesses do not have these modes.
  - opcodes: G_INDEXED_LOAD
    mustHandle: type0 in [s8, s16, words, s128, p0, vectors] && type1 == p0 && !isAtomic
    allow: &anyOffset
      - code: unconstrained-type-index
        reason: LLVM does not look at the offset's type
    rules:
      - unsupportedIf: isAtomic
      - legalIf: type1 == p0 && type0 in [s8, s16, words, s128, p0, vectors, v2p0]

  - opcodes: [G_INDEXED_SEXTLOAD, G_INDEXED_ZEXTLOAD]
    mustHandle: type0 in words && type1 == p0 && mem.type in [s8, s16, s32] && !isAtomic
    allow: *anyOffset
    rules:
      - unsupportedIf: isAtomic
      - legalIf: type1 == p0 && type0 in [s16, words] && mem.type in [s8, s16, s32] && mem.size < type0.size

  - opcodes: G_INDEXED_STORE
    mustHandle: type1 in [s8, s16, words, s128, p0, vectors] && type0 == p0 && mem.type == type1
    allow: *anyOffset
    rules:
      - legalIf: type0 == p0 && type1 in [s8, s16, words, s128, p0, vectors, v2p0] && mem.size == type1.size
      - legalForTypesWithMemDesc: [[p0, s32, [s8, s16], 8]]

  - opcodes: G_ATOMIC_CMPXCHG_WITH_SUCCESS
    mustHandle: type0 in [s8, s16, words, s128] && type2 == p0
    rules:
      - lowerIf: type0 in [s8, s16, words, s128] && type2 == p0

  - opcodes: G_ATOMIC_CMPXCHG
    mustHandle: type0 in [s8, s16, words, s128] && type1 == p0
    rules:
      - libcallFor: [[[s8, s16, words, s128], p0]]
        when: outlineAtomics && !lse
      - legalFor: [[words, p0]]
      - customFor: [[s128, p0]] # a pair of registers
      - clampScalar: [0, s32, s64]

  - opcodes: [G_ATOMICRMW_XCHG, G_ATOMICRMW_ADD, G_ATOMICRMW_SUB, G_ATOMICRMW_AND, G_ATOMICRMW_OR,
      G_ATOMICRMW_XOR]
    mustHandle: type0 in [s8, s16, words] && type1 == p0
    rules:
      - libcallFor: [[[s8, s16, words], p0]]
        when: outlineAtomics && !lse
      - legalFor: [[words, p0]]
      - clampScalar: [0, s32, s64]

  # The library helpers for outlined atomics include no minimum or maximum.
  - opcodes: [G_ATOMICRMW_MIN, G_ATOMICRMW_MAX, G_ATOMICRMW_UMIN, G_ATOMICRMW_UMAX]
    mustHandle: type0 in [s8, s16, words] && type1 == p0
    rules:
      - legalFor: [[words, p0]]
      - clampScalar: [0, s32, s64]

  - opcodes: [G_MEMCPY, G_MEMMOVE, G_MEMSET, G_BZERO]
    when: "!mops"
    mustHandle: type0 == p0
    rules: [libcall]

  - opcodes: [G_MEMCPY, G_MEMCPY_INLINE, G_MEMMOVE]
    when: mops
    mustHandle: type0 == p0 && type1 == p0 && type2 == s64
    rules:
      - legalFor: [[p0, p0, s64]]

  # The MOPS instructions take the byte to store in an X register.
  - opcodes: G_MEMSET
    when: mops
    mustHandle: type0 == p0 && type1 in [s8, s64] && type2 == s64
    rules:
      - legalFor: [[p0, s64, s64]]
      - customFor: [[p0, s8, s64]]

  - opcodes: G_BZERO
    when: mops
    rules: [unsupported]

  - opcodes: G_PREFETCH
    mustHandle: type0 == p0
    rules: [custom]

ruleLists:
  # No access needs more than byte alignment.
  plainAccess:
    - customIf: type0 == s128 && isAtomic
    - legalForTypesWithMemDesc: [[[s8, s16, words, s128, p0, vectors, scalableVectors], p0, type0, 8]]
      allow: { code: unheld-type, where: type0.isScalableVector && !sve, reason: LLVM does not ask for SVE here }

  otherVectorAccess:
    - if: type0 == v4s8
      action: Bitcast
      to: { type0: s32 }
    - customIf: type0.isVector && type0.element == p0
    - scalarizeIf: ["type0 in [v2s8, v2s16]", 0]
    - use: scalarizeWideLanes(type0)

  extendingLoad:
    - legalForTypesWithMemDesc: [[words, p0, [s8, s16, s32], 8], [[s64, p0, v2s32], p0, s64, 8]]
    - use: toWord(type0)
    - unsupportedIfMemSizeNotPow2
    - lower
