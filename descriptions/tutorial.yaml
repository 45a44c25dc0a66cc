# A made-up 32-bit processor, to show the language. docs/reference/descriptions.md is the reference.
target: tutorial # names the generated modules
pointers: { 0: 32 } # address space: bits
features: [mul, simd]
subtargets: # each subtarget gets its own generated module
  small: []
  big: [mul, simd]

types:
  vectors: { when: simd, then: [v4s32, v8s16] } # an empty set without the feature

legalize:
  # A rule list: the first rule that matches answers.
  - opcodes: [G_ADD, G_SUB, G_AND, G_OR, G_XOR]
    mustHandle: "!type0.isScalableVector && type0.addressSpace < 0" # `legalgen check` proves this promise
    rules:
      - legalFor: [s32, vectors]
      # Any rule can be written as a condition and an action. This one pads three lanes to four.
      - when: simd
        if: type0 == v3s32
        action: MoreElements
        to:
          type0: vector(type0.lanes + 1, type0.element)
      - scalarize: 0 # 0 is the type index
      - widenScalarToNextMultipleOf: [0, 32]
      - maxScalar: [0, s32]

  # Two types and a memory operand.
  - opcodes: [G_LOAD, G_STORE]
    rules:
      # Each row has the value's type, the address's type, the type in memory, and the minimum alignment in bits.
      - legalForTypesWithMemDesc: [[s32, p0, s8, 8], [s32, p0, s16, 16], [s32, p0, s32, 32], [p0, p0, p0, 32]]
      - scalarize: 0
      - clampScalar: [0, s32, s32]
      - lowerIf: mem.align < mem.size # split into aligned parts

  # A size table: list what works, and name a strategy for all other sizes.
  - opcodes: G_MUL
    type0:
      legal: { when: mul, then: s32 }
      libcall: [{ when: "!mul", then: s32 }, s64]
      strategy: widenToLargerTypesAndNarrowToLargest

  # An interval map: a size table that gives the action for each range of sizes.
  - opcodes: [G_SDIV, G_UDIV]
    type0:
      intervals:
        "[1,32[": Widen
        32: Libcall
        "[33,inf[": Unsupported
