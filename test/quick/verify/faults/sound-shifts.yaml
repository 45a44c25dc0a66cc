# expect: clean
target: t
pointers: { 0: 64 }
features: [wide]
subtargets: { small: [], big: [wide] }
legalize:
  - opcodes: [G_SHL, G_LSHR]
    mustHandle: type0.isScalar && type1.isScalar
    rules:
      - legalFor: [[s32, s32]]
      - { legalFor: [[s64, s32]], when: wide }
      - clampScalar: [1, s32, s32]
      - widenScalarToNextPow2: 0
      - { clampScalar: [0, s32, s64], when: wide }
      - { clampScalar: [0, s32, s32], when: "!wide" }
