# expect: invalid-step
# witness: G_OR v1025s16
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_OR
    rules:
      - if: type0.isFixedVector && type0.element == s16 && type0.lanes > 1024
        action: FewerElements
        to: { type0: "vector(alignTo(type0.lanes / 2, 1025), s16)" }
