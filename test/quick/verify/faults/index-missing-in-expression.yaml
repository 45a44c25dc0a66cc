# expect: unknown-type-index
target: t
pointers: { 0: 64 }
features: [a]
subtargets: { one: [] }
legalize:
  - opcodes: [G_SHL, G_ADD]
    rules:
      - legalIf: type0 == s32 && type1 == s32
        when: a
      - lower
