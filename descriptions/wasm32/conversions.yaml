# Conversions. A vector conversion doubles or halves the lane size, so it goes between a v128 and half of a v128.

conditions:
  doubles(wide, narrow, lanes): wide.element in lanes && wide.elementSize == 2 * narrow.elementSize
  doublesInteger(wide, narrow): doubles(wide, narrow, [i16, words]) && narrow.isInteger
  # i32x4 converts to and from f32x4, and its low half to and from f64x2.
  convertsLanes(real, whole): real.element in reals && whole.element == i32

ruleLists:
  # `real` is the float type and `whole` is the integer type, in either direction of the conversion.
  convert(real, whole):
    - legalIf: real in reals && whole in words
    - legalIf: isFull(real, reals) && whole.element == i32
    - use: resizeVector(real, 128, convertsLanes(real, whole))
    - use: unroll(real)
    - unsupportedIf: whole.elementSize > 128
    - widenScalarOrEltToNextPow2OrMinSize: [whole, 32]
    - libcallIf: whole.isScalar

  inVectors(wide, hasInstruction):
    - legalIf: simd && wide.isFixedVector && wide.size == 128 && hasInstruction
    - use: resizeVector(wide, 128, hasInstruction)

legalize:
  # Between other types, G_ANYEXT and G_TRUNC need no instruction, and lowering them only reinterprets the bits.
  - opcodes: G_ANYEXT
    mustHandle: isFixedInteger(type0)
    rules:
      - legalForCartesianProduct: [integerLanes, integerLanes]
      - use: inVectors(type0, doublesInteger(type0, type1))
      - lower
  - opcodes: G_TRUNC
    mustHandle: isFixedInteger(type0)
    rules:
      - legalForCartesianProduct: [integerLanes, integerLanes]
      - use: inVectors(type1, doublesInteger(type1, type0)) # i8x16.shuffle
      - lower

  - opcodes: G_ZEXT
    mustHandle: isFixedInteger(type0)
    rules:
      - legalFor: [[longest, i32]]
      - use: inVectors(type0, doublesInteger(type0, type1))
      - lower
  - opcodes: G_SEXT
    mustHandle: isFixedInteger(type0)
    rules:
      - legalForCartesianProduct: [words, [subwords, i32]]
      - use: inVectors(type0, doublesInteger(type0, type1))
      - lower
  # The query does not include the width. Instruction selection picks extend8_s, extend16_s, extend32_s or two shifts.
  - opcodes: G_SEXT_INREG
    mustHandle: isFixedInteger(type0)
    rules:
      - legalFor: words
      - lower

  # The `narrow` instructions treat their input lanes as signed.
  - opcodes: [G_TRUNC_SSAT_S, G_TRUNC_SSAT_U]
    mustHandle: isFixedInteger(type0)
    rules:
      - use: inVectors(type1, doubles(type1, type0, [i16, i32]) && type0.isInteger)
      - lower
  - opcodes: G_TRUNC_USAT_U
    mustHandle: isFixedInteger(type0)
    rules:
      - lower

  - opcodes: G_FPEXT
    mustHandle: isIeee(type0) && isIeee(type1)
    rules:
      - legalFor: [[f64, f32]]
      - use: inVectors(type0, type0.element == f64 && type1.element == f32)
      - use: unroll(type0)
      - libcallIf: type0.isScalar
  - opcodes: G_FPTRUNC
    mustHandle: isIeee(type0) && isIeee(type1)
    rules:
      - legalFor: [[f32, f64]]
      - use: inVectors(type1, type1.element == f64 && type0.element == f32)
      - use: unroll(type1)
      - libcallIf: type0.isScalar

  - opcodes: [G_SITOFP, G_UITOFP]
    mustHandle: isIeee(type0) && type1.isInteger && type1.elementSize <= 128
    rules:
      - use: convert(type0, type1)
  # trunc_sat also implements the non-saturating conversions, since it never traps.
  - opcodes: [G_FPTOSI, G_FPTOUI, G_FPTOSI_SAT, G_FPTOUI_SAT]
    mustHandle: isIeee(type1) && type0.isInteger && type0.elementSize <= 128
    rules:
      - use: convert(type1, type0)

  - opcodes: G_BITCAST
    mustHandle: isValue(type0) && isValue(type1)
    rules:
      - legalIf: type0 in [words, reals] && type1 in [words, reals] # reinterpret
      - legalIf: isHeld(type0) && isHeld(type1)
      - lower
