# expect: cycle
# witness: G_ADD s1
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_ADD
    rules:
      - maxScalar: [0, s24]
      - fallback
    type0:
      legal: [s32]
      strategy: widenToLargerTypesAndNarrowToLargest
