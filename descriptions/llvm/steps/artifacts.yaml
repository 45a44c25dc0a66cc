# Artifacts are the opcodes that LLVM folds against each other. An artifact that does not fold is legalized as usual.
stepLists:
  # LLVM extends or truncates a vector in two stages, through an intermediate lane size.
  inStages(wide, narrow):
    - { if: "!type0.isFixedVector", impossible: LLVM lowers this only for vectors }
    - if: "!isPow2(type0.lanes) || !isPow2(wide.elementSize) || !isPow2(narrow.elementSize)"
      impossible: LLVM needs powers of two
  # The high bits are filled with copies of one piece, whose size is the gcd of the result, the input and the new type.
  extendByPieces:
    - scalarsOnly
    - if: "!isPow2(newType.size) || newType.size > 64 && type0.size % 128 == 0 && type1.size % 128 == 0"
      unknown: these facts cannot compute the common size of the parts
  extendWith(fill):
    - extendByPieces
    - fill(piece)
    - { if: restBits(type0) > 0 || type0.size - type1.size >= newType.size, emits: fill(newType) }

conditions:
  piece: int(min(newType.size, lowestBit(type1.size), lowestBit(type0.size)))

steps:
  - opcodes: [G_TRUNC, G_ZEXT, G_SEXT, G_ANYEXT, G_MERGE_VALUES, G_UNMERGE_VALUES, G_BUILD_VECTOR,
      G_CONCAT_VECTORS, G_EXTRACT, G_INSERT]
    artifact: true

  - opcodes: [G_ZEXT, G_SEXT, G_ANYEXT]
    Lower:
      - inStages(type0, type1)
      - { if: type0.elementSize <= 2 * type1.elementSize, impossible: there is no intermediate lane size }
  - opcodes: G_TRUNC
    NarrowScalar 1: { unknown: LLVM does not check that the result fits in the new type }
    Lower: inStages(type1, type0)
  - opcodes: G_ANYEXT
    NarrowScalar 0: extendWith(G_IMPLICIT_DEF)
  - opcodes: G_ZEXT
    NarrowScalar 0: extendWith(G_CONSTANT)
  - opcodes: G_SEXT
    NarrowScalar 0: [extendByPieces, G_CONSTANT(int(64)), "G_ASHR(piece, int(64))"]

  - opcodes: G_MERGE_VALUES
    WidenScalar 1:
      if: newType.size >= type0.size
      emits: ["shift(G_SHL, newType)", G_OR(newType)]
      else:
        unknown: these facts cannot compute the common size of the parts
    Lower: ["shift(G_SHL, type0)", G_OR(type0)]
  - opcodes: G_UNMERGE_VALUES
    WidenScalar 0:
      - { if: type1.isVector, impossible: LLVM does this for scalars only }
      - { if: newType.size < type1.size || !type1.isScalar, unknown: these facts cannot compute the common size of the parts }
      - shift(G_LSHR, newType)
    FewerElements 1: { unknown: these facts do not follow an artifact that is split }
    Lower:
      - { if: "!type0.isScalar || type1.addressSpace >= 0 || type1.isScalableVector", unknown: LLVM treats the parts as integers }
      - { if: type1.isVector, emits: "G_BITCAST(int(type1.size), type1)" }
      - shift(G_LSHR, int(type1.size))
  - opcodes: G_BUILD_VECTOR
    WidenScalar 0: same(newType, newType.element)
    WidenScalar 1: G_BUILD_VECTOR_TRUNC(type0, newType)
    FewerElements 0:
      - { if: "!newType.isVector || hasShortRun(type0)", impossible: LLVM joins only vectors of equal length }
      - same(newType, type1)
    MoreElements 0: [padding(type0), "same(newType, type1)"]
    MoreElements 1: { unknown: LLVM pads the result to the type that was meant for a lane }
  - opcodes: G_CONCAT_VECTORS
    FewerElements 1: { unknown: these facts do not follow an artifact that is split }
    Bitcast 0: { unknown: these facts do not follow an artifact that is bitcast }
