# Atomic operations. Private and constant memory have no atomics, since no other thread writes to them.
types:
  sharedMemory: [flat, global, region, local]

legalize:
  - opcodes: [G_ATOMICRMW_XCHG, G_ATOMICRMW_ADD, G_ATOMICRMW_SUB, G_ATOMICRMW_AND, G_ATOMICRMW_OR, G_ATOMICRMW_XOR,
      G_ATOMICRMW_MAX, G_ATOMICRMW_MIN, G_ATOMICRMW_UMAX, G_ATOMICRMW_UMIN, G_ATOMICRMW_UINC_WRAP,
      G_ATOMICRMW_UDEC_WRAP]
    mustHandle: type0 in words && type1 in sharedMemory
    rules:
      - legalFor: [[words, sharedMemory]]

  - opcodes: [G_ATOMICRMW_USUB_COND, G_ATOMICRMW_USUB_SAT]
    rules:
      - legalFor: [[s32, sharedMemory]]

  - opcodes: G_ATOMICRMW_FADD
    rules:
      - legalFor: [[s32, [region, local]]]
      - legalFor: [[s32, global]]
        when: atomicFaddRtnInsts
      - legalFor: [[s32, flat]]
        when: flatAtomicFaddF32Inst

  - opcodes: [G_ATOMICRMW_FMIN, G_ATOMICRMW_FMAX]
    rules:
      - legalFor: [[words, local]]
      - legalFor: [s32] # LLVM does not check the address space
        when: atomicFminFmaxGlobalF32

  - opcodes: G_ATOMIC_CMPXCHG
    mustHandle: type0 in words && type1 in sharedMemory
    rules:
      - customFor: [[words, [flat, global]]] # the expected value and the new value are packed into one vector
      - legalFor: [[words, [region, local]]]

  - opcodes: [G_ATOMIC_CMPXCHG_WITH_SUCCESS, G_ATOMICRMW_NAND, G_ATOMICRMW_FSUB]
    rules: [lower]
