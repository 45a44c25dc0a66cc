# Merging pieces into a value, and splitting a value into pieces. Both are free if the pieces are whole registers.
legalize:
  - opcodes: G_MERGE_VALUES
    mustHandle: type0.size <= widestRun && type1 in words
    rules:
      - use: evenPieces(type0, type1)

  - opcodes: G_UNMERGE_VALUES
    mustHandle: fitsRegisters(type1) && type0 in words
    rules:
      - use: evenPieces(type1, type0)

  - opcodes: G_EXTRACT
    rules:
      - use: onePiece(type1, type0)

  - opcodes: G_INSERT
    rules:
      - use: onePiece(type0, type1)

conditions:
  hasOddLanes(t): t.isVector && (t.elementSize < 8 || t.elementSize > 512 || !isPow2(t.elementSize))
  isRagged(t): t.isScalar && !isPow2(t.size) && t.size % 16 != 0
  # Rounds a size up to a power of two, or a large size to a multiple of 64, which wastes fewer bits.
  roundedUp(bits): "bits < 128 ? nextPow2(bits) : alignTo(bits, 64)"

ruleLists:
  evenPieces(whole, piece):
    - legalIf: fitsRegisters(type0) && fitsRegisters(type1)
    - lowerIf: whole.size == 32 # becomes shifts and masks
    - minScalarOrEltIf: [piece.isScalar, piece, s16]
    - widenScalarToNextPow2: [piece, 16]
    - use: padOddVector(whole)
    - fewerElementsIf: [type0 == s16 && type1.element == s16 && type1.lanes > 2, 1, v2s16]
    - clampScalar: [piece, s32, s512]
    - scalarizeIf: [hasOddLanes(type0), 0]
    - scalarizeIf: [hasOddLanes(type1), 1]
    - clampScalar: [whole, s32, s1024]
    - widenScalarIf: [isRagged(whole), whole, scalar(roundedUp(whole.size))]
    - scalarize: 0
    - scalarize: 1

  onePiece(whole, piece):
    - lowerIf: piece == s16 && whole.size == 32
    - lowerIf: whole.isVector # lane by lane
    - legalIf: whole.size % 32 == 0 && piece.size % 16 == 0
    - minScalarOrElt: [whole, s16]
    - minScalarOrElt: [piece, s16]
    - widenScalarToNextPow2: [whole, 32]
