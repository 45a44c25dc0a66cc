# RISC-V's registers, named as in LLVM. Every register is always declared, and the features decide which types it holds.
subRegisterIndices:
  sub_16: { size: 16 }
  sub_32: { size: 32 }
  sub_64: { size: 64 }
  sub_gpr_even: { size: &xlen { when: rv64, then: 64, else: 32 } }
  sub_gpr_odd: { size: *xlen, offset: *xlen }
  sub_vrm1_0: { size: 64 }
  sub_vrm1_1: { size: 64, offset: 64 }
  sub_vrm1_2: { size: 64, offset: 128 }
  sub_vrm1_3: { size: 64, offset: 192 }
  sub_vrm1_4: { size: 64, offset: 256 }
  sub_vrm1_5: { size: 64, offset: 320 }
  sub_vrm1_6: { size: 64, offset: 384 }
  sub_vrm1_7: { size: 64, offset: 448 }
  sub_vrm2_0: { size: 128 }
  sub_vrm2_1: { size: 128, offset: 128 }
  sub_vrm2_2: { size: 128, offset: 256 }
  sub_vrm2_3: { size: 128, offset: 384 }
  sub_vrm4_0: { size: 256 }
  sub_vrm4_1: { size: 256, offset: 256 }

registers:
  - names: X0..X31
    size: *xlen
    encoding: 0..31
    dwarf: 0..31
    aliases:
      X0..X31: [zero, ra, sp, gp, tp, t0..t2, s0, s1, a0..a7, s2..s11, t3..t6]
      X8: fp
    parts: { sub_32: X0_W..X31_W }
  - { names: X0_W..X31_W, size: 32, encoding: 0..31, asm: x0..x31, parts: { sub_16: X0_H..X31_H } }
  - { names: X0_H..X31_H, size: 16, encoding: 0..31, asm: x0..x31 }
  - names: X2_X3..X30_X31 by 2
    size: &twoWords { when: rv64, then: 128, else: 64 }
    encoding: 2..30 by 2
    asm: x2..x30 by 2
    parts: { sub_gpr_even: X2..X30 by 2, sub_gpr_odd: X3..X31 by 2 }
  - { names: X0_Pair, size: *twoWords, asm: x0, parts: { sub_gpr_even: X0 } } # both halves read as zero

  - names: F0_D..F31_D
    size: 64
    <<: &float { encoding: 0..31, dwarf: 32..63, asm: f0..f31 }
    aliases:
      F0_D..F31_D: [ft0..ft7, fs0, fs1, fa0..fa7, fs2..fs11, ft8..ft11]
    parts: { sub_32: F0_F..F31_F }
  - { names: F0_F..F31_F, size: 32, <<: *float, parts: { sub_16: F0_H..F31_H } }
  - { names: F0_H..F31_H, size: 16, <<: *float }
  - { names: F0_Q..F31_Q, size: 128, <<: *float, parts: { sub_64: F0_D..F31_D } }
  - { names: [FFLAGS, FRM], size: *xlen }

  # The vector registers at their smallest size, and the groups of 2, 4 and 8 registers that LMUL selects.
  - { names: V0..V31, size: 64, encoding: 0..31, dwarf: 96..127 }
  - names: V0M2..V30M2 by 2
    size: 128
    encoding: 0..30 by 2
    dwarf: 96..126 by 2
    asm: v0..v30 by 2
    parts: { sub_vrm1_0: V0..V30 by 2, sub_vrm1_1: V1..V31 by 2 }
  - names: V0M4..V28M4 by 4
    size: 256
    encoding: 0..28 by 4
    dwarf: 96..124 by 4
    asm: v0..v28 by 4
    parts: { sub_vrm2_0: V0M2..V28M2 by 4, sub_vrm2_1: V2M2..V30M2 by 4 }
  - names: V0M8..V24M8 by 8
    size: 512
    encoding: 0..24 by 8
    dwarf: 96..120 by 8
    asm: v0..v24 by 8
    parts: { sub_vrm4_0: V0M4..V24M4 by 8, sub_vrm4_1: V4M4..V28M4 by 8 }
  - { names: [VL, VTYPE, VXRM, VXSAT], size: *xlen }
  - { names: VLENB, size: *xlen, dwarf: 7202 }

