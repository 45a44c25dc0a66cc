# Arm's registers, named as in LLVM.
subRegisterIndices:
  ssub_0: { size: 32 }
  ssub_1: { size: 32, offset: 32 }
  ssub_2: { size: 32, offset: 64 }
  ssub_3: { size: 32, offset: 96 }
  dsub_0: { size: 64 }
  dsub_1: { size: 64, offset: 64 }
  gsub_0: { size: 32 }
  gsub_1: { size: 32, offset: 32 }

registers:
  - names: [R0..R12, SP, LR, PC]
    size: 32
    encoding: 0..15
    dwarf: 0..15
    aliases: { R9: sb, R10: sl, R11: fp, R12: ip, SP: r13, LR: r14, PC: r15 }
  - { names: [CPSR, APSR, APSR_NZCV, FPSCR, FPEXC], size: 32, encoding: [0, 15, 15, 3, 8] }

  # Two S registers form a D register, and two D registers form a Q register. Only D0 to D15 have S halves.
  - { names: S0..S31, size: 32, encoding: 0..31 }
  - names: D0..D15
    size: 64
    encoding: 0..15
    dwarf: 256..271
    parts: { ssub_0: S0..S30 by 2, ssub_1: S1..S31 by 2 }
  - { names: D16..D31, size: 64, encoding: 16..31, dwarf: 272..287 }
  - names: Q0..Q15
    size: 128
    encoding: 0..15
    parts: { dsub_0: D0..D30 by 2, dsub_1: D1..D31 by 2 }

  # LDRD and LDREXD work on a pair: an even-numbered register and the next one.
  - names: [R0_R1..R10_R11 by 2, R12_SP]
    size: 64
    encoding: 0..12 by 2
    parts: { gsub_0: R0..R12 by 2, gsub_1: [R1..R11 by 2, SP] }

registerClasses:
  GPR: { members: [LR, R0..R12, SP, PC], types: i32, alsoHolds: [i1, i8, i16] }
  GPRnopc: { members: GPR.members, except: PC, types: i32 }
  GPRnosp: { members: GPR.members, except: SP, types: i32 }
  rGPR: { members: GPR.members, except: [SP, PC], types: i32 }
  GPRwithAPSR: { members: [GPRnopc.members, APSR_NZCV], notAllocated: APSR_NZCV, types: i32 }
  tGPR: { members: R0..R7, types: i32 } # the registers that 16-bit Thumb instructions can encode
  hGPR: { members: [R8..R12, SP, LR, PC], types: i32 }
  tcGPR: { members: [R0..R3, R12], types: i32 } # may hold the address of a tail call
  GPRsp: { members: SP, types: i32 }
  GPRlr: { members: LR, types: i32 }
  GPRPair: { members: [R0_R1..R10_R11 by 2, R12_SP] }
  GPRPairnosp: { members: R0_R1..R10_R11 by 2 }
  CCR: { members: CPSR, allocatable: false }

  # This allocation order avoids putting two values into one D register, where writing one would stall the other.
  SPR: { members: [S0..S30 by 2, S1..S31 by 2], types: { when: vfp2, then: f32 } }
  SPR_8: { members: S0..S15, types: SPR.types }
  HPR: { members: SPR.members, alsoHolds: { when: vfp2, then: [f16, bf16] }, spillSize: 16, spillAlign: 32 }
  DPR:
    members: [D16..D31, D0..D15]
    types: [{ when: vfp2, then: f64 }, { when: neon, then: [v8i8, v4i16, v2i32, v2f32] }]
  DPR_VFP2: { members: D0..D15, types: DPR.types }
  DPR_8: { members: D0..D7, types: DPR.types }
  QPR:
    members: [Q8..Q15, Q0..Q7]
    types: { when: neon, then: [v16i8, v8i16, v4i32, v2i64, v4f32, v2f64] }
  QPR_VFP2: { members: Q0..Q7, types: QPR.types }
  QPR_8: { members: Q0..Q3, types: QPR.types }

registerBanks:
  GPRB: [GPR, GPRwithAPSR, GPRPair]
  FPRB: [HPR, SPR, DPR, QPR]

reservedRegisters: [SP, PC, APSR_NZCV, FPSCR, { when: "!vfp3", then: D16..D31 }]
calleeSavedRegisters: [LR, R11..R4, D15..D8]

typeActions:
  f16InFloatRegisters: true
  singleLanes: { when: neon, then: i64 }
