# Constants, undefined values and phis, and the opcodes that merge and split values.

conditions:
  # The parts of a register that VINSERTF128, VEXTRACTF128 and their AVX-512 forms can move.
  isRegisterPart(part, whole): >-
    part in [xmmVectors, ymmVectors] && part.element == whole.element && part.size < whole.size

ruleLists:
  # No type can have 65,536 lanes, so the longest vectors are not padded to a power of two.
  padLanes:
    - if: type0.isFixedVector && !isPow2(type0.lanes) && type0.lanes < 32768
      action: MoreElements
      to: { type0: "vector(nextPow2(type0.lanes), type0.element)" }
  splitAndJoin(whole, part):
    - widenScalarToNextPow2: [part, 8]
    - widenScalarToNextPow2: [whole, 16]
    - minScalar: [part, s8]
    - minScalar: [whole, s32]
    - legalIf: >-
        isPow2(whole.size) && whole.size >= 16 && whole.size <= 512
        && isPow2(part.size) && part.size >= 8 && part.size <= 256
      allow: { code: unheld-type, reason: "LLVM looks only at sizes, whatever the lanes and features" }

legalize:
  - opcodes: G_CONSTANT
    mustHandle: type0.isScalar || type0 == p0
    rules:
      - legalFor: [integers, p0]
      - use: toInteger(type0, 8)

  # These opcodes compute nothing, so they accept any type that a register holds.
  - opcodes: [G_IMPLICIT_DEF, G_PHI, G_FREEZE, G_CONSTANT_FOLD_BARRIER]
    mustHandle: type0.isScalar || type0 == p0 || type0.element in integers
    rules:
      - legalFor: [s1, integers, s80, s128, p0, vectors]
      # This differs from LLVM, which would resize a pointer of such a size.
      - unsupportedIf: type0.addressSpace >= 0 && !(scalar(type0.elementSize) in [integers])
      - widenScalarOrEltToNextPow2: [0, 8]
      - clampScalarOrElt: [0, s8, s64]
      - use: padLanes
      - use: fitVectorRegister
      - clampMaxNumElements: [0, p0, vectorBits / p0.size]
        allow: [{ code: dead-end, reason: LLVM splits vectors of pointers although none is Legal }]

  - opcodes: G_BRCOND
    mustHandle: type0 == s1
    rules:
      - legalFor: s1

  - opcodes: G_MERGE_VALUES
    mustHandle: type0.size <= 512 && type1 in integers
    rules: [use: "splitAndJoin(type0, type1)"]
  - opcodes: G_UNMERGE_VALUES
    mustHandle: type0 in integers && type1.size <= 512 && type1.isScalar
    rules: [use: "splitAndJoin(type1, type0)"]

  # A constant vector is loaded from the constant pool.
  - opcodes: G_BUILD_VECTOR
    when: "!avx512f"
    mustHandle: type0.element in integers
    rules:
      - customFor: vectors
      - use: fitVectorRegister
      - use: padLanes
  - opcodes: G_BUILD_VECTOR
    when: avx512f
    mustHandle: type0.element in integers
    rules: [custom]

  - opcodes: G_CONCAT_VECTORS
    mustHandle: avx && type0 in vectors && type1 in vectors
    rules:
      - legalIf: isRegisterPart(type1, type0) && (type0 in [ymmVectors] || avx && type0 in [zmmVectors])
        allow: { code: unheld-type, where: type0.size > vectorBits, reason: LLVM allows twice the widest register }
  - opcodes: G_INSERT
    mustHandle: avx && type0 in vectors && type1 in vectors && type0.element == type1.element
    rules:
      - legalIf: isRegisterPart(type1, type0) && type0 in [vectors]
  - opcodes: G_EXTRACT
    mustHandle: avx && type0 in vectors && type1 in vectors && type0.element == type1.element
    rules:
      - legalIf: isRegisterPart(type0, type1) && type1 in [vectors]
