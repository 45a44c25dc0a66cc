# The part of the rules in main.cpp that has moved to a description.
target: toy
pointers: { 0: 32 }
features:
  mul:
  wide: { implies: [mul] }
llvm:
  triple: riscv32
  features: { wide: 64bit }

legalize:
  - opcodes: G_ADD
    rules:
      - legalFor: [s32, v2s32, nxv2p0]
      - { legalFor: s64, when: wide }
      - clampScalar: [0, s32, s32]
  - opcodes: G_MUL
    rules:
      - { legalFor: s32, when: mul }
      - custom
  - opcodes: G_SHL
    rules:
      - legalFor: [[s32, s32]]
      - minScalar: [1, s32]
  - opcodes: G_SDIV
    type0: { libcall: [s32] }
  - opcodes: G_LOAD
    rules:
      - libcallIf: mem.ordering != not_atomic
      - legalForTypesWithMemDesc: [[s32, p0, s32, 32]]
      - lower
  - opcodes: G_FENCE
    rules: [unsupported]
