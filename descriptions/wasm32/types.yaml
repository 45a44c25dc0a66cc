# The types that a local can hold, and the rule lists that turn other types into them.
types:
  longest: i64 # the widest integer; a description that includes this file can make it i32
  words: [i32, longest]
  reals: [f32, f64]
  # A narrow lane is held in an i32 when it is inserted or extracted, and so is the input of extend8_s.
  subwords: [i8, i16]

  # The lanes of a v128.
  integerLanes: [subwords, words]
  allLanes: [integerLanes, reals]

conditions:
  isFull(t, lanes): simd && t.isFixedVector && t.size == 128 && t.element in lanes
  # Instructions that double the lane size read the low half of a v128, and those that halve it write the low half.
  isHalf(t): simd && t.isFixedVector && t.size == 64 && t.element in allLanes
  isHeld(t): isFull(t, allLanes) || isHalf(t)

  # The conditions below are used in `mustHandle` promises.
  isFixedInteger(t): t.isInteger && !t.isScalableVector
  isIeee(t): t.element in [f16, reals, f128] && !t.isScalableVector
  isValue(t): (t.isInteger || t.isFloat || t.element == p0) && !t.isScalableVector

ruleLists:
  # The last part of a narrowed value may be only partly used.
  toWord(t):
    - clampScalar: [t, i32, longest]
    - widenScalarToNextPow2: t

  toLaneSize(t):
    - if: t.isFixedVector && t.isInteger && t.elementSize < longest.size && !(t.element in integerLanes)
      action: WidenScalar
      to: { t: "withElement(t, integer(max(8, nextPow2(t.elementSize))))" }
      when: simd

  # Splits or pads a vector until it has this many bits.
  resizeVector(t, bits, isWanted):
    - if: simd && t.isFixedVector && isWanted && t.size > bits
      action: FewerElements
      to: { t: "vector(bits / t.elementSize, t.element)" }
    - if: simd && t.isFixedVector && isWanted && t.size < bits
      action: MoreElements
      to: { t: "vector(bits / t.elementSize, t.element)" }

  unroll(t):
    - scalarizeIf: [t.isFixedVector, t]

  # A vector is resized to whole v128s if the instruction exists for its lane type, and is split into scalars otherwise.
  toVector(t, lanes):
    - use: toLaneSize(t)
    - use: resizeVector(t, 128, t.element in lanes)
    # A full v128 reaches this rule when another operand, such as a condition, is the one that has to change.
    - scalarizeIf: ["t.isFixedVector && !isFull(t, lanes)", t]

  # Arithmetic on 16-bit floats is done in f32. Arithmetic on floats wider than f64 calls the run-time library.
  toReal(t):
    - if: t.isScalar && t.isFloat && t.size < 32
      action: WidenScalar
      to: { t: f32 }
    - libcallIf: t == f128

  # An opcode that only moves a value can treat a float as the integer of the same size.
  floatAsInteger(t):
    - if: t.isScalar && t.isFloat && !(t in reals)
      action: Bitcast
      to: { t: integer(t.size) }

  # The lanes of a mask are never wider than the widest integer.
  unrollIfNoMask(t, other):
    - scalarizeIf: [t.isFixedVector && other.isFixedVector && other.elementSize > longest.size, other]

  # A scalar condition is an i32. A vector condition is a mask with the same lane size as the other type.
  toCondition(t, other):
    - clampScalar: [t, i32, i32]
    - if: t.isFixedVector && t.elementSize < other.elementSize
      action: WidenScalar
      to: { t: "withElement(t, integer(other.elementSize))" }
    - if: t.isFixedVector && t.elementSize > other.elementSize
      action: NarrowScalar
      to: { t: "withElement(t, integer(other.elementSize))" }
