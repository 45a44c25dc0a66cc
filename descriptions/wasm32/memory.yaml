# Pointers, loads and stores. Alignment is only a hint, except for an atomic access.

conditions:
  # The extending loads and truncating stores, such as i32.load8_u and i64.store32.
  isNarrowAccess: type0 in words && mem.type in [subwords, i32] && mem.size < type0.size
  isWordAccess: type0 in [words, p0] && mem.type == type0 || isNarrowAccess
  # Without the threads proposal, an atomic access is an ordinary access.
  isAtomic: atomics && mem.ordering != not_atomic
  isAtomicWord: isWordAccess && mem.align >= mem.size
  accessesValue: isValue(type0) && type1 == p0 && isValue(mem.type) && mem.ordering == not_atomic

ruleLists:
  # Handles other address spaces and atomic accesses, so that the rules after it see only ordinary accesses.
  addressAndAtomics:
    - unsupportedIf: type1 != p0
    - use: atomicAccess(isAtomic)

  atomicAccess(applies):
    - legalIf: applies && isAtomicWord
    - minScalarIf: [applies && type0.isInteger, 0, i32]
    - if: applies && type0.isScalar && type0.isFloat
      action: Bitcast
      to: { type0: integer(type0.size) }
    - libcallIf: applies

legalize:
  - opcodes: [G_LOAD, G_STORE]
    mustHandle: accessesValue
    rules:
      - use: addressAndAtomics
      - legalIf: isWordAccess
      # Half a vector is accessed with v128.load64_zero or v128.store64_lane.
      - legalIf: (type0 in reals || isHeld(type0)) && mem.type == type0
      # A vector is not padded here, because the padding would reach past the end of the access.
      - use: resizeVector(type0, 128, type0.size > 128 && type0.element in allLanes)
      - lowerIf: type0.isFixedVector || mem.size < 8 || !isPow2(mem.size)
      - use: floatAsInteger(type0)
      - use: toWord(type0)
      - lower

  - opcodes: [G_SEXTLOAD, G_ZEXTLOAD]
    mustHandle: accessesValue
    rules:
      - unsupportedIf: type1 != p0
      - { lowerIf: isAtomic, when: atomics } # becomes an atomic G_LOAD and an extension
      - legalIf: isNarrowAccess
      # The extending vector loads, such as v128.load8x8_s.
      - legalIf: isFull(type0, integerLanes) && isHalf(mem.type) && mem.type.isInteger
      - minScalar: [0, i32]
      - lower

  - opcodes: [G_ATOMICRMW_XCHG, G_ATOMICRMW_ADD, G_ATOMICRMW_SUB, G_ATOMICRMW_AND, G_ATOMICRMW_OR,
      G_ATOMICRMW_XOR, G_ATOMIC_CMPXCHG]
    mustHandle: type0 in [subwords, words] && type1 == p0
    rules:
      - unsupportedIf: type1 != p0
      - use: atomicAccess(atomics)
      - lower
  - opcodes: [G_ATOMICRMW_NAND, G_ATOMICRMW_MIN, G_ATOMICRMW_MAX, G_ATOMICRMW_UMIN, G_ATOMICRMW_UMAX,
      G_ATOMICRMW_FADD, G_ATOMICRMW_FSUB, G_ATOMICRMW_FMIN, G_ATOMICRMW_FMAX, G_ATOMIC_CMPXCHG_WITH_SUCCESS]
    mustHandle: type0 in [subwords, words, reals]
    rules:
      - lower
  - opcodes: G_FENCE
    rules:
      - legalIf: atomics
      - lower

  # These become memory.copy, whose ranges may overlap, and memory.fill.
  - opcodes: [G_MEMCPY, G_MEMMOVE, G_MEMCPY_INLINE]
    mustHandle: type0 == p0 && type1 == p0 && type2.isInteger
    rules:
      - legalFor: [[p0, p0, i32]]
      - clampScalar: [2, i32, i32]
  - opcodes: G_MEMSET
    mustHandle: type0 == p0 && type1.isInteger && type2.isInteger
    rules:
      - legalFor: [[p0, i32, i32]]
      - clampScalar: [1, i32, i32]
      - clampScalar: [2, i32, i32]

  - opcodes: [G_FRAME_INDEX, G_GLOBAL_VALUE, G_CONSTANT_POOL]
    mustHandle: type0 == p0
    rules:
      - legalFor: p0
  - opcodes: [G_PTR_ADD, G_PTRMASK, G_INTTOPTR]
    mustHandle: type0.element == p0 && isFixedInteger(type1)
    rules:
      - legalFor: [[p0, i32]]
      - use: unroll(type0)
      - clampScalar: [1, i32, i32]
  - opcodes: G_PTRTOINT
    mustHandle: isFixedInteger(type0) && type1.element == p0
    rules:
      - legalFor: [[i32, p0]]
      - use: unroll(type0)
      - clampScalar: [0, i32, i32]
