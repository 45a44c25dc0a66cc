# expect: unhandled
# witness: G_MUL s2097153
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_MUL
    mustHandle: type0.isScalar && !isPow2(type0.size)
    rules:
      - legalFor: [s64]
      - widenScalarToNextPow2: 0
      - unsupportedFor: [s4194304]
      - clampScalar: [0, s64, s64]
