# expect: invalid-step
# witness: G_XOR v2s17
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_XOR
    rules:
      - legalIf: type0.element == s32
      - if: type0.isFixedVector && type0.size > 32
        action: Bitcast
        to: { type0: "vector(type0.size / 32, s32)" }
