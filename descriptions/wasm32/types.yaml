# What a local can hold, and the usual ways of getting a value into one.
types:
  longest: i64 # a description that includes this one can make it i32
  words: [i32, longest]
  reals: [f32, f64]
  # A narrow lane on its way into or out of a vector sits in an i32, as does the input of extend8_s.
  subwords: [i8, i16]

  # The lanes of a v128.
  integerLanes: [subwords, words]
  allLanes: [integerLanes, reals]

conditions:
  isFull(t, lanes): simd && t.isFixedVector && t.size == 128 && t.element in lanes
  # The low half of a v128 is what the instructions that double the lane size read, and their inverses write.
  isHalf(t): simd && t.isFixedVector && t.size == 64 && t.element in allLanes
  isHeld(t): isFull(t, allLanes) || isHalf(t)

  # For mustHandle.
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

  # A vector becomes whole v128s if the instruction exists for its lanes, and scalars if not.
  toVector(t, lanes):
    - use: toLaneSize(t)
    - use: resizeVector(t, 128, t.element in lanes)
    # A whole v128 gets here when it is another operand, such as a condition, that has to change.
    - scalarizeIf: ["t.isFixedVector && !isFull(t, lanes)", t]

  # Arithmetic on 16-bit floats is done in f32, and on those beyond f64 by the run-time library.
  toReal(t):
    - if: t.isScalar && t.isFloat && t.size < 32
      action: WidenScalar
      to: { t: f32 }
    - libcallIf: t == f128

  # Whatever only moves a value can move a float as the integer of its size.
  floatAsInteger(t):
    - if: t.isScalar && t.isFloat && !(t in reals)
      action: Bitcast
      to: { t: integer(t.size) }

  # A mask has no lanes wider than the longest integer.
  unrollIfNoMask(t, other):
    - scalarizeIf: [t.isFixedVector && other.isFixedVector && other.elementSize > longest.size, other]

  # A scalar condition is an i32. A vector one is a mask with the lane size of the other type.
  toCondition(t, other):
    - clampScalar: [t, i32, i32]
    - if: t.isFixedVector && t.elementSize < other.elementSize
      action: WidenScalar
      to: { t: "withElement(t, integer(other.elementSize))" }
    - if: t.isFixedVector && t.elementSize > other.elementSize
      action: NarrowScalar
      to: { t: "withElement(t, integer(other.elementSize))" }
