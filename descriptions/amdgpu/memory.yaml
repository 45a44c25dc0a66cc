# Loads and stores. The address space decides how wide an access may be, and how it must be aligned.
conditions:
  space: type1.addressSpace
  isBuffer: (space == 7 || space == 8 || space == 9)
  isPrivate: space == 5
  # Scalar loads can read these.
  isGlobal: (space == 1 || space == 4 || space == 6 || space == 8)
  isAtomic: mem.ordering != not_atomic
  isPlainAccess: "!isBuffer && (!isAtomic || isPow2(mem.size))"

  widest(loads): "isGlobal && loads ? 512 : isPrivate && !architectedFlatScratch ? 32 : 128"

  isInstructionSize: (mem.size == 8 || mem.size == 16 || mem.size == 32 || mem.size == 64 || mem.size == 96 || mem.size == 128 || mem.size == 256 || mem.size == 512)
  # Only a dword can be extended into, or truncated from.
  fillsOrExtends: mem.size == type0.size || !type0.isVector && type0.size == 32
  # Above 64 bits, instruction selection only knows vectors of dwords and of qwords.
  needsDwordLanes: "!isResource(type0) && (type0.isPointerVector || type0.size > 64 && !(type0.isVector && (type0.elementSize == 32 || type0.elementSize == 64)))"
  isResource(t): t.addressSpace == 8
  isAlignedEnough: "!isBuffer || mem.align >= mem.size"
  isOneInstruction(loads): >-
    fitsRegisters(type0) && fillsOrExtends && isInstructionSize && mem.size <= widest(loads) && isAlignedEnough &&
    space != 6 && !isResource(type0) && !needsDwordLanes

  hasAwkwardLanes: >-
    type0.isVector && type0.element != s16 && type0.elementSize % 32 != 0 && (!mem.type.isVector || mem.type.lanes == type0.lanes) &&
    (type0.size <= 32 || fillsRegisters(type0.size))
  isBetterAsDwords: >-
    mem.size != type0.size ? type0.isVector && type0.size <= 32 : needsDwordLanes && fitsRegisters(type0) || hasAwkwardLanes

  # Alignment shows that the bytes up to the next power of two can be read.
  canReadMore: >-
    !isPow2(mem.size) && mem.size != 96 && mem.size < widest(true) && mem.align >= nextPow2(mem.size)

  isTooWide(loads): mem.size > widest(loads)
  hasOddDwords: "!(dwordsIn(mem.size) == 3 || isPow2(dwordsIn(mem.size)))"
  piecesOf(bits): mem.size / bits

ruleLists:
  access(loads):
    - legalIf: isOneInstruction(loads)
    - unsupportedIf: type1 in [bufferFat, bufferResource, bufferStrided]
    - customIf: isResource(type0) # as four dwords
    - customIf: type1 == constant32 # the address is extended first
    - if: isBetterAsDwords
      action: Bitcast
      to: { type0: asDwords(type0) }
    - customIf: loads && !isAtomic && canReadMore
    - use: splitScalar(loads)
    - use: splitVector(loads)
    - minScalar: [0, s32]
    - maxScalarIf: [type0.size > 32 && isPow2(mem.size), 0, scalar(mem.size)]
    - widenScalarToNextPow2: 0
    - use: padToDwords(type0, type0.isVector && type0.size < 32)
    - lower

  splitScalar(loads):
    - if: "!type0.isVector && (isTooWide(loads) || hasOddDwords)"
      action: NarrowScalar
      to: { type0: "scalar(type0.size > mem.size ? mem.size : isTooWide(loads) ? widest(loads) : mem.align)" }
      allow:
        - code: invalid-step
          where: type0.isPointer
          reason: LLVM splits a pointer as if it were an integer
        - code: invalid-step
          where: isAtomic && hasOddDwords && mem.align > mem.size
          reason: LLVM narrows to the alignment even if that is wider, but its IR has no atomics of such sizes

  splitVector(loads):
    - if: type0.isVector && isTooWide(loads) && widest(loads) % type0.elementSize == 0
      action: FewerElements
      to: { type0: "vector(widest(loads) / type0.elementSize, type0.element)" }
    - if: >-
        type0.isVector && isTooWide(loads) && piecesOf(widest(loads)) > 1 && type0.lanes % piecesOf(widest(loads)) == 0
      action: FewerElements
      to: { type0: "vector(type0.lanes / piecesOf(widest(loads)), type0.element)" }
    - scalarizeIf: [isTooWide(loads) || type0.size > mem.size || hasOddDwords && isPow2(type0.size), 0]
    - if: type0.isVector && hasOddDwords
      action: FewerElements
      to: { type0: "vector((nextPow2(type0.size + 1) / 2) / type0.elementSize, type0.element)" }

legalize:
  - opcodes: G_LOAD
    mustHandle: isPlainAccess
    rules:
      - use: access(true)

  - opcodes: G_STORE
    mustHandle: isPlainAccess
    rules:
      - use: access(false)

  - opcodes: [G_SEXTLOAD, G_ZEXTLOAD]
    mustHandle: "true"
    rules:
      - legalIf: isOneInstruction(true)
      - customIf: type1 == constant32
      - clampScalar: [0, s32, s32]
      - lower

  - opcodes: [G_MEMCPY, G_MEMCPY_INLINE, G_MEMMOVE, G_MEMSET]
    rules: [lower]

  - opcodes: G_PREFETCH
    rules: [alwaysLegal]
