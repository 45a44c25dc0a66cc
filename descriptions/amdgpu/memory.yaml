# Loads and stores. The address space decides how wide an access may be, and how it must be aligned.
conditions:
  space: type1.addressSpace
  isBuffer: space in [7, 8, 9]
  isLoad: opcode != G_STORE
  isAtomic: mem.ordering != not_atomic
  holdsDescriptors: type0.element == bufferResource

  # The scalar unit reads up to 16 dwords at a time from global, constant and buffer memory. Private memory is
  # interleaved between the threads, one dword at a time.
  widest: "isLoad && space in [1, 4, 6, 8] ? 512 : space == 5 && !architectedFlatScratch ? 32 : 128"
  isTooWide: mem.size > widest
  hasOddDwords: "!(isPow2(dwordsIn(mem.size)) || dwordsIn(mem.size) == 3)"

  hasInstruction: mem.size in [8, 16, 32, 64, 96, 128, 256, 512] && !isTooWide && space != 6
  isAlignedEnough: "!isBuffer || mem.align >= mem.size"
  # An extending load must produce a dword, and a truncating store must start from one.
  fillsOrExtends: mem.size == type0.size || !type0.isVector && type0.size == 32
  # Instruction selection handles no vectors of pointers. Above 64 bits, it handles only lanes of 32 or 64 bits.
  lacksPattern: >-
    type0.isPointerVector || type0.size > 64 && !(type0.isVector && type0.elementSize in [32, 64])
  isOneInstruction: >-
    hasInstruction && isAlignedEnough && fillsOrExtends && fitsRegisters(type0) && !lacksPattern

  hasAwkwardLanes: >-
    type0.isVector && type0.element != s16 && type0.elementSize % 32 != 0
    && (!mem.type.isVector || mem.type.lanes == type0.lanes)
  isBetterAsDwords: >-
    mem.size != type0.size ? type0.isVector && type0.size <= 32 :
    hasAwkwardLanes && (type0.size <= 32 || fillsRegisters(type0.size)) || lacksPattern && fitsRegisters(type0)

  # True if the alignment makes it safe to read on to the next power of two in size.
  canReadMore: "!isPow2(mem.size) && mem.size != 96 && mem.size < widest && mem.align >= nextPow2(mem.size)"
  widestPieces: mem.size / widest

ruleLists:
  splitScalar:
    - if: "!type0.isVector && (isTooWide || hasOddDwords)"
      action: NarrowScalar
      to: { type0: "scalar(type0.size > mem.size ? mem.size : isTooWide ? widest : mem.align)" }
      allow:
        - code: invalid-step
          where: type0.isPointer
          reason: LLVM splits a pointer as if it were an integer
        - code: invalid-step
          where: isAtomic && hasOddDwords && mem.align > mem.size
          reason: LLVM narrows to the alignment even if that is wider, but its IR has no atomics of such sizes

  # Splits a vector into the widest accesses that its lanes allow, or else into equal parts, or else into single lanes.
  splitVector:
    - use: splitTo(widest / type0.elementSize, isTooWide && widest % type0.elementSize == 0)
    - use: splitTo(type0.lanes / widestPieces, widestPieces > 1 && type0.lanes % widestPieces == 0)
    - scalarizeIf: [isTooWide || type0.size > mem.size || hasOddDwords && isPow2(type0.size), 0]
    - use: splitTo(floorPow2(type0.size) / type0.elementSize, hasOddDwords)

legalize:
  - opcodes: [G_LOAD, G_STORE]
    mustHandle: "!isBuffer && (!isAtomic || isPow2(mem.size))"
    rules:
      - legalIf: isOneInstruction
      - unsupportedIf: type1 in [bufferFat, bufferResource, bufferStrided]
      - customIf: holdsDescriptors # each buffer descriptor is accessed as four dwords
      - customIf: type1 == constant32 # the address is first extended to 64 bits
      - bitcastIf: [isBetterAsDwords, 0, asDwords(type0)]
      - customIf: isLoad && !isAtomic && canReadMore
      - use: splitScalar
      - use: splitVector
      - minScalar: [0, s32]
      - maxScalarIf: [type0.size > 32 && isPow2(mem.size), 0, scalar(mem.size)]
      - widenScalarToNextPow2: 0
      - if: type0.isVector && type0.size < 32
        action: MoreElements
        to: { type0: "vector((31 + type0.elementSize) / type0.elementSize, type0.element)" }
      - lower

  - opcodes: [G_SEXTLOAD, G_ZEXTLOAD]
    mustHandle: "true"
    rules:
      - legalIf: isOneInstruction
      - customIf: type1 == constant32
      - clampScalar: [0, s32, s32]
      - lower

  - opcodes: [G_MEMCPY, G_MEMCPY_INLINE, G_MEMMOVE, G_MEMSET]
    rules: [lower]

  - opcodes: G_PREFETCH
    rules: [alwaysLegal]
