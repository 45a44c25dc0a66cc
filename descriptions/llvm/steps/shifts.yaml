# Shifts, funnel shifts and rotations, by an amount that is not a constant.
conditions:
  half: int(type0.size / 2)
  # A value of eight or more whole parts is split into all of them at once. Any other is halved, whatever the new type.
  hasManyParts: restBits(type0) == 0 && wholeParts(type0) >= 8

stepLists:
  bothWays(t): ["G_SHL(t, type1)", "G_LSHR(t, type1)", G_OR(t)]
  # Each part of the result is chosen by comparing the amount.
  shiftParts(t): [bothWays(t), "same(t, type1)", constant(type1), G_SUB(type1), "choose(type1, t)"]
  narrowShift(fillsWithZeros):
    - scalarsOnly
    - { if: type0.size % 2 == 1, impossible: LLVM cannot halve an odd size }
    - if: hasManyParts && type1.size >= type0.size
      unknown: LLVM shifts the amount by a constant, and narrows such a shift in another way
    - if: hasManyParts
      emits: [shiftParts(newType), constant(newType), G_AND(type1), "G_LSHR(type1, type1)"]
      else: [shiftParts(half), { if: fillsWithZeros, emits: constant(half) }]

  # The amount is taken modulo the size.
  byTwoShifts(invert):
    - bothWays(type0)
    - constant(type1)
    - { if: isPow2(type0.elementSize), emits: [G_AND(type1), invert(type1)], else: [G_UREM(type1), G_SUB(type1)] }
  funnel(reverse, byOne):
    - ask: reverse(type0, type1)
      is: Lower
      emits: byTwoShifts(G_XOR)
      else:
        if: isPow2(type0.elementSize)
        emits: ["reverse(type0, type1)", "byOne(type0, type1)", constant(type1), G_XOR(type1)]
        else: byTwoShifts(G_XOR)
  negated(reverse): ["reverse(type0, type1)", constant(type1), G_SUB(type1)]
  rotate(reverse, funnelShift, reverseFunnel):
    - if: isPow2(type0.elementSize)
      ask: reverse(type0, type0)
      is: [Legal, Custom]
      emits: negated(reverse)
      else:
        ask: funnelShift(type0, type1)
        is: [Legal, Custom]
        emits: funnelShift(type0, type1)
        else:
          if: isPow2(type0.elementSize)
          ask: reverseFunnel(type0, type1)
          is: [Legal, Custom]
          emits: negated(reverseFunnel)
          else: byTwoShifts(G_SUB)

steps:
  - opcodes: [G_SHL, G_LSHR, G_ASHR]
    WidenScalar 0: same(newType, type1)
    WidenScalar 1: same(type0, newType)
    NarrowScalar 1: narrowed1
  - { opcodes: [G_SHL, G_LSHR], NarrowScalar 0: narrowShift(true) }
  - { opcodes: G_ASHR, NarrowScalar 0: narrowShift(false) }

  - { opcodes: G_FSHL, Lower: "funnel(G_FSHR, G_LSHR)" }
  - { opcodes: G_FSHR, Lower: "funnel(G_FSHL, G_SHL)" }
  - { opcodes: [G_ROTL, G_ROTR], WidenScalar 1: "same(type0, newType)" }
  - { opcodes: G_ROTL, Lower: "rotate(G_ROTR, G_FSHL, G_FSHR)" }
  - { opcodes: G_ROTR, Lower: "rotate(G_ROTL, G_FSHR, G_FSHL)" }

  - opcodes: G_SEXT_INREG
    WidenScalar: same(newType)
    NarrowScalar: { unknown: the result depends on the width in the immediate }
    Lower: ["shift(G_SHL, type0)", "G_ASHR(type0, type0)"]
  - opcodes: [G_SBFX, G_UBFX]
    WidenScalar 0: same(newType, type1)
    WidenScalar 1: same(type0, newType)
