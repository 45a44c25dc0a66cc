# Loads, stores and atomic updates. When an access is split, all parts after the first are given the lowest alignment of any.
conditions:
  storedBits: alignTo(mem.size, 8)
  offset: int(type1.size)
  alignAfter(bits): min(mem.align, 8 * lowestBit(bits / 8))
  # A scalar access is cut at the largest power of two below its size.
  lowBits: nextPow2(mem.size) / 2
  highBits: mem.size - lowBits
  loaded: int(nextPow2(type0.size))
  stored: int(nextPow2(mem.size))
  wholeBytes: "storedBits > type0.size ? int(storedBits) : type0"
  padded: vector(nextPow2(type0.lanes + 1), type0.element)

stepLists:
  nextAddress: [constant(offset), "G_PTR_ADD(type1, offset)"]
  # Accesses of type `part`, and one of type `last` for any leftover bits.
  accessParts(part, last):
    - fixedSize(type0)
    - { if: part.size % 8 > 0, impossible: a part would start in the middle of a byte }
    - { if: mem.ordering != not_atomic, impossible: an atomic access cannot be split }
    - { if: type0.size != storedBits, impossible: LLVM cannot split an access that extends or truncates }
    - nextAddress
    - same(part, type1, mem(part, mem.align))
    - { if: type0.size >= 2 * part.size, emits: "same(part, type1, mem(part, alignAfter(part.size)))" }
    - if: type0.size % part.size > 0
      emits: same(last, type1, mem(last, alignAfter(type0.size - last.size)))
  narrowAccess:
    - scalarsOnly
    - if: type0.size == storedBits
      emits: accessParts(newType, rest(type0))
      else:
        - { if: "storedBits > alignTo(newType.size, 8)", impossible: the access is wider than the new type }
        - same(newType, type1, mem)
  # An access whose size is a power of two is lowered only for being misaligned.
  needsSplitting:
    - if: isPow2(mem.size)
      emits:
        - if: mem.align >= mem.size || takesMisalignedAccess
          impossible: "the back end accepts the access as it is, so LLVM has nothing to lower"
        - { if: "!refusesMisalignedAccess", unknown: the rules do not say whether the back end accepts a misaligned access }
  lowerLoad:
    - fixedSize(type0)
    - if: mem.size < storedBits
      emits:
        - { if: type0.isVector, impossible: LLVM cannot load a vector that ends in the middle of a byte }
        - G_LOAD(wholeBytes, type1, mem(int(storedBits), mem.align, mem.ordering))
      else:
        - needsSplitting
        - { if: type0.isVector, emits: loadLanes, else: loadHalves }
  loadLanes:
    - { if: mem.type != type0, impossible: LLVM cannot split an access that extends or truncates }
    - if: mem.align > mem.size && isPow2(type0.elementSize)
      emits: G_LOAD(padded, type1, mem(padded, mem.align, mem.ordering))
      else: accessParts(type0.element, type0.element)
  loadHalves:
    - nextAddress
    - G_ZEXTLOAD(loaded, type1, mem(int(lowBits), mem.align, mem.ordering))
    - same(loaded, type1, mem(int(highBits), alignAfter(lowBits), mem.ordering))
    - shift(G_SHL, loaded)
    - G_OR(loaded)
    - { if: type0.isPointer, emits: "G_INTTOPTR(type0, loaded)" }
  storeHalves:
    - needsSplitting
    - nextAddress
    - { if: type0.isPointer, emits: "G_PTRTOINT(int(type0.size), type0)" }
    - shift(G_LSHR, stored)
    - same(stored, type1, mem(int(lowBits), mem.align, mem.ordering))
    - same(stored, type1, mem(int(highBits), alignAfter(lowBits), mem.ordering))
  # Lanes of less than a byte are packed into one integer.
  storePacked:
    - fixedSize(type0)
    - { if: mem.type.elementSize % 8 == 0, impossible: LLVM cannot split an access that extends or truncates }
    - constant(vectorIndex)
    - G_EXTRACT_VECTOR_ELT(type0.element, type0, vectorIndex)
    - shift(G_SHL, int(mem.size))
    - G_OR(int(mem.size))
    - same(int(mem.size), type1, mem(int(mem.size), mem.align, mem.ordering))
  recast(from, to):
    - { if: mem.size != newType.size, impossible: LLVM cannot bitcast an access that extends or truncates }
    - recastable
    - G_BITCAST(to, from)
    - same(newType, type1, mem(newType, mem.align, mem.ordering))

