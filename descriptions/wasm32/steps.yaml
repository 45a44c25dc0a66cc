# What each step emits in the back end in examples/wasm. Where that depends on a shift amount or a predicate, the list
# covers them all. Splitting and joining values emits nothing in that back end. Steps that it does not implement are left out.
builtinSteps: false

conditions:
  withIntegers(t, bits): withElement(t, integer(bits))
  withNewLanes(t): vector(newType.lanes, t.element)
  partCount: (type0.size + newType.size - 1) / newType.size

stepLists:
  constant(t):
    - G_CONSTANT(t.element)
    - { if: t.isVector, emits: "G_BUILD_VECTOR(t, t.element)" }
  mask(t): [constant(t), G_AND(t)]
  truncate:
    - { if: type0.isFloat, emits: "G_FPTRUNC(type0, newType)", else: "G_TRUNC(type0, newType)" }
  widenShift(extend): ["extend(newType, type0)", "same(newType, newType)", truncate]
  # The last part is extended if the value does not fill it.
  cut(t, extend):
    - { if: t.size % newType.size > 0, emits: "extend(newType, integer(t.size % newType.size))" }
  ripple(first, next): ["cut(type0, G_ANYEXT)", "first(newType, i1)", "next(newType, i1)"]
  narrowShift(extend): ["cut(type0, extend)", "G_SHL(newType, newType)", "G_LSHR(newType, newType)", G_OR(newType)]
  withCarry(plain):
    - plain(type0, type1)
    - { if: type0 != type1, emits: "G_ZEXT(type0, type1)" }
    - G_OR(type1)
  # A comparison, extended to a mask of all ones or all zeros.
  maskIf(t):
    - G_ICMP(withIntegers(t, 1), t)
    - { if: t.elementSize > 1, emits: "G_SEXT(t, withIntegers(t, 1))" }
  blend: [maskIf(type0), G_XOR(type0), G_AND(type0)]
  signedOverflow(plain): [plain(type0), constant(type0), "G_ICMP(withIntegers(type0, 1), type0)", "G_XOR(withIntegers(type0, 1))"]
  reverse: [mask(type0), "G_LSHR(type0, type0)", "G_SHL(type0, type0)", G_OR(type0)]
  average(common, halve, combine):
    - common(type0)
    - G_XOR(type0)
    - halve(type0, type0)
    - combine(type0)

