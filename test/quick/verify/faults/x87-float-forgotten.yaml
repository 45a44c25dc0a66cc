# expect: unhandled
# witness: G_FADD f80
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_FADD
    mustHandle: type0.isScalar && type0.isFloat
    rules:
      - legalFor: [f32, f64]
      - minScalar: [0, f32]
      - libcallFor: [s128]
