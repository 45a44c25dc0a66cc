# AArch64's registers, named as in LLVM.
subRegisterIndices:
  sub_32: { size: 32 }
  bsub: { size: 8 }
  hsub: { size: 16 }
  ssub: { size: 32 }
  dsub: { size: 64 }
  zsub: { size: 128 }
  psub: { size: 16 }
  sube32: { size: 32 }
  subo32: { size: 32, offset: 32 }
  sube64: { size: 64 }
  subo64: { size: 64, offset: 64 }

registers:
  # Encoding 31 means either the stack pointer or the zero register, depending on the instruction.
  - names: [W0..W30, WSP, WZR]
    size: 32
    encoding: &general [0..31, 31]
    dwarf: *general
  - names: [X0..X28, FP, LR, SP, XZR]
    size: 64
    encoding: *general
    dwarf: *general
    asm: [x0..x30, sp, xzr]
    aliases: { X16..X17: ip0..ip1, FP: fp, LR: lr }
    parts: { sub_32: [W0..W30, WSP, WZR] }
  - { names: NZCV, size: 32 }
  - { names: [FPCR, FPSR], size: 64 }

  # Each floating-point register is the low half of the next wider one.
  - { names: B0..B31, size: 8, encoding: 0..31, dwarf: 64..95 }
  - { names: H0..H31, size: 16, encoding: 0..31, dwarf: 64..95, parts: { bsub: B0..B31 } }
  - { names: S0..S31, size: 32, encoding: 0..31, dwarf: 64..95, parts: { hsub: H0..H31 } }
  - { names: D0..D31, size: 64, encoding: 0..31, dwarf: 64..95, parts: { ssub: S0..S31 } }
  - { names: Q0..Q31, size: 128, encoding: 0..31, dwarf: 64..95, parts: { dsub: D0..D31 }, aliases: { Q0..Q31: v0..v31 } }

  # SVE's vector and predicate registers, with the smallest sizes that the architecture allows.
  - { names: Z0..Z31, size: 128, encoding: 0..31, dwarf: 96..127, parts: { zsub: Q0..Q31 } }
  - { names: PN0..PN15, size: 16, encoding: 0..15, dwarf: 48..63 }
  - { names: P0..P15, size: 16, encoding: 0..15, dwarf: 48..63, parts: { psub: PN0..PN15 } }

  # CASP works on a pair: an even-numbered register and the next one.
  - names: &wPairs [W0_W1..W28_W29 by 2, W30_WZR]
    size: 64
    encoding: 0..30 by 2
    parts: { sube32: W0..W30 by 2, subo32: [W1..W29 by 2, WZR] }
  - names: &xPairs [X0_X1..X26_X27 by 2, X28_FP, LR_XZR]
    size: 128
    encoding: 0..30 by 2
    parts: { sube64: [X0..X28 by 2, LR], subo64: [X1..X27 by 2, FP, XZR] }

registerClasses:
  # The argument registers are allocated last.
  GPR32: { members: [W8..W30, WZR, W0..W7], types: i32, alsoHolds: [i1, i8, i16] }
  GPR32sp: { members: [W8..W30, WSP, W0..W7], types: i32 }
  GPR32common: { members: GPR32.members, except: WZR, types: i32 }
  GPR32all: { members: [W0..W30, WZR, WSP], types: i32 }
  GPR32arg: { members: W0..W7, types: i32 }
  GPR32sponly: { members: WSP, types: i32 }
  GPR64: { members: [X8..X28, FP, LR, XZR, X0..X7], types: i64 }
  GPR64sp: { members: [X8..X28, FP, LR, SP, X0..X7], types: i64 }
  GPR64common: { members: GPR64.members, except: XZR, types: i64 }
  GPR64all: { members: [X0..X28, FP, LR, XZR, SP], types: i64 }
  GPR64arg: { members: X0..X7, types: i64 }
  GPR64sponly: { members: SP, types: i64 }
  GPR64noip: { members: GPR64.members, except: [X16, X17, LR], types: i64 } # no linker veneer overwrites these
  tcGPR64: { members: X0..X18, types: i64 } # may hold the address of a tail call
  WSeqPairsClass: { members: *wPairs, spillAlign: 32 }
  XSeqPairsClass: { members: *xPairs, spillAlign: 64 }
  CCR: { members: NZCV, allocatable: false }

  FPR8: { members: B0..B31, alsoHolds: i8 }
  FPR16: { members: H0..H31, types: [f16, bf16], alsoHolds: [i16, v2i8] }
  FPR32: { members: S0..S31, types: f32, alsoHolds: [i32, v2i16, v4i8] }
  FPR64: { members: D0..D31, types: [f64, v8i8, v4i16, v2i32, v4f16, v4bf16, v2f32], alsoHolds: i64 }
  FPR128:
    members: Q0..Q31
    types: [f128, v16i8, v8i16, v4i32, v2i64, v8f16, v8bf16, v4f32, v2f64]
  # A multiplication by a 16-bit lane has only four bits to encode the register, so it needs one of the first 16.
  FPR16_lo: { members: H0..H15, types: f16 }
  FPR64_lo: { members: D0..D15, types: FPR64.types }
  FPR128_lo: { members: Q0..Q15, types: FPR128.types }
  FPR128_0to7: { members: Q0..Q7, types: FPR128.types }

  ZPR:
    members: Z0..Z31
    types:
      when: sve
      then: [nxv16i8, nxv8i16, nxv4i32, nxv2i64, nxv2f16, nxv4f16, nxv8f16, nxv2bf16, nxv4bf16, nxv8bf16, nxv2f32,
        nxv4f32, nxv2f64]
  ZPR_4b: { members: Z0..Z15, types: ZPR.types }
  ZPR_3b: { members: Z0..Z7, types: ZPR.types }
  PPR: { members: P0..P15, types: { when: sve, then: [nxv1i1, nxv2i1, nxv4i1, nxv8i1, nxv16i1] } }
  PPR_3b: { members: P0..P7, types: PPR.types }
  PNR: { members: PN0..PN15 }

registerBanks:
  GPR: [GPR32all, GPR64all, WSeqPairsClass, XSeqPairsClass]
  FPR: [FPR8, FPR16, FPR32, FPR64, FPR128, ZPR]
  CC: CCR

reservedRegisters: [SP, XZR, FP, FPCR, FPSR]
calleeSavedRegisters: [X19..X28, LR, FP, D8..D15]

typeActions:
  singleLanes: [i64, f64]
