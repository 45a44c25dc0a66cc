# expect: cycle
# witness: G_SHL s1 s1
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_SHL
    allow: { code: invalid-step, reason: the climb ends at a size that cannot exist }
    rules:
      - if: type0.isScalar && type1.isScalar && type0.size <= type1.size
        action: WidenScalar
        to: { type0: scalar(type1.size + 1) }
      - if: type0.isScalar && type1.isScalar
        action: WidenScalar
        to: { type1: scalar(type0.size + 1) }
