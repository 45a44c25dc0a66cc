# Addresses, loads, stores and atomics.
conditions:
  accessesWholeVector: mem.type.isScalableVector && mem.size == type0.size

ruleLists:
  # The elements of vectors must be naturally aligned, and so must scalars unless misaligned accesses are fast.
  nativeAccess:
    - legalForTypesWithMemDesc:
        - [[s16, s32, xlen], p0, s8, 8]
        - [[s16, s32, xlen], p0, s16, 16]
        - [[s32, xlen], p0, s32, 32]
        - [widestRegister, p0, widestRegister, widestRegister.size]
        - [p0, p0, xlen, xlen.size]
    - when: unalignedScalarMem
      legalForTypesWithMemDesc:
        - [[s16, s32, xlen], p0, s16, 8]
        - [[s32, xlen], p0, s32, 8]
        - [widestRegister, p0, widestRegister, 8]
        - [p0, p0, xlen, 8]
    - legalIf: isDataVector(type0) && type1 == p0 && accessesWholeVector && mem.align >= type0.elementSize
    - customIf: isDataVector(type0) || isAddressVector(type0) # a misaligned vector is accessed as bytes
  atomicToXlen:
    - { libcallFor: [[[s8, s16, s32, s64], p0]], when: "!a" }
    - use: toXlen(type0)

legalize:
  - opcodes: [G_FRAME_INDEX, G_GLOBAL_VALUE, G_CONSTANT_POOL, G_JUMP_TABLE]
    mustHandle: type0 == p0
    rules:
      - legalFor: [p0]
  - opcodes: [G_PTR_ADD, G_PTRMASK]
    mustHandle: type0 == p0 && type1 == xlen
    rules:
      - legalFor: [[p0, xlen]]
  - opcodes: G_PTRTOINT
    mustHandle: type1 == p0
    rules:
      - legalFor: [[xlen, p0]]
      - use: toXlen(type0)
  - opcodes: G_INTTOPTR
    mustHandle: type0 == p0
    rules:
      - legalFor: [[p0, xlen]]
      - use: toXlen(type1)

  - opcodes: G_LOAD
    mustHandle: (holdsIntegers(type0) || type0 == p0) && type1 == p0
    rules:
      - use: nativeAccess
      - widenScalarToNextPow2: [0, 8]
      - lowerIfMemSizeNotByteSizePow2
      - clampScalar: [0, s16, xlen]
      - lower
  - opcodes: G_STORE
    mustHandle: (holdsIntegers(type0) || type0 == p0) && type1 == p0
    rules:
      - use: nativeAccess
      - clampScalar: [0, s16, xlen]
      - lower
  - opcodes: [G_SEXTLOAD, G_ZEXTLOAD]
    mustHandle: type0.isScalar && type1 == p0
    rules:
      - legalForTypesWithMemDesc:
          - [xlen, p0, s8, 8]
          - [xlen, p0, s16, 16]
          - [xlen, p0, wForm, 32]
      - { legalForTypesWithMemDesc: [[xlen, p0, [s16, wForm], 8]], when: unalignedScalarMem }
      - use: toWholeRegisters(type0)
      - lower

  - opcodes: [G_MEMCPY, G_MEMMOVE, G_MEMSET]
    mustHandle: type0 == p0
    rules: [libcall]

  - opcodes: [G_ATOMICRMW_ADD, G_ATOMIC_CMPXCHG]
    mustHandle: type0 in [s8, s16, s32, xlen] && type1 == p0
    rules:
      - { legalFor: [[xlen, p0]], when: a }
      - use: atomicToXlen
  - opcodes: G_ATOMICRMW_SUB
    mustHandle: type0 in [s8, s16, s32, xlen] && type1 == p0
    rules:
      - use: atomicToXlen
      - lower # there is no AMOSUB: negate and add
  - opcodes: G_ATOMIC_CMPXCHG_WITH_SUCCESS
    mustHandle: type0 in [s8, s16, s32, xlen] && type2 == p0
    rules:
      - lowerIf: type0 in [s8, s16, s32, s64] && type2 == p0
