# Arithmetic that reports an overflow, or saturates.
stepLists:
  rippleFlag(first, middle, last):
    - scalarsOnly
    - { if: type1 != s1, unknown: "LLVM mixes the flag with carries of one bit, which a later step may mend" }
    - ripple(first, middle, last)
  # The operation overflowed if truncating the wide result and extending it again changes it.
  widened(plain): [plain(newType), "G_ICMP(type1, newType)"]
  widenedWithCarry(unsigned): ["unsigned(newType, type1)", "G_ICMP(type1, newType)"]
  unsignedOverflow(plain): [plain(type0), "G_ICMP(type1, type0)"]
  signedOverflow(plain): [unsignedOverflow(plain), constant(type0), G_XOR(type1)]
  narrowCarry:
    - if: type1.elementSize >= type0.elementSize
      unknown: LLVM emits an invalid extension of the carry, which may fold away
  unsignedCarry(plain): [narrowCarry, unsignedOverflow(plain), constant(type0), G_AND(type1), G_OR(type1)]
  signedCarry: [narrowCarry, unsignedOverflow(G_ADD), constant(type0), G_AND(type0), G_XOR(type0)]
  widenedProduct:
    - if: newType.elementSize < 2 * type0.elementSize
      emits: ["same(newType, type1)", G_OR(type1)]
      else: G_MUL(newType)
    - G_ICMP(type1, newType)
  checkedProduct(high): [G_MUL(type0), high(type0), constant(type0), "G_ICMP(type1, type0)"]

  # The value is shifted into the high bits of the wider type, and the result is shifted back down.
  atTop(down): ["shift(G_SHL, newType)", "down(newType, newType)"]
  saturate(checked): ["checked(type0, flag(type0))", constant(type0), "G_SELECT(type0, flag(type0))"]
  saturateSigned(plain, checked):
    - ask: G_UMIN(type0)
      is: [Legal, Custom]
      emits: [constant(type0), G_SMIN(type0), G_SMAX(type0), G_SUB(type0), plain(type0)]
      else: [saturate(checked), "G_ASHR(type0, type0)", G_ADD(type0)]
  widenedShift(down):
    - if: newType.elementSize <= max(type0.elementSize, type1.elementSize)
      impossible: LLVM extends both the value and the amount to the new type
    - atTop(down)
    - same(newType, newType)
  saturateShift(down): ["G_SHL(type0, type1)", "down(type0, type1)", constant(type0), "choose(type0, type0)"]

steps:
  - opcodes: [G_UADDO, G_USUBO, G_SADDO, G_SSUBO, G_UADDE, G_USUBE, G_SADDE, G_SSUBE, G_UMULO, G_SMULO]
    WidenScalar 1: same(type0, newType)
  - opcodes: G_UADDO
    WidenScalar 0: widened(G_ADD)
    NarrowScalar 0: rippleFlag(G_UADDO, G_UADDE, G_UADDE)
    Lower: unsignedOverflow(G_ADD)
  - opcodes: G_USUBO
    WidenScalar 0: widened(G_SUB)
    NarrowScalar 0: rippleFlag(G_USUBO, G_USUBE, G_USUBE)
    Lower: unsignedOverflow(G_SUB)
  - opcodes: G_SADDO
    WidenScalar 0: widened(G_ADD)
    NarrowScalar 0: rippleFlag(G_UADDO, G_UADDE, G_SADDE)
    Lower: signedOverflow(G_ADD)
  - opcodes: G_SSUBO
    WidenScalar 0: widened(G_SUB)
    NarrowScalar 0: rippleFlag(G_USUBO, G_USUBE, G_SSUBE)
    Lower: signedOverflow(G_SUB)
  - opcodes: G_UADDE
    WidenScalar 0: widenedWithCarry(G_UADDE)
    NarrowScalar 0: rippleFlag(G_UADDE, G_UADDE, G_UADDE)
    Lower: unsignedCarry(G_ADD)
  - opcodes: G_USUBE
    WidenScalar 0: widenedWithCarry(G_USUBE)
    NarrowScalar 0: rippleFlag(G_USUBE, G_USUBE, G_USUBE)
    Lower: unsignedCarry(G_SUB)
  - opcodes: G_SADDE
    WidenScalar 0: widenedWithCarry(G_UADDE)
    NarrowScalar 0: rippleFlag(G_UADDE, G_UADDE, G_SADDE)
    Lower: signedCarry
  - opcodes: G_SSUBE
    WidenScalar 0: widenedWithCarry(G_USUBE)
    NarrowScalar 0: rippleFlag(G_USUBE, G_USUBE, G_SSUBE)
    Lower: [signedCarry, G_SUB(type0)]

  - opcodes: G_UMULO
    WidenScalar 0: [widenedProduct, constant(newType), G_AND(newType)]
    Lower: checkedProduct(G_UMULH)
  - opcodes: G_SMULO
    WidenScalar 0: [widenedProduct, "G_SEXT_INREG(newType, imm(type0.elementSize))"]
    Lower: [checkedProduct(G_SMULH), "G_ASHR(type0, type0)"]

  - opcodes: [G_UADDSAT, G_USUBSAT]
    WidenScalar: [atTop(G_LSHR), same(newType)]
  - opcodes: [G_SADDSAT, G_SSUBSAT]
    WidenScalar: [atTop(G_ASHR), same(newType)]
  - opcodes: G_UADDSAT
    Lower:
      ask: G_UMIN(type0)
      is: [Legal, Custom]
      emits: [constant(type0), G_XOR(type0), G_UMIN(type0), G_ADD(type0)]
      else: saturate(G_UADDO)
  - opcodes: G_USUBSAT
    Lower: { ask: G_UMIN(type0), is: [Legal, Custom], emits: [G_UMIN(type0), G_SUB(type0)], else: saturate(G_USUBO) }
  - { opcodes: G_SADDSAT, Lower: "saturateSigned(G_ADD, G_SADDO)" }
  - { opcodes: G_SSUBSAT, Lower: "saturateSigned(G_SUB, G_SSUBO)" }

  - opcodes: G_USHLSAT
    WidenScalar: widenedShift(G_LSHR)
    Lower: saturateShift(G_LSHR)
  - opcodes: G_SSHLSAT
    WidenScalar: widenedShift(G_ASHR)
    Lower: saturateShift(G_ASHR)
