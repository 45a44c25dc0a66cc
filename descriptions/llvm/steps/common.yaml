# Definitions that the other files of step facts share.
include: back-end.yaml

conditions:
  # An integer type in the notation of the query: iN if the query uses iN or fN, and otherwise sN.
  int(bits): "type0.isInteger || type0.isFloat ? integer(bits) : scalar(bits)"
  resized(t, bits): withElement(t, int(bits))
  asInteger(t): resized(t, t.elementSize)
  flag(t): resized(t, 1)
  isRealFloat(t): t.elementSize in [16, 32, 64, 80, 128]
  isIeeeSize(t): t.elementSize in [16, 32, 64]

  # When t is split into parts of the new type: the number of whole parts, and the leftover part.
  wholeParts(t): t.size / newType.size
  restBits(t): t.size % newType.size
  rest(t): int(restBits(t))
  lowestBit(n): >-
    n % 2 > 0 ? 1 : n % 4 > 0 ? 2 : n % 8 > 0 ? 4 : n % 16 > 0 ? 8 : n % 32 > 0 ? 16 : n % 64 > 0 ? 32 : 64

stepLists:
  fixedSize(t):
    - { if: t.isScalableVector, impossible: LLVM cannot do this for a scalable vector }
  constant(t):
    - { if: t.isScalableVector, unknown: LLVM can make a scalable constant only when it optimizes }
    - G_CONSTANT(t.element)
  floatConstant(t):
    - { if: t.elementSize == 128, impossible: LLVM cannot write a float constant of 128 bits here }
    - { if: t.isScalableVector || !isIeeeSize(t), unknown: LLVM has no float constant of this type }
    - G_FCONSTANT(t.element)
  # A shift by a constant amount.
  shift(op, t): [constant(t), "op(t, t)"]
  # A comparison of values of type t, and a choice between values of type chosen.
  choose(t, chosen): ["G_ICMP(flag(t), t)", "G_SELECT(chosen, flag(t))"]
  scalarsOnly:
    - { if: type0.isVector, impossible: LLVM does this for scalars only }
  recastable:
    - { if: type0.isPointer != newType.isPointer, impossible: a pointer cannot be bitcast to or from a non-pointer }
  # LLVM treats the new type as a slice of the whole value, which makes sense only for a scalar.
  cutsScalar(t):
    - fixedSize(t)
    - { if: t.isVector, unknown: LLVM treats the new type as a slice of the whole vector }
  narrowed0: [fixedSize(type0), "same(newType, type1)"]
  narrowed1: [fixedSize(type1), "same(type0, newType)"]
  # For a pointer offset or a lane index, whose size is fixed in every real instruction.
  keepsSize(t, bits):
    - { if: t.elementSize == bits, impossible: this operand must keep its size }
    - { if: newType.elementSize != bits, unknown: no real instruction has an operand of this size }

  # Parts of unequal size are joined through pieces of their greatest common size, padded with undefined ones.
  joinParts(t):
    - if: restBits(t) > 0 && t.size % restBits(t) > 0
      emits:
        - if: "!isPow2(newType.size) || restBits(t) % 128 == 0"
          unknown: these facts cannot compute the common size of the parts
        - G_IMPLICIT_DEF(rest(t))
        - G_IMPLICIT_DEF(int(lowestBit(restBits(t))))
  # The same opcode on each part.
  eachPart:
    - same(newType)
    - { if: restBits(type0) > 0, emits: same(rest(type0)) }
    - joinParts(type0)

  call(isKnown):
    - { if: "!isKnown", unknown: the rules do not say whether the back end can make this call }
  integerCall:
    - { if: type0.isVector, unknown: LLVM treats the vector as an integer of the same size }
    - { if: "!(type0 in [s32, s64, s128])", unknown: "LLVM has no routine of this size, and does not check" }
    - call(type0.size <= widestIntegerInCalls)
  floatCall(t):
    - { if: t == s80, unknown: only some systems have floats of 80 bits }
    - { if: "!(t in [s32, s64, s128])", impossible: LLVM knows no routine for this type }
    - call(t.size <= widestFloatInCalls)
