# expect: unhandled
# witness: G_UDIV s1000003
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_UDIV
    mustHandle: type0.isScalar
    rules:
      - legalFor: [s32, s64]
      - unsupportedIf: type0.size % 97 == 30 && type0.size % 101 == 2 && type0.size > 999000
      - clampScalar: [0, s32, s64]
      - widenScalarToNextPow2: 0
