# Constants, and opcodes that move a value without interpreting it: phi, select, freeze and bitcast.
conditions:
  bitsOf: asInteger(type0)
  inputPart: vector(newType.size / type1.elementSize, type1.element)

stepLists:
  splat(t):
    - { if: vectorIndex != s64, impossible: LLVM uses a 64-bit lane index that this back end does not accept }
    - G_IMPLICIT_DEF(t)
    - constant(int(64))
    - G_INSERT_VECTOR_ELT(t, t.element, int(64))
    - G_SHUFFLE_VECTOR(t, t)

steps:
  - opcodes: [G_CONSTANT, G_IMPLICIT_DEF, G_FREEZE, G_CONSTANT_FOLD_BARRIER, G_PHI, G_BRCOND]
    WidenScalar: same(newType)
  - opcodes: G_BRCOND
    NarrowScalar: { impossible: LLVM cannot narrow a branch condition }
  - opcodes: G_VAARG
    WidenScalar: { impossible: LLVM cannot resize a variadic argument }
    NarrowScalar: { impossible: LLVM cannot resize a variadic argument }
  - opcodes: G_CONSTANT
    NarrowScalar: eachPart
  - opcodes: G_FCONSTANT
    wellFormed: isIeeeSize(type0) || type0 == s128
    WidenScalar: { unknown: LLVM keeps the bits in an integer constant }
    Lower: ["G_CONSTANT_POOL(p0)", "G_LOAD(type0, p0, mem(type0, max(8, nextPow2(type0.size))))"]
  - opcodes: G_IMPLICIT_DEF
    NarrowScalar:
      - if: type0.isVector
        impossible: LLVM joins the parts as if they were lanes
      - same(newType)
  - opcodes: [G_FREEZE, G_CONSTANT_FOLD_BARRIER]
    NarrowScalar:
      - { if: restBits(type0) > 0, impossible: LLVM handles only parts of equal size }
      - scalarsOnly
      - same(newType)
  - opcodes: G_PHI
    NarrowScalar:
      - { if: type0.isVector || restBits(type0) > 0, unknown: LLVM handles only equal parts of a scalar }
      - same(newType)

  - opcodes: G_SELECT
    WidenScalar 0: same(newType, type1)
    WidenScalar 1: same(type0, newType)
    NarrowScalar 0:
      - { if: type1.isVector, impossible: LLVM cannot narrow a select with a vector condition }
      - cutsScalar(type0)
      - same(newType, type1)
      - { if: restBits(type0) > 0, emits: "same(rest(type0), type1)" }
      - joinParts(type0)
    FewerElements:
      if: type1.isVector
      emits: splitBoth
      else:
        - fixedLanes
        - same(newType, type1)
        - { if: hasShortRun(type0), emits: "same(shortRun(type0), type1)" }
    MoreElements 0:
      - { if: type1.isVector, impossible: LLVM cannot pad a select with a vector condition }
      - padding(type0)
      - same(newType, type1)
    MoreElements 1:
      - if: type1.isVector || !type0.isVector || newType.lanes != type0.lanes
        impossible: LLVM only spreads a scalar condition over the lanes of the value
      - splat(newType)
      - same(type0, newType)
    Bitcast 0:
      - { if: type1.isVector, impossible: LLVM cannot bitcast a select with a vector condition }
      - recastable
      - G_BITCAST(newType, type0)
      - same(newType, type1)
      - G_BITCAST(type0, newType)
    Lower:
      - { if: type1.isVector && type1.size != type0.size, impossible: the mask is not as wide as the value }
      - { if: type0.addressSpace >= 0, emits: ["G_PTRTOINT(bitsOf, type0)", "G_INTTOPTR(type0, bitsOf)"] }
      - { if: "!type1.isVector && type1 != s1", emits: "G_SEXT_INREG(type1, imm(1))" }
      - constant(bitsOf)
      - { if: type0.isVector && !type1.isVector, emits: splat(bitsOf) }
      - G_XOR(bitsOf)
      - G_AND(bitsOf)
      - G_OR(bitsOf)

  - opcodes: G_BITCAST
    Lower:
      - { if: "!type0.isVector && !type1.isVector", impossible: LLVM lowers only a cast of a vector }
      - fixedSize(type0)
      - if: type0.isVector && type1.isVector
        emits:
          - if: type0.addressSpace >= 0 && type0.lanes <= type1.lanes || type1.addressSpace >= 0 && type1.lanes <= type0.lanes
            impossible: LLVM casts a single pointer as if it were an integer, which leaves malformed code
          - if: max(type0.lanes, type1.lanes) % min(type0.lanes, type1.lanes) > 0
            impossible: neither lane count divides the other, so LLVM leaves malformed code
          - if: type0.lanes > type1.lanes
            emits: same(vector(type0.lanes / type1.lanes, type0.element), type1.element)
            else: same(type0.element, vector(type1.lanes / type0.lanes, type1.element))
    FewerElements 0:
      - { if: "!type1.isVector", impossible: LLVM splits only a cast between vectors }
      - fixedLanes
      - if: hasShortRun(type0) || newType.size % type1.elementSize > 0
        impossible: both vectors must split into equal parts of whole lanes
      - if: type0.addressSpace >= 0 || type1.addressSpace >= 0 || newType == inputPart
        unknown: LLVM may emit an invalid cast of a part
      - same(newType, inputPart)
    MoreElements 0:
      - { if: "!type0.isVector || !type1.isVector", impossible: LLVM pads only a cast between vectors }
      - { if: newType.size % type1.elementSize > 0, impossible: the input's lanes do not divide the new size }
      - padding(type1)
      - same(newType, inputPart)
