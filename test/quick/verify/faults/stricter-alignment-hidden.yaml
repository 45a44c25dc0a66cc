# expect: unreachable-rule
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_STORE
    rules:
      - legalForTypesWithMemDesc: [[s32, p0, s32, 8]]
      - customIf: type0 == s32 && type1 == p0 && mem.type == s32 && mem.align >= 32
