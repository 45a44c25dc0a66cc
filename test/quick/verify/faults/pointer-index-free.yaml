# expect: unconstrained-type-index
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_LOAD
    rules:
      - legalIf: type0 == s32 && mem.size == 32