steps:
  - opcodes: [G_LOAD, G_STORE]
    FewerElements 0: accessParts(newType, shortRun(type0))
  - opcodes: G_LOAD
    WidenScalar 0: same(newType, type1, mem)
    NarrowScalar 0: [narrowAccess, { if: type0.size == storedBits, emits: joinParts(type0) }]
    MoreElements 0: [fixedLanes, "same(newType, type1, mem)"]
    Bitcast 0: recast(newType, type0)
    Lower: lowerLoad
  - opcodes: [G_SEXTLOAD, G_ZEXTLOAD]
    WidenScalar 0: same(newType, type1, mem)
    NarrowScalar 0:
      - fixedSize(type0)
      - { if: storedBits > newType.size, impossible: the access is wider than the new type }
      - { if: mem.size == newType.size, emits: "G_LOAD(newType, type1, mem)", else: "same(newType, type1, mem)" }
    Lower: lowerLoad
  - opcodes: G_SEXTLOAD
    Lower: [lowerLoad, { if: mem.size < storedBits, emits: "G_SEXT_INREG(wholeBytes, imm(mem.size))" }]
  - opcodes: G_STORE
    WidenScalar 0:
      if: type0.isVector
      emits: same(newType, type1, mem(type0, mem.align, mem.ordering))
      else: same(newType, type1, mem)
    NarrowScalar 0: narrowAccess
    MoreElements 0: [padding(type0), "same(newType, type1, mem)"]
    Bitcast 0: recast(type0, newType)
    Lower:
      - if: type0.isVector
        emits: { if: mem.type == type0, emits: "accessParts(type0.element, type0.element)", else: storePacked }
      - if: "!type0.isVector && mem.size < storedBits"
        emits:
          - constant(wholeBytes)
          - G_AND(wholeBytes)
          - same(wholeBytes, type1, mem(int(storedBits), mem.align, mem.ordering))
      - { if: "!type0.isVector && mem.size == storedBits", emits: storeHalves }

  - opcodes: [G_ATOMIC_CMPXCHG, G_ATOMICRMW_XCHG, G_ATOMICRMW_ADD, G_ATOMICRMW_SUB, G_ATOMICRMW_AND, G_ATOMICRMW_OR,
      G_ATOMICRMW_XOR, G_ATOMICRMW_MAX, G_ATOMICRMW_MIN, G_ATOMICRMW_UMAX, G_ATOMICRMW_UMIN]
    WidenScalar 0: same(newType, type1, mem)
  - opcodes: [G_ATOMIC_CMPXCHG, G_ATOMIC_CMPXCHG_WITH_SUCCESS, G_ATOMICRMW_XCHG, G_ATOMICRMW_ADD, G_ATOMICRMW_SUB,
      G_ATOMICRMW_AND, G_ATOMICRMW_OR, G_ATOMICRMW_XOR]
    Libcall: { unknown: only some systems have atomic routines }
  - opcodes: G_ATOMICRMW_SUB
    Lower: [constant(type0), G_SUB(type0), "G_ATOMICRMW_ADD(type0, type1, mem)"]
  - opcodes: G_ATOMIC_CMPXCHG_WITH_SUCCESS
    WidenScalar 0: same(newType, type1, type2, mem)
    WidenScalar 1: same(type0, newType, type2, mem)
    Lower: ["G_ATOMIC_CMPXCHG(type0, type2, mem)", "G_ICMP(type1, type0)"]
