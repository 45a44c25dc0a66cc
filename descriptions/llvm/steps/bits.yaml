# Counting bits, and reversing bits or bytes.
conditions:
  asBytes: vector(type0.size / 8, int(8))

stepLists:
  halvesOnly:
    - { if: type1.isVector || type1.size != 2 * newType.size, impossible: LLVM can narrow a bit count only to half of a scalar }
    - G_ADD(type0)
  countHalves(zeroUndefined):
    - halvesOnly
    - same(type0, newType)
    - zeroUndefined(type0, newType)
    - constant(newType)
    - constant(type0)
    - choose(newType, type0)
  guardZero(zeroUndefined): ["zeroUndefined(type0, type1)", constant(type1), constant(type0), "choose(type1, type0)"]
  reverseParts:
    - cutsScalar(type0)
    - { if: restBits(type0) > 0, impossible: LLVM reverses only parts of equal size }
    - same(newType)
  oneType:
    - { if: type0 != type1, impossible: "LLVM needs the result and the input to have the same type" }

steps:
  - opcodes: [G_CTLZ, G_CTTZ, G_CTLZ_ZERO_UNDEF, G_CTTZ_ZERO_UNDEF, G_CTPOP]
    WidenScalar 0: same(newType, type1)
    NarrowScalar 0: narrowed0
  - { opcodes: [G_CTLZ, G_CTLZ_ZERO_UNDEF], NarrowScalar 1: countHalves(G_CTLZ_ZERO_UNDEF) }
  - { opcodes: [G_CTTZ, G_CTTZ_ZERO_UNDEF], NarrowScalar 1: countHalves(G_CTTZ_ZERO_UNDEF) }

  - opcodes: G_CTLZ_ZERO_UNDEF
    WidenScalar 1: ["shift(G_SHL, newType)", "same(newType, newType)"]
    Lower: G_CTLZ(type0, type1)
    Libcall: { unknown: it depends on the size of the system's int }
  - opcodes: G_CTTZ_ZERO_UNDEF
    WidenScalar 1: [fixedSize(type1), "same(newType, newType)"]
    Lower: G_CTTZ(type0, type1)
  - opcodes: G_CTLZ
    WidenScalar 1: ["same(newType, newType)", constant(newType), G_SUB(newType)]
    Lower:
      ask: G_CTLZ_ZERO_UNDEF(type0, type1)
      is: [Legal, Libcall, Custom]
      emits: guardZero(G_CTLZ_ZERO_UNDEF)
      else:
        - { if: type1.size > 1, emits: ["shift(G_LSHR, type1)", G_OR(type1)] }
        - G_CTPOP(type0, type1)
        - constant(type0)
        - G_SUB(type0)
  - opcodes: G_CTTZ
    WidenScalar 1:
      - { if: type1.isVector, impossible: LLVM makes the guard bit as wide as the whole vector }
      - G_CTTZ_ZERO_UNDEF(newType, newType)
      - constant(newType)
      - G_OR(newType)
    Lower:
      ask: G_CTTZ_ZERO_UNDEF(type0, type1)
      is: [Legal, Libcall, Custom]
      emits: guardZero(G_CTTZ_ZERO_UNDEF)
      else:
        - constant(type1)
        - G_XOR(type1)
        - G_ADD(type1)
        - G_AND(type1)
        - ask: G_CTPOP(type1, type1)
          is: [Legal, Libcall, Custom]
          emits: G_CTPOP(type0, type1)
          else:
            ask: G_CTLZ(type1, type1)
            is: [Legal, Libcall, Custom]
            emits: [oneType, "G_CTLZ(type1, type1)", G_SUB(type1)]
            else: G_CTPOP(type0, type1)
  - opcodes: G_CTPOP
    WidenScalar 1: [fixedSize(type1), "same(newType, newType)"]
    NarrowScalar 1: [halvesOnly, "same(type0, newType)"]
    Lower:
      - if: type1.elementSize > 128 || type1.elementSize % 8 > 0
        impossible: LLVM sums only whole bytes, and at most 16 of them
      - oneType
      - shift(G_LSHR, type1)
      - G_AND(type1)
      - G_SUB(type1)
      - G_ADD(type1)
      - ask: G_MUL(type1)
        is: [Legal, WidenScalar, Custom]
        emits: G_MUL(type1)
        else: { if: type1.elementSize > 8, emits: "G_SHL(type1, type1)" }

  - opcodes: [G_BSWAP, G_BITREVERSE]
    WidenScalar: [same(newType), "shift(G_LSHR, newType)"]
    NarrowScalar: reverseParts
  - opcodes: G_BSWAP
    wellFormed: type0.elementSize % 16 == 0
    NarrowScalar:
      - { if: newType.elementSize % 16 > 0, impossible: a part would have an odd number of bytes }
      - reverseParts
    Lower:
      - shift(G_LSHR, type0)
      - G_SHL(type0, type0)
      - G_OR(type0)
      - { if: type0.elementSize >= 32, emits: G_AND(type0) }
  - opcodes: G_BITREVERSE
    Lower:
      - if: type0.elementSize >= 8 && type0.elementSize % 16 > 0
        unknown: LLVM emits an invalid swap of an odd number of bytes, which a later step may mend
      - { if: type0.elementSize >= 8, emits: G_BSWAP(type0) }
      - if: type0.isFixedVector && type0.elementSize >= 8
        ask: same(asBytes)
        is: Legal
        emits: ["G_BITCAST(asBytes, type0)", same(asBytes), "G_BITCAST(type0, asBytes)"]
        else:
          - shift(G_LSHR, type0)
          - G_AND(type0)
          - { if: type0.elementSize > 1, emits: ["G_SHL(type0, type0)", G_OR(type0)] }
