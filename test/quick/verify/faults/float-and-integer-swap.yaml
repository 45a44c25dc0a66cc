# expect: cycle
# witness: G_SELECT i32 s1
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_SELECT
    rules:
      - { if: type0 == f32, action: Bitcast, to: { type0: i32 } }
      - { if: type0 == i32, action: Bitcast, to: { type0: f32 } }
