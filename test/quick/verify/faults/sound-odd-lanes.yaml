# expect: clean
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_ADD
    mustHandle: type0.element in [s16, s32] && !type0.isScalableVector
    rules:
      - legalFor: [s32, v4s16, v8s16, v2s32, v4s32]
      - minScalar: [0, s32]
      - clampNumElements: [0, v4s16, v8s16]
      - clampNumElements: [0, v2s32, v4s32]
      - unsupportedIf: type0.lanes > 32768
      - moreElementsToNextPow2: 0
