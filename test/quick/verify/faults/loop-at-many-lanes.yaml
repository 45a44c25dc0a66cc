# expect: cycle
# witness: G_ADD v40001s8
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_ADD
    rules:
      - legalFor: [v16s8]
      - if: type0.isFixedVector && type0.element == s8 && type0.lanes > 40000 && type0.lanes < 50000 && type0.lanes % 2 == 1
        action: MoreElements
        to: { type0: "vector(type0.lanes + 1, s8)" }
      - if: type0.isFixedVector && type0.element == s8 && type0.lanes > 40000
        action: FewerElements
        to: { type0: "vector(type0.lanes - 1, s8)" }
