# expect: unhandled
# witness: G_LOAD s64 p0 mem(s64,32,seq_cst)
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_LOAD
    mustHandle: type0 in [s32, s64] && type1 == p0 && mem.type == type0 && mem.align >= 32
    rules:
      - legalForTypesWithMemDesc: [[s32, p0, s32, 32], [s64, p0, s64, 64]]
      - lowerIf: "!atLeast(mem.ordering, seq_cst)"
