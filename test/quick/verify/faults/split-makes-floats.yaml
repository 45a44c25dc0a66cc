# expect: invalid-step
# witness: G_ADD v8i32
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_ADD
    rules:
      - { if: type0 == v8i32, action: FewerElements, to: { type0: v4f32 } }