steps:
  # The back end pads a leftover part, so FewerElements and MoreElements both emit just the new type.
  - opcodes: [G_ADD, G_SUB, G_MUL, G_AND, G_OR, G_XOR, G_FADD, G_FSUB, G_FMUL, G_IMPLICIT_DEF, G_ABS, G_SMIN, G_SMAX,
      G_UMIN, G_UMAX, G_SADDSAT, G_UADDSAT, G_SSUBSAT, G_USUBSAT, G_UAVGCEIL]
    FewerElements: same(newType)
    MoreElements: same(newType)
  - opcodes: [G_SHL, G_LSHR, G_ASHR, G_ICMP, G_FCMP, G_ANYEXT, G_ZEXT, G_SEXT, G_TRUNC, G_FPEXT, G_FPTRUNC]
    FewerElements: same(withNewLanes(type0), withNewLanes(type1))
    MoreElements: same(withNewLanes(type0), withNewLanes(type1))

  - opcodes: [G_CONSTANT, G_IMPLICIT_DEF]
    WidenScalar: [same(newType), truncate]
    NarrowScalar: same(newType)
  - opcodes: G_BUILD_VECTOR
    Lower: []

  - opcodes: [G_ADD, G_SUB, G_MUL, G_AND, G_OR, G_XOR]
    WidenScalar: ["G_ANYEXT(newType, type0)", same(newType), truncate]
  - opcodes: [G_AND, G_OR, G_XOR]
    NarrowScalar: ["cut(type0, G_ANYEXT)", same(newType)]
  - { opcodes: G_ADD, NarrowScalar: "ripple(G_UADDO, G_UADDE)" }
  - { opcodes: G_SUB, NarrowScalar: "ripple(G_USUBO, G_USUBE)" }
  # Each round of the long multiplication adds one part fewer than the one before.
  - opcodes: G_MUL
    NarrowScalar:
      - { if: partCount > 4, unknown: the sums of more than four parts are not listed }
      - cut(type0, G_ANYEXT)
      - G_MUL(newType)
      - G_UMULH(newType)
      - G_ADD(newType)
      - { if: partCount > 2, emits: G_ADD(integer(2 * newType.size)) }
      - { if: partCount > 3, emits: G_ADD(integer(3 * newType.size)) }
  - opcodes: G_UMULH
    wellFormed: type0.elementSize % 2 == 0
    Lower: [mask(type0), "G_LSHR(type0, type0)", G_MUL(type0), G_ADD(type0)]
  - { opcodes: G_UADDO, Lower: [G_ADD(type0), "G_ICMP(withIntegers(type0, 1), type0)"] }
  - { opcodes: G_USUBO, Lower: [G_SUB(type0), "G_ICMP(withIntegers(type0, 1), type0)"] }
  - { opcodes: G_UADDE, wellFormed: type1.elementSize == 1, Lower: withCarry(G_UADDO) }
  - { opcodes: G_USUBE, wellFormed: type1.elementSize == 1, Lower: withCarry(G_USUBO) }

  - { opcodes: G_SADDO, wellFormed: type1.elementSize == 1, Lower: signedOverflow(G_ADD) }
  - { opcodes: G_SSUBO, wellFormed: type1.elementSize == 1, Lower: signedOverflow(G_SUB) }

  - { opcodes: [G_SMIN, G_SMAX, G_UMIN, G_UMAX], Lower: blend }
  - { opcodes: G_ABS, Lower: [constant(type0), maskIf(type0), G_XOR(type0), G_SUB(type0)] }
  - { opcodes: [G_ABDS, G_ABDU], Lower: [maskIf(type0), G_XOR(type0), G_SUB(type0)] }
  - { opcodes: G_UADDSAT, Lower: [G_ADD(type0), maskIf(type0), G_OR(type0)] }
  - { opcodes: G_USUBSAT, Lower: [G_SUB(type0), maskIf(type0), G_AND(type0)] }
  - { opcodes: G_SADDSAT, Lower: ["G_SADDO(type0, withIntegers(type0, 1))", constant(type0), blend] }
  - { opcodes: G_SSUBSAT, Lower: ["G_SSUBO(type0, withIntegers(type0, 1))", constant(type0), blend] }
  - opcodes: [G_UAVGFLOOR, G_UAVGCEIL, G_SAVGFLOOR, G_SAVGCEIL]
    wellFormed: type0.elementSize > 1
  - { opcodes: G_UAVGFLOOR, Lower: "average(G_AND, G_LSHR, G_ADD)" }
  - { opcodes: G_SAVGFLOOR, Lower: "average(G_AND, G_ASHR, G_ADD)" }
  - { opcodes: G_UAVGCEIL, Lower: "average(G_OR, G_LSHR, G_SUB)" }
  - { opcodes: G_SAVGCEIL, Lower: "average(G_OR, G_ASHR, G_SUB)" }
  - opcodes: [G_SCMP, G_UCMP]
    Lower: ["G_ICMP(withIntegers(type1, 1), type1)", "G_SEXT(type0, withIntegers(type0, 1))", G_SUB(type0)]
  - { opcodes: G_BSWAP, wellFormed: type0.elementSize % 16 == 0, Lower: reverse }
  - { opcodes: G_BITREVERSE, Lower: { if: type0.elementSize > 1, emits: reverse } }

  # A shift amount has the type of the value, and is resized with it.
  - opcodes: [G_SHL, G_LSHR, G_ASHR]
    wellFormed: type1 == type0
  - opcodes: G_SHL
    WidenScalar 0: widenShift(G_ANYEXT)
    NarrowScalar 0: [narrowShift(G_ANYEXT), constant(newType)]
  - opcodes: G_LSHR
    WidenScalar 0: widenShift(G_ZEXT)
    NarrowScalar 0: [narrowShift(G_ZEXT), constant(newType)]
  - opcodes: G_ASHR
    WidenScalar 0: widenShift(G_SEXT)
    NarrowScalar 0: [narrowShift(G_SEXT), "G_ASHR(newType, newType)"]

  - opcodes: [G_ICMP, G_FCMP]
    WidenScalar 0: ["same(newType, type1)", truncate]
  - opcodes: G_ICMP
    WidenScalar 1: ["G_SEXT(newType, type1)", "G_ZEXT(newType, type1)", "same(type0, newType)"]
    NarrowScalar 1: ["cut(type1, G_SEXT)", "cut(type1, G_ZEXT)", "same(type0, newType)", G_AND(type0), G_XOR(type0)]
  - opcodes: G_FCMP
    WidenScalar 1: ["G_FPEXT(newType, type1)", "same(type0, newType)"]
  - opcodes: [G_FADD, G_FSUB, G_FMUL]
    WidenScalar: ["G_FPEXT(newType, type0)", same(newType), truncate]

  - { opcodes: [G_TRUNC, G_ANYEXT], Lower: [] }
  - { opcodes: G_ZEXT, Lower: ["G_ANYEXT(type0, type1)", mask(type0)] }
  - { opcodes: G_SEXT, Lower: ["G_ANYEXT(type0, type1)", "G_SHL(type0, type0)", "G_ASHR(type0, type0)"] }
