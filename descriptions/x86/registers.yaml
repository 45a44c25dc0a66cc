# x86-64's registers, named as in LLVM. The registers of AVX-512 and APX are always declared, and are reserved if the
# processor lacks them.
subRegisterIndices:
  sub_8bit: { size: 8 }
  sub_8bit_hi: { size: 8, offset: 8 }
  sub_16bit: { size: 16 }
  sub_32bit: { size: 32 }
  sub_xmm: { size: 128 }
  sub_ymm: { size: 256 }

registers:
  - { names: [AL, CL, DL, BL, SPL, BPL, SIL, DIL, R8B..R31B], size: 8, encoding: 0..31 }
  - { names: [AH, CH, DH, BH], size: 8, encoding: 4..7 }
  - names: [AX, CX, DX, BX]
    size: 16
    encoding: 0..3
    parts: { sub_8bit: [AL, CL, DL, BL], sub_8bit_hi: [AH, CH, DH, BH] }
  - names: [SP, BP, SI, DI, R8W..R31W]
    size: 16
    encoding: 4..31
    parts: { sub_8bit: [SPL, BPL, SIL, DIL, R8B..R31B] }
  - names: &doubleWords [EAX, ECX, EDX, EBX, ESP, EBP, ESI, EDI, R8D..R31D]
    size: 32
    encoding: 0..31
    parts: { sub_16bit: [AX, CX, DX, BX, SP, BP, SI, DI, R8W..R31W] }
  - names: [RAX, RCX, RDX, RBX, RSP, RBP, RSI, RDI, R8..R31]
    size: 64
    encoding: 0..31
    dwarf: [0, 2, 1, 3, 7, 6, 4, 5, 8..15, 130..145]
    parts: { sub_32bit: *doubleWords }
  - { names: IP, size: 16 }
  - { names: EIP, size: 32, parts: { sub_16bit: IP } }
  - { names: RIP, size: 64, dwarf: 16, parts: { sub_32bit: EIP } }
  - { names: EFLAGS, size: 32, dwarf: 49, asm: flags }
  - { names: &segments [ES, CS, SS, DS, FS, GS], size: 16, encoding: 0..5, dwarf: 50..55 }

  # Values are allocated to FP0..FP6, which a later pass turns into positions on the x87 stack.
  - { names: ST0..ST7, size: 80, encoding: 0..7, dwarf: 33..40, asm: st(0)..st(7), aliases: { ST0: st } }
  - { names: FP0..FP7, size: 80 }
  - { names: [FPCW, FPSW], size: 16 }
  - { names: MM0..MM7, size: 64, encoding: 0..7, dwarf: 41..48 }

  - { names: XMM0..XMM31, size: 128, encoding: 0..31, dwarf: &vectors [17..32, 67..82] }
  - { names: YMM0..YMM31, size: 256, encoding: 0..31, dwarf: *vectors, parts: { sub_xmm: XMM0..XMM31 } }
  - { names: ZMM0..ZMM31, size: 512, encoding: 0..31, dwarf: *vectors, parts: { sub_ymm: YMM0..YMM31 } }
  - { names: K0..K7, size: 64, encoding: 0..7, dwarf: 118..125 }
  - { names: MXCSR, size: 32 }

