# Constants, and the opcodes that pass a value on without computing anything.
legalize:
  - opcodes: G_CONSTANT
    mustHandle: "true"
    rules:
      - legalFor: [s1, s16, words]
      - legalIf: type0.isPointer
      - use: toWord(type0)

  - opcodes: G_FCONSTANT
    mustHandle: holdsFloats(type0)
    rules:
      - legalFor: floats
      - clampScalar: [0, s16, s64]

  - opcodes: [G_IMPLICIT_DEF, G_FREEZE]
    mustHandle: "!type0.isVector || type0.elementSize <= 32 && !type0.isPointerVector"
    rules:
      - legalIf: isSelectable(type0) || type0 in [s1, s16]
      - use: padOddVector(type0)
      - clampScalarOrElt: [0, s32, s1024]
      - widenScalarToNextPow2: [0, 32]
      - clampMaxNumElements: [0, s32, 32]
      - clampNumElements: [0, v16s32, v16s32]

  - opcodes: G_PHI
    mustHandle: "true"
    rules:
      - legalFor: [s1, s16, words, s128, s256, dwordVectors, qwordVectors, v2s16, v4s16]
      - legalIf: type0.isPointer
      - clampScalar: [0, s16, s256]
      - widenScalarToNextPow2: [0, 32]
      - clampMaxNumElements: [0, s32, 16]
      - use: padOddVector(type0)
      - scalarize: 0

  # A condition that differs between threads is a lane mask (s1). A uniform condition is a scalar register (s32).
  - opcodes: G_SELECT
    mustHandle: type1.element == s1
    rules:
      - legalForCartesianProduct:
          - [s16, words, v2s16, v4s16, v2s32, flat, global, local, private, v2p3, v2p5]
          - [s1, s32]
      - clampScalar: [0, s16, s64]
      - scalarize: 1
      - use: padOddVector(type0)
      - scalarizeIf: [type0.lanes % 2 == 1, 0]
      - clampMaxNumElements: [0, s32, 2]
      - clampMaxNumElements: [0, local, 2]
      - clampMaxNumElements: [0, private, 2]
      - scalarize: 0
      - widenScalarToNextPow2: 0
      - legalIf: type0.isPointer && type1 in [s1, s32]

  - opcodes: G_ICMP
    mustHandle: type0.element == s1
    rules:
      - legalForCartesianProduct: [[s1, s32], [words, flat, global, local, private]]
      - legalFor: [[s1, s16]]
      - use: comparison
      - legalIf: type0 in [s1, s32] && type1.isPointer

  - opcodes: G_FCMP
    mustHandle: type0.element == s1 && holdsFloats(type1)
    rules:
      - legalFor: [[s1, floats]]
      - use: comparison

ruleLists:
  comparison:
    - widenScalarToNextPow2: 1
    - clampScalar: [1, s32, s64]
    - scalarize: 0
