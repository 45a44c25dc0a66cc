# baseline-1.yaml is what the first release with baselines wrote for this description, with `check --deep`.
target: toy
pointers: { 0: 64 }
features: [mul]
subtargets: { small: [], big: [mul] }
legalize:
  - opcodes: [G_ADD, G_SUB]
    rules:
      - widenScalarToNextPow2: 0 # loops with the next rule
      - maxScalar: [0, s24]
  - opcodes: G_MUL
    mustHandle: type0.isScalar
    rules:
      - { legalFor: [s32], when: mul }
      - action: WidenScalar
        if: type0 == s64
        to: { type0: s32 }
  - opcodes: G_SDIV
    rules:
      - legalFor: [s32]
      - legalFor: [s32]
      - legalFor: [s32]
      - maxScalar: [0, s32]
