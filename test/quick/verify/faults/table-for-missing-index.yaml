# expect: unknown-type-index
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_ADD
    type0: { legal: [s32] }
    type1: { legal: [s32] }
