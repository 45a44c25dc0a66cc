# expect: clean
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_ADD
    mustHandle: "!type0.isScalableVector && type0.addressSpace < 0"
    type0:
      legal: [s32, s64, v4s32, v2s32, v2s64]
      strategy: widenToLargerTypesAndNarrowToLargest
      elementStrategy: widenToLargerTypesAndNarrowToLargest
  - opcodes: G_MUL
    mustHandle: type0.isScalar
    type0:
      intervals: ["[1,32[ -> Widen", "32 -> Legal", "[33,64[ -> Widen", "64 -> Libcall", "[65,inf[ -> Narrow"]
