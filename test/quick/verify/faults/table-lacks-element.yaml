# expect: unhandled
# witness: G_ADD v2s33
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_ADD
    mustHandle: type0.isFixedVector
    type0:
      legal: [s32, v4s32, v8s16]
      elementStrategy: widenToLargerTypesUnsupportedOtherwise
