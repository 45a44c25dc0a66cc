# Pointers, loads, stores and the stack. No access needs alignment.

types:
  # The types that one move instruction can load or store.
  movable: [integers, s80, p0, v4s8, v2s32, vectors, v2p0, { when: avx, then: v4p0 }]

conditions:
  isWholeMove: type0 in [movable] && type1 == p0 && mem.size == type0.size
  # The extending loads, MOVSX and MOVZX.
  isExtendingMove: >-
    type0 in [integers] && type1 == p0 && mem.size < type0.size
    && (mem.size == 8 || mem.size == 16 || mem.size == 32)

legalize:
  - opcodes: G_LOAD
    mustHandle: type0.element in [integers, s80, p0] && mem.type == type0 && type1 == p0
    rules:
      - legalIf: isWholeMove || isExtendingMove
      - legalForTypesWithMemDesc: [[s8, p0, s1, 8]]
      - use: toInteger(type0, 8)
      - scalarize: 0

  - opcodes: [G_SEXTLOAD, G_ZEXTLOAD]
    mustHandle: type0 in integers && type1 == p0 && mem.type in integers
    rules:
      - legalIf: isExtendingMove

  - opcodes: G_STORE
    mustHandle: (type0.element in [integers, s80, p0] || type0.isScalar) && type1 == p0
    rules:
      - legalIf: isWholeMove
      - customIf: mem.type != type0 # no store truncates, so the value is truncated first
      - use: toInteger(type0, 8)
      - scalarize: 0

  - opcodes: [G_MEMCPY, G_MEMMOVE, G_MEMSET]
    mustHandle: type0 == p0
    rules: [libcall]

  - opcodes: [G_FRAME_INDEX, G_GLOBAL_VALUE, G_CONSTANT_POOL]
    mustHandle: type0 == p0
    rules:
      - legalFor: p0

  - opcodes: G_PTR_ADD
    mustHandle: type0 == p0
    rules:
      - legalFor: [[p0, s32], [p0, s64]]
      - widenScalarToNextPow2: [1, 32]
      - clampScalar: [1, s32, s64]

  - opcodes: G_PTRTOINT
    mustHandle: type0.size >= 8 && type1 == p0
    rules:
      - legalForCartesianProduct: [[s1, integers], [p0]]
      - maxScalar: [0, s64]
      - widenScalarToNextPow2: [0, 8]
  - opcodes: G_INTTOPTR
    mustHandle: type0 == p0 && type1 == s64
    rules:
      - legalFor: [[p0, s64]]

  - opcodes: [G_DYN_STACKALLOC, G_STACKSAVE, G_STACKRESTORE]
    mustHandle: type0 == p0
    rules: [lower]
