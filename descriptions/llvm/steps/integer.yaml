# Integer arithmetic and comparison.
stepLists:
  # A carry chain, with an opcode for the lowest part, one for the middle parts and one for the highest.
  ripple(first, middle, last):
    - scalarsOnly
    - first(newType, int(1))
    - { if: type0.size > 2 * newType.size, emits: "middle(newType, int(1))" }
    - { if: restBits(type0) > 0, emits: "last(rest(type0), int(1))", else: "last(newType, int(1))" }
    - joinParts(type0)
  longMultiplication:
    - scalarsOnly
    - { if: restBits(type0) > 0, impossible: LLVM multiplies only parts of equal size }
    - { if: newType.size == 1, unknown: LLVM extends its carries to a single bit }
    - G_MUL(newType)
    - G_UMULH(newType)
    - G_ADD(newType)
  remainder(divide): [divide(type0), G_MUL(type0), G_SUB(type0)]
  highHalf(down):
    - G_MUL(resized(type0, 2 * type0.elementSize))
    - shift(down, resized(type0, 2 * type0.elementSize))
  chosenDifference:
    - { if: type0.isVector, unknown: "LLVM compares the vectors into a scalar, which a later step may mend" }
    - choose(type0, type0)
  difference(least, most):
    - G_SUB(type0)
    - ask: least(type0)
      is: Legal
      emits: { ask: most(type0), is: Legal, emits: [least(type0), most(type0)], else: chosenDifference }
      else: chosenDifference

steps:
  - opcodes: [G_ADD, G_SUB, G_MUL, G_AND, G_OR, G_XOR, G_SDIV, G_UDIV, G_SREM, G_UREM, G_SDIVREM, G_UDIVREM,
      G_SMIN, G_SMAX, G_UMIN, G_UMAX, G_ABS, G_ABDS, G_ABDU]
    WidenScalar: same(newType)

  - opcodes: G_ADD
    NarrowScalar: ripple(G_UADDO, G_UADDE, G_UADDE)
  - opcodes: G_SUB
    NarrowScalar: ripple(G_USUBO, G_USUBE, G_USUBE)
  - opcodes: [G_AND, G_OR, G_XOR]
    NarrowScalar:
      - cutsScalar(type0)
      - eachPart
    Bitcast: ["G_BITCAST(newType, type0)", same(newType), "G_BITCAST(type0, newType)"]

  - opcodes: G_MUL
    NarrowScalar:
      - longMultiplication
      - { if: wholeParts(type0) > 2, emits: "G_UADDO(newType, int(1))" }
  - opcodes: G_UMULH
    NarrowScalar: [longMultiplication, "G_UADDO(newType, int(1))"]
    Lower: highHalf(G_LSHR)
  - opcodes: G_SMULH
    Lower: highHalf(G_ASHR)
  - opcodes: G_MUL
    Libcall:
      - { if: type0.size > 2 * p0.size, unknown: the system may lack a product this wide }
      - integerCall
  - opcodes: [G_SDIV, G_UDIV, G_SREM, G_UREM]
    Libcall: integerCall
  - { opcodes: G_SREM, Lower: remainder(G_SDIV) }
  - { opcodes: G_UREM, Lower: remainder(G_UDIV) }
  - { opcodes: G_SDIVREM, Lower: [G_SDIV(type0), G_SREM(type0)] }
  - { opcodes: G_UDIVREM, Lower: [G_UDIV(type0), G_UREM(type0)] }

  - opcodes: [G_SMIN, G_SMAX, G_UMIN, G_UMAX]
    Lower: choose(type0, type0)
  - opcodes: G_ABS
    Lower: ["shift(G_ASHR, type0)", G_ADD(type0), G_XOR(type0)]
  - { opcodes: G_ABDS, Lower: "difference(G_SMIN, G_SMAX)" }
  - { opcodes: G_ABDU, Lower: "difference(G_UMIN, G_UMAX)" }

  - opcodes: G_ICMP
    WidenScalar 0: same(newType, type1)
    WidenScalar 1: same(type0, newType)
    NarrowScalar 0: { unknown: LLVM splits the inputs into the type that was meant for the result }
    NarrowScalar 1:
      - cutsScalar(type1)
      - same(type0, newType)
      - { if: restBits(type1) > 0, emits: "same(type0, rest(type1))" }
      - G_SELECT(type0, type0)
  - opcodes: [G_SCMP, G_UCMP]
    Lower: { unknown: it depends on whether the back end represents true as 1 or as -1 }
