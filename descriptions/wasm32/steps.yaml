# What the back end in examples/wasm makes of each step. A list has all that the step emits for some shift amount or
# predicate. Cutting and joining values emits nothing there. Steps that the back end has no code for are unknown.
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

steps:
  # A run that is too short is padded, so more lanes and fewer are alike.
  - opcodes: [G_ADD, G_SUB, G_MUL, G_AND, G_OR, G_XOR, G_FADD, G_FSUB, G_FMUL, G_IMPLICIT_DEF]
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

  # An amount has the type of the value, and changes with it.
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
