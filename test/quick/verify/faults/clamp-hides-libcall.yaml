# expect: unreachable-rule
target: t
pointers: { 0: 64 }
legalize:
  - opcodes: G_SDIV
    rules:
      - legalFor: [s32, s64]
      - clampScalar: [0, s32, s64]
      - libcallFor: [s128]