registerClasses:
  # The callee-saved registers are allocated last, and the very last are those that make an address encoding longer.
  GR8:
    members: [AL, CL, DL, AH, CH, DH, BL, BH, SIL, DIL, BPL, SPL, R8B..R11B, R16B..R19B, R22B..R27B, R30B, R31B,
      R14B, R15B, R12B, R13B, R20B, R21B, R28B, R29B]
    notAllocated: GR8_ABCD_H.members # an instruction with a REX prefix cannot encode these
    types: i8
    alsoHolds: i1
  GR16:
    members: [AX, CX, DX, SI, DI, BX, BP, SP, R8W..R11W, R16W..R19W, R22W..R27W, R30W, R31W, R14W, R15W, R12W,
      R13W, R20W, R21W, R28W, R29W]
    types: i16
  GR32:
    members: [EAX, ECX, EDX, ESI, EDI, EBX, EBP, ESP, R8D..R11D, R16D..R19D, R22D..R27D, R30D, R31D, R14D, R15D,
      R12D, R13D, R20D, R21D, R28D, R29D]
    types: i32
  GR64:
    members: [RAX, RCX, RDX, RSI, RDI, R8..R11, R16..R19, R22..R27, R30, R31, RBX, R14, R15, R12, R13, R20, R21,
      R28, R29, RBP, RSP, RIP]
    types: i64
  GR8_NOREX: { members: GR8.members, except: [SIL, DIL, BPL, SPL, R8B..R31B], notAllocated: GR8_ABCD_H.members, types: i8 }
  GR16_NOREX: { members: GR16.members, except: R8W..R31W, types: i16 }
  GR32_NOREX: { members: GR32.members, except: R8D..R31D, types: i32 }
  GR64_NOREX: { members: GR64.members, except: R8..R31, types: i64 }
  GR8_NOREX2: { members: GR8.members, except: R16B..R31B, notAllocated: GR8_ABCD_H.members, types: i8 }
  GR16_NOREX2: { members: GR16.members, except: R16W..R31W, types: i16 }
  GR32_NOREX2: { members: GR32.members, except: R16D..R31D, types: i32 }
  GR64_NOREX2: { members: GR64.members, except: R16..R31, types: i64 }
  # The stack pointer cannot be the index register of an address.
  GR32_NOSP: { members: GR32.members, except: ESP, types: i32 }
  GR64_NOSP: { members: GR64.members, except: [RSP, RIP], types: i64 }
  GR32_NOREX_NOSP: { members: GR32_NOREX.members, except: ESP, types: i32 }
  GR64_NOREX_NOSP: { members: GR64_NOREX.members, except: [RSP, RIP], types: i64 }
  GR8_ABCD_L: { members: [AL, CL, DL, BL], types: i8 }
  GR8_ABCD_H: { members: [AH, CH, DH, BH], types: i8 }
  GR16_ABCD: { members: [AX, CX, DX, BX], types: i16 }
  GR32_ABCD: { members: [EAX, ECX, EDX, EBX], types: i32 }
  GR64_ABCD: { members: [RAX, RCX, RDX, RBX], types: i64 }
  GR32_TC: { members: [EAX, ECX, EDX, ESP], types: i32 } # may hold the address of a tail call
  GR64_TC: { members: [RAX, RCX, RDX, RSI, RDI, R8, R9, R11, RIP, RSP], types: i64 }
  SEGMENT_REG: { members: [CS, DS, SS, ES, FS, GS] }
  CCR: { members: EFLAGS, allocatable: false }

  # A type gets the first class that lists it, so AVX-512's classes come before the classes with fewer registers.
  FR16X: { members: XMM0..XMM31, types: { when: avx512f, then: f16 }, spillSize: 32, spillAlign: 16 }
  FR32X: { members: XMM0..XMM31, types: { when: avx512f, then: f32 }, spillSize: 32 }
  FR64X: { members: XMM0..XMM31, types: { when: avx512f, then: f64 }, spillSize: 64 }
  VR128X: { members: XMM0..XMM31, types: { when: avx512vl, then: VR128.types } }
  VR256X: { members: YMM0..YMM31, types: { when: avx512vl, then: VR256.types } }
  FR16: { members: XMM0..XMM15, types: f16, spillSize: 32, spillAlign: 16 }
  FR32: { members: XMM0..XMM15, types: f32, spillSize: 32 }
  FR64: { members: XMM0..XMM15, types: f64, spillSize: 64 }
  VR128: { members: XMM0..XMM15, types: [v16i8, v8i16, v4i32, v2i64, v8f16, v4f32, v2f64, f128], alsoHolds: [v4i8, v2i32] }
  VR256:
    members: YMM0..YMM15
    types: { when: avx, then: [v32i8, v16i16, v8i32, v4i64, v16f16, v8f32, v4f64] }
  VR512:
    members: ZMM0..ZMM31
    types: { when: avx512f, then: [v64i8, v32i16, v16i32, v8i64, v32f16, v16f32, v8f64] }
  VR512_0_15: { members: ZMM0..ZMM15, types: { when: avx512f, then: [v64i8, v32i16, v16i32, v8i64, v16f32, v8f64] } }
  VR64: { members: MM0..MM7 }

  VK1: { members: K0..K7, spillSize: 16 }
  VK2: { members: K0..K7, types: { when: avx512f, then: v2i1 }, spillSize: 16 }
  VK4: { members: K0..K7, types: { when: avx512f, then: v4i1 }, spillSize: 16 }
  VK8: { members: K0..K7, types: { when: avx512f, then: v8i1 }, spillSize: 16 }
  VK16: { members: K0..K7, types: { when: avx512f, then: v16i1 }, spillSize: 16 }
  VK32: { members: K0..K7, types: { when: avx512bw, then: v32i1 }, spillSize: 32 }
  VK64: { members: K0..K7, types: { when: avx512bw, then: v64i1 } }

  RFP32: { members: FP0..FP6, alsoHolds: f32, spillSize: 32 }
  RFP64: { members: FP0..FP6, alsoHolds: f64, spillSize: 64, spillAlign: 32 }
  RFP80: { members: FP0..FP6, types: f80, spillAlign: 32 }
  RST: { members: ST0..ST7, allocatable: false, spillAlign: 32 }

registerBanks:
  GPR: [GR8, GR16, GR32, GR64]
  VECR: [FR16X, VR256X, VR512]
  PSR: RFP32

reservedRegisters:
  - [RSP, RIP, *segments, ST0..ST7, FPCW, FPSW, MXCSR, R16..R31]
  - { when: "!avx512f", then: XMM16..XMM31 }
calleeSavedRegisters: [RBX, R12..R15, RBP]

typeActions:
  preferWidening: true
  alwaysSplit:
    - { when: "!f16c", then: [v2f16, v4f16] } # their lanes are converted one at a time
    - { when: avx512f && !avx512bw, then: [v32i1, v64i1] }
    - v64i4 # LLVM promotes lanes only for vectors without a machine value type, and v64i4 has one
  singleLanes: { when: avx512f, then: i1 }
