# Addresses, loads, stores and atomics.
legalize:
  - opcodes: [G_FRAME_INDEX, G_GLOBAL_VALUE, G_CONSTANT_POOL, G_JUMP_TABLE]
    rules:
      - legalFor: [p0]
  - opcodes: [G_PTR_ADD, G_PTRMASK]
    rules:
      - legalFor: [[p0, xlen]]
  - opcodes: G_PTRTOINT
    rules:
      - legalFor: [[xlen, p0]]
      - use: toXlen(type0)
  - opcodes: G_INTTOPTR
    rules:
      - legalFor: [[p0, xlen]]
      - use: toXlen(type1)

  - opcodes: G_LOAD
    rules:
      - use: nativeAccess
      - widenScalarToNextPow2: [0, 8]
      - lowerIfMemSizeNotByteSizePow2
      - clampScalar: [0, s16, xlen]
      - lower
  - opcodes: G_STORE
    rules:
      - use: nativeAccess
      - clampScalar: [0, s16, xlen]
      - lower
  - opcodes: [G_SEXTLOAD, G_ZEXTLOAD]
    rules:
      - legalIf: type0 == xlen && type1 == p0 && isAlignedUnit && mem.size < xlen.size
      - widenScalarToNextPow2: [0, 8]
      - lowerIfMemSizeNotByteSizePow2
      - use: toXlen(type0)
      - lower

  - opcodes: [G_MEMCPY, G_MEMMOVE, G_MEMSET]
    rules: [libcall]

  - opcodes: [G_ATOMICRMW_ADD, G_ATOMIC_CMPXCHG]
    rules:
      - { legalFor: [[xlen, p0]], when: a }
      - use: atomicToXlen
  - opcodes: G_ATOMICRMW_SUB
    rules:
      - use: atomicToXlen
      - lower # there is no AMOSUB: negate and add
  - opcodes: G_ATOMIC_CMPXCHG_WITH_SUCCESS
    rules:
      - lowerIf: type0 in [s8, s16, s32, s64] && type2 == p0

conditions:
  isAlignedUnit: mem.size >= 8 && isPow2(mem.size) && mem.align >= mem.size
  isScalarAccess: >-
    isAlignedUnit && (type0 in [s16, s32, xlen] ? mem.size <= type0.size
      : type0 in [p0, widestRegister] && mem.size == type0.size)

ruleLists:
  nativeAccess:
    - legalIf: type1 == p0 && isScalarAccess
    - legalIf: type1 == p0 && isDataVector(type0) && mem.size == type0.size && mem.align >= type0.elementSize
    - customIf: isDataVector(type0) && type0.elementSize > 8 || isAddressVector(type0)
  atomicToXlen:
    - { libcallFor: [[[s8, s16, s32, s64], p0]], when: "!a" }
    - use: toXlen(type0)
