# Single lanes of a vector, and reductions over its lanes.
conditions:
  slotAlign(t): max(8, nextPow2(t.size))
  laneAlign(t): max(8, nextPow2(t.elementSize))
  slotOffset: int(stackAddress.size)

stepLists:
  # The vector is stored in a stack slot, so that the lane can be addressed.
  throughStack(t):
    - fixedSize(t)
    - { if: t.elementSize % 8 > 0, impossible: a lane would start in the middle of a byte }
    - G_FRAME_INDEX(stackAddress)
    - G_STORE(t, stackAddress, mem(t, slotAlign(t)))
    - constant(type2)
    - { if: isPow2(t.lanes), emits: G_AND(type2), else: G_UMIN(type2) }
    - constant(slotOffset)
    - G_MUL(slotOffset)
    - G_PTR_ADD(stackAddress, slotOffset)
  extractThroughStack: [throughStack(type1), "G_LOAD(type0, stackAddress, mem(type0, laneAlign(type1)))"]
  insertThroughStack:
    - throughStack(type0)
    - G_STORE(type1, stackAddress, mem(type1, laneAlign(type0)))
    - G_LOAD(type0, stackAddress, mem(type0, slotAlign(type0)))

  # If the number of parts is a power of two, they are combined as vectors. Otherwise each part is reduced on its own.
  reduceParts(combine):
    - fixedLanes
    - fixedSize(type1)
    - { if: hasShortRun(type1), impossible: LLVM reduces only parts of equal length }
    - { if: "!newType.isVector && type0 != newType", impossible: the result is wider than a lane }
    - { if: "!newType.isVector", emits: combine(type0) }
    - if: newType.isVector
      emits:
        - same(type0, newType)
        - { if: isPow2(type1.lanes) && isPow2(newType.lanes), emits: combine(newType), else: combine(type0) }
  reduceInOrder(combine):
    - fixedSize(type2)
    - { if: newType.isVector, impossible: LLVM splits an ordered reduction only into single lanes }
    - combine(type0)
  # The added lanes get the reduction's neutral element.
  padNeutral(neutral):
    - padding(type1)
    - neutral(type1.element)
    - constant(vectorIndex)
    - G_INSERT_VECTOR_ELT(newType, type1.element, vectorIndex)
    - same(type0, newType)

steps:
  - opcodes: [G_EXTRACT_VECTOR_ELT, G_INSERT_VECTOR_ELT]
    wellFormed: type2.size == vectorIndex.size
  - opcodes: G_EXTRACT_VECTOR_ELT
    WidenScalar 0: same(newType, withElement(type1, newType), type2)
    WidenScalar 2: ["keepsSize(type2, vectorIndex.size)", "same(type0, type1, newType)"]
    NarrowScalar 2: ["keepsSize(type2, vectorIndex.size)", "same(type0, type1, newType)"]
    FewerElements 1: extractThroughStack
    MoreElements 1: [padding(type1), "same(type0, newType, type2)"]
    Bitcast 1: { unknown: these facts do not follow a lane into another type }
    Lower: extractThroughStack
  - opcodes: G_INSERT_VECTOR_ELT
    WidenScalar 0: same(newType, newType.element, type2)
    WidenScalar 1: same(withElement(type0, newType), newType, type2)
    WidenScalar 2: ["keepsSize(type2, vectorIndex.size)", "same(type0, type1, newType)"]
    NarrowScalar 2: ["keepsSize(type2, vectorIndex.size)", "same(type0, type1, newType)"]
    FewerElements 0: insertThroughStack
    MoreElements 0: [padding(type0), "same(newType, type1, type2)"]
    Bitcast 0: { unknown: these facts do not follow a lane into another type }
    Lower: insertThroughStack

  - opcodes: [G_VECREDUCE_ADD, G_VECREDUCE_MUL, G_VECREDUCE_AND, G_VECREDUCE_OR, G_VECREDUCE_XOR, G_VECREDUCE_SMIN,
      G_VECREDUCE_SMAX, G_VECREDUCE_UMIN, G_VECREDUCE_UMAX]
    MoreElements 0: { unknown: LLVM pads the input to the type that was meant for the result }
    MoreElements 1: padNeutral(G_CONSTANT)
  - opcodes: [G_VECREDUCE_FADD, G_VECREDUCE_FMUL]
    MoreElements 0: { unknown: LLVM pads the input to the type that was meant for the result }
    MoreElements 1: [floatConstant(type0), padNeutral(G_FCONSTANT)]
  - opcodes: [G_VECREDUCE_FADD, G_VECREDUCE_FMUL, G_VECREDUCE_FMIN, G_VECREDUCE_FMAX, G_VECREDUCE_FMINIMUM,
      G_VECREDUCE_FMAXIMUM]
    wellFormed: isRealFloat(type0)
    WidenScalar 0:
      - G_FPEXT(withElement(type1, newType), type1)
      - same(newType, withElement(type1, newType))
      - G_FPTRUNC(type0, newType)
  - opcodes: G_VECREDUCE_ADD
    WidenScalar 1:
      - { if: type0.size >= newType.elementSize, impossible: LLVM truncates the sum to a type that is no narrower }
      - same(newType.element, newType)
    FewerElements 1: reduceParts(G_ADD)
  - { opcodes: G_VECREDUCE_MUL, FewerElements 1: reduceParts(G_MUL) }
  - { opcodes: G_VECREDUCE_AND, FewerElements 1: reduceParts(G_AND) }
  - { opcodes: G_VECREDUCE_OR, FewerElements 1: reduceParts(G_OR) }
  - { opcodes: G_VECREDUCE_XOR, FewerElements 1: reduceParts(G_XOR) }
  - { opcodes: G_VECREDUCE_SMIN, FewerElements 1: reduceParts(G_SMIN) }
  - { opcodes: G_VECREDUCE_SMAX, FewerElements 1: reduceParts(G_SMAX) }
  - { opcodes: G_VECREDUCE_UMIN, FewerElements 1: reduceParts(G_UMIN) }
  - { opcodes: G_VECREDUCE_UMAX, FewerElements 1: reduceParts(G_UMAX) }
  - { opcodes: G_VECREDUCE_FADD, FewerElements 1: reduceParts(G_FADD) }
  - { opcodes: G_VECREDUCE_FMUL, FewerElements 1: reduceParts(G_FMUL) }
  - { opcodes: G_VECREDUCE_FMIN, FewerElements 1: reduceParts(G_FMINNUM) }
  - { opcodes: G_VECREDUCE_FMAX, FewerElements 1: reduceParts(G_FMAXNUM) }
  - { opcodes: G_VECREDUCE_FMINIMUM, FewerElements 1: reduceParts(G_FMINIMUM) }
  - { opcodes: G_VECREDUCE_FMAXIMUM, FewerElements 1: reduceParts(G_FMAXIMUM) }
  - { opcodes: G_VECREDUCE_SEQ_FADD, FewerElements 2: reduceInOrder(G_FADD) }
  - { opcodes: G_VECREDUCE_SEQ_FMUL, FewerElements 2: reduceInOrder(G_FMUL) }
