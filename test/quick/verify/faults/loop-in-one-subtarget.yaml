# expect: cycle
# witness: G_SUB s33
target: t
pointers: { 0: 64 }
features: [wide, narrow]
subtargets: { big: [wide], small: [narrow], both: [wide, narrow] }
legalize:
  - opcodes: G_SUB
    rules:
      - legalFor: [s32]
      - if: type0.isScalar && type0.size > 32 && type0.size < 64
        action: WidenScalar
        to: { type0: s64 }
        when: wide
      - maxScalar: [0, s48]
        when: narrow
