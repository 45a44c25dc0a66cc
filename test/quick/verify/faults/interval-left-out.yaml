# expect: unhandled
# witness: G_MUL s4097
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_MUL
    mustHandle: type0.isScalar
    type0:
      intervals: { "[1,32[": Widen, 32: Legal, "[33,4096]": Narrow, 4097: Unsupported, "[4098,inf[": Narrow }