registerClasses:
  # The allocation order is the argument registers, then the temporaries, then the callee-saved registers.
  GPR:
    members: [X10..X17, X5..X7, X28..X31, X8, X9, X18..X27, X0..X4]
    types: { when: rv64, then: i64, else: i32 }
    alsoHolds: [i1, i8, i16, i32]
  GPRNoX0: { members: GPR.members, except: X0, types: GPR.types }
  GPRNoX0X2: { members: GPR.members, except: [X0, X2], types: GPR.types }
  GPRJALR: { members: GPR.members, except: X0..X5, types: GPR.types } # a jump through X1 or X5 is predicted as a return
  GPRTC: { members: [X6, X7, X10..X17, X28..X31], types: GPR.types } # may hold the address of a tail call
  GPRC: { members: [X10..X15, X8, X9], types: GPR.types } # the registers that compressed instructions can encode
  GPRX0: { members: X0, types: GPR.types }
  SP: { members: X2, types: GPR.types }
  GPRF16: { members: [X10_H..X17_H, X5_H..X7_H, X28_H..X31_H, X8_H, X9_H, X18_H..X27_H, X0_H..X4_H] }
  GPRF32: { members: [X10_W..X17_W, X5_W..X7_W, X28_W..X31_W, X8_W, X9_W, X18_W..X27_W, X0_W..X4_W] }
  GPRPair:
    members: [X10_X11..X16_X17 by 2, X6_X7, X28_X29, X30_X31, X8_X9, X18_X19..X26_X27 by 2, X0_Pair, X2_X3, X4_X5]
    spillAlign: *xlen

  FPR16:
    members: [F15_H..F10_H, F0_H..F7_H, F16_H, F17_H, F28_H..F31_H, F8_H, F9_H, F18_H..F27_H]
    types: { when: zfh, then: f16 }
  FPR32:
    members: [F15_F..F10_F, F0_F..F7_F, F16_F, F17_F, F28_F..F31_F, F8_F, F9_F, F18_F..F27_F]
    types: { when: f, then: f32 }
  FPR64:
    members: [F15_D..F10_D, F0_D..F7_D, F16_D, F17_D, F28_D..F31_D, F8_D, F9_D, F18_D..F27_D]
    types: { when: d, then: f64 }
  FPR128:
    members: [F15_Q..F10_Q, F0_Q..F7_Q, F16_Q, F17_Q, F28_Q..F31_Q, F8_Q, F9_Q, F18_Q..F27_Q]
  FPR16C: { members: [F15_H..F10_H, F8_H, F9_H], types: FPR16.types }
  FPR32C: { members: [F15_F..F10_F, F8_F, F9_F], types: FPR32.types }
  FPR64C: { members: [F15_D..F10_D, F8_D, F9_D], types: FPR64.types }

  # V0 holds the mask, so it is allocated last. Fixed vectors rely on the 128 bits a register that V guarantees.
  VR:
    members: [V8..V31, V7..V0]
    types:
      when: v
      then: [VMV0.types, nxv1i8, nxv2i8, nxv4i8, nxv8i8, nxv1i16, nxv2i16, nxv4i16, nxv1i32, nxv2i32, nxv1i64,
        nxv1f32, nxv2f32, nxv1f64,
        v2i8, v4i8, v8i8, v16i8, v2i16, v4i16, v8i16, v2i32, v4i32, v2i64, v2f32, v4f32, v2f64]
  VRM2:
    members: [V8M2..V30M2 by 2, V6M2..V0M2 by 2]
    types:
      when: v
      then: [nxv16i8, nxv8i16, nxv4i32, nxv2i64, nxv4f32, nxv2f64, v32i8, v16i16, v8i32, v4i64, v8f32, v4f64]
    spillAlign: 64
  VRM4:
    members: [V8M4..V28M4 by 4, V4M4, V0M4]
    types:
      when: v
      then: [nxv32i8, nxv16i16, nxv8i32, nxv4i64, nxv8f32, nxv4f64, v64i8, v32i16, v16i32, v8i64, v16f32, v8f64]
    spillAlign: 64
  VRM8:
    members: [V8M8..V24M8 by 8, V0M8]
    types:
      when: v
      then: [nxv64i8, nxv32i16, nxv16i32, nxv8i64, nxv16f32, nxv8f64, v128i8, v64i16, v32i32, v16i64, v32f32, v16f64]
    spillAlign: 64
  VRNoV0: { members: VR.members, except: V0, types: VR.types }
  VRM2NoV0: { members: VRM2.members, except: V0M2, types: VRM2.types, spillAlign: 64 }
  VRM4NoV0: { members: VRM4.members, except: V0M4, types: VRM4.types, spillAlign: 64 }
  VRM8NoV0: { members: VRM8.members, except: V0M8, types: VRM8.types, spillAlign: 64 }
  VMV0:
    members: V0
    types:
      when: v
      then: [nxv1i1, nxv2i1, nxv4i1, nxv8i1, nxv16i1, nxv32i1, nxv64i1, v2i1, v4i1, v8i1, v16i1, v32i1, v64i1, v128i1]
  VCSR: { members: [VTYPE, VL, VLENB], allocatable: false }

registerBanks:
  GPRB: [GPR, GPRF16, GPRF32, GPRPair]
  FPRB: [FPR16, FPR32, FPR64, FPR128]
  VRB: [VR, VRM2, VRM4, VRM8]

reservedRegisters: [X0, X2..X4, FFLAGS, FRM, VL, VTYPE, VXRM, VXSAT, VLENB]
calleeSavedRegisters:
  - [X1, X8, X9, X18..X27]
  - { when: d, then: [F8_D, F9_D, F18_D..F27_D], else: { when: f, then: [F8_F, F9_F, F18_F..F27_F] } }

typeActions:
  singleLanes: { when: v, then: [i1, i8, i16, i32, i64, f32, f64] }
