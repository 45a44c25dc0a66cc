# The types that fit the registers, and the rule lists that turn other types into them. A register holds one dword (32
# bits), and a wider value takes up to 32 consecutive registers. A vector is the data of a single thread, so most
# operations handle it lane by lane. Only pairs of 16-bit lanes have packed instructions.
types:
  flat: p0
  global: p1
  region: p2
  local: p3
  private: p5
  constant32: p6
  bufferFat: p7
  bufferResource: p8
  bufferStrided: p9

  words: [s32, s64]
  floats: [s16, s32, s64]
  dwordVectors: [v2s32, v3s32, v4s32, v5s32, v6s32, v7s32, v8s32, v9s32, v10s32, v11s32, v12s32, v16s32, v32s32]
  qwordVectors: [v2s64, v3s64, v4s64, v5s64, v6s64, v7s64, v8s64, v16s64]

conditions:
  widestRun: 1024
  dwordsIn(bits): (bits + 31) / 32
  fillsRegisters(bits): (bits % 32 == 0 || realTrue16 && bits == 16) && bits <= widestRun
  # True if no lane straddles two registers, and no register is left half empty.
  hasRegisterLanes(t): t.elementSize in [32, 64, 128, 256] || t.elementSize == 16 && t.lanes % 2 == 0
  fitsRegisters(t): fillsRegisters(t.size) && (!t.isVector || hasRegisterLanes(t))
  # There are register classes for 1 to 12 consecutive registers, and for 16 and 32.
  hasRegisterClass(bits): bits <= 384 || bits in [512, 1024]
  lacksRegisterClass(t): fitsRegisters(t) && !hasRegisterClass(t.size)

  # The shapes that instruction selection has patterns for. A pointer counts as an integer.
  isSelectableScalar(bits): bits in [32, 64, 96, 128, 160, 192, 224, 256, 512, 1024] || realTrue16 && bits == 16
  isSelectable(t): >-
    !t.isVector ? isSelectableScalar(t.size) :
    t.elementSize == 16 ? t.lanes in [2, 4, 6, 8, 10, 12, 16] :
    t.elementSize == 32 ? t.lanes <= 12 || t.lanes in [16, 32] :
    t.elementSize == 64 ? t.lanes <= 8 || t.lanes == 16 :
    t.elementSize == 128 && t.lanes in [2, 4]

  holdsFloats(t): t.element in floats
  isSmallOddVector(t): t.isVector && t.lanes % 2 == 1 && t.elementSize > 1 && t.elementSize < 32
  # A type of the same size: a scalar if the value fits one register, and otherwise a vector of dwords.
  asDwords(t): "t.size <= 32 ? scalar(t.size) : vector(t.size / 32, s32)"

ruleLists:
  toWord(t):
    - clampScalar: [t, s32, s64]
    - widenScalarToNextPow2: [t, 32]

  # Splits a vector of 16-bit lanes into pairs, which have packed instructions, and any other vector into scalars.
  toPackedPairs(t):
    - clampMaxNumElementsStrict: [t, s16, 2]
    - scalarize: t

  padOddVector(t):
    - moreElementsIf: [isSmallOddVector(t), t, "vector(t.lanes + 1, t.element)"]

  padToRegisterClass(t):
    - if: t.isVector && lacksRegisterClass(t)
      action: MoreElements
      to: { t: "vector((t.size < 512 ? 512 : 1024) / t.elementSize, t.element)" }

  splitTo(lanes, applies):
    - fewerElementsIf: [type0.isVector && applies, 0, "vector(lanes, type0.element)"]
