# expect: invalid-step
# witness: G_PHI p3:1
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_PHI
    rules:
      - { if: type0.isPointer && type0.addressSpace == 3, action: WidenScalar, to: { type0: s128 } }
