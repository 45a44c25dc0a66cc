pointers: { 0: 64 } # address space: bits
assume: "!t.isScalableVector && t.size <= 65536" # the types that your front end can produce

# For each opcode, the first rule that matches answers. If none does, the answer is Unsupported.
legalize:
  - opcodes: [G_ADD, G_SUB, G_AND, G_OR, G_XOR]
    mustHandle: type0.isScalar || type0.isVector # a promise, which `legalgen check` proves
    rules:
      - legalFor: [s32, s64]
      - scalarize: 0 # 0 is the type index
      - widenScalarToNextPow2: [0, 32]
      - clampScalar: [0, s32, s64]

  # Narrowing a wide addition or subtraction emits these. `legalgen check --deep` follows what steps emit.
  - opcodes: [G_UADDO, G_UADDE, G_USUBO, G_USUBE]
    mustHandle: type0 == s64 && type1 == s1
    rules:
      - legalFor: [[s64, s1]] # the value, and the carry

  - opcodes: [G_SDIV, G_UDIV]
    mustHandle: type0.isScalar && type0.size <= 64
    rules:
      - legalFor: [s32]
      - libcallFor: [s64]
      - widenScalarToNextPow2: [0, 32]
      - minScalar: [0, s32]
