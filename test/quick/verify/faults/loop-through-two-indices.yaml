# expect: cycle
# witness: G_SHL s1 s1
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_SHL
    rules:
      - legalFor: [[s8, s8]]
      - minScalarIf: ["type1.size <= 32", 0, s64]
      - minScalarIf: ["type0.size >= 64", 1, s64]
      - maxScalarIf: ["type1.size >= 64", 0, s32]
      - maxScalar: [1, s32]
