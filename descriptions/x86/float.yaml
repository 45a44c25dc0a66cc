# Floating point: single and double precision in SSE registers, extended precision (s80) on the x87 stack.

types:
  sseFloats: [s32, s64]
  floats: [sseFloats, s80]
  floatVectors: [v4s32, v2s64, { when: avx, then: [v8s32, v4s64] }, { when: avx512f, then: [v16s32, v8s64] }]
  # The integer types that CVTSI2SD and related instructions convert from and to.
  convertible: [s32, s64]

ruleLists:
  toConvertible(t):
    - clampScalar: [t, s32, s64]
    - widenScalarToNextPow2: t
  signedConversion(whole, float):
    - legalIf: whole in [convertible] && float in [sseFloats]
    - customIf: whole in [convertible] && float == s80 # FILD and FIST go through memory
    - use: toConvertible(whole)
    - use: toConvertible(float)
  # Before AVX-512 there are only signed conversions. The signed 64-bit conversion covers every unsigned 32-bit integer.
  unsignedConversion(whole, float):
    - { legalIf: "whole in [convertible] && float in [sseFloats]", when: avx512f }
    - { customIf: "whole.isScalar && whole.size < 64 && float in [sseFloats]", when: "!avx512f" }
    - { lowerIf: "whole == s64 && float in [sseFloats]", when: "!avx512f" }
    - use: toConvertible(type0)
    - use: toConvertible(type1)

legalize:
  - opcodes: [G_FADD, G_FSUB, G_FMUL, G_FDIV]
    mustHandle: type0 in [floats, floatVectors]
    rules:
      - legalFor: [floats, floatVectors]
  - opcodes: [G_FCONSTANT, G_FSQRT]
    mustHandle: type0 in floats
    rules:
      - legalFor: floats

  # Only the x87 has an instruction for this. For other types the sign bit is masked off.
  - opcodes: G_FABS
    mustHandle: type0 in [floats, floatVectors]
    rules:
      - legalFor: s80
      - lower

  - opcodes: G_FCMP
    mustHandle: type1 in floats
    rules:
      - legalFor: [s8, floats]
        allow: [{ code: unheld-type, reason: LLVM looks at the result alone and so accepts floats of any size }]
      - clampScalar: [0, s8, s8]
      - use: toConvertible(type1)

  - opcodes: G_FPEXT
    mustHandle: type0 in [floats, s128] && type1 in [s16, floats]
    rules:
      - legalFor: [[s64, s32]]
      - { legalFor: [[v4s64, v4s32]], when: avx }
      - { legalFor: [[v8s64, v8s32]], when: avx512f }
      - libcall
  - opcodes: G_FPTRUNC
    mustHandle: type0 == s32 && type1 == s64
    rules:
      - legalFor: [[s32, s64]]
      - { legalFor: [[v4s32, v4s64]], when: avx }
      - { legalFor: [[v8s32, v8s64]], when: avx512f }

  - opcodes: G_FPTOSI
    mustHandle: type0.size <= 64 && type1 in floats
    rules: [use: "signedConversion(type0, type1)"]
  - opcodes: G_SITOFP
    mustHandle: type0 in floats && type1.size <= 64
    rules: [use: "signedConversion(type1, type0)"]
  - opcodes: G_FPTOUI
    mustHandle: type0.size <= 64 && type1 in sseFloats
    rules: [use: "unsignedConversion(type0, type1)"]
  - opcodes: G_UITOFP
    mustHandle: type0 in sseFloats && type1.size <= 64
    rules: [use: "unsignedConversion(type1, type0)"]

  # These call functions of the C library, which has no versions for half precision.
  - opcodes: [G_FPOW, G_FPOWI, G_FEXP, G_FEXP2, G_FEXP10, G_FLOG, G_FLOG2, G_FLOG10, G_FSIN, G_FCOS, G_FSINCOS,
      G_FTAN, G_FASIN, G_FACOS, G_FATAN, G_FATAN2, G_FSINH, G_FCOSH, G_FTANH, G_FCEIL, G_FFLOOR]
    mustHandle: type0 in [floats, s128]
    rules: [libcall]
  - opcodes: [G_INTRINSIC_TRUNC, G_INTRINSIC_ROUNDEVEN]
    mustHandle: type0.element in [s16, floats, s128]
    rules:
      - scalarize: 0
      - minScalar: [0, s32]
      - libcall
  - opcodes: [G_LROUND, G_LLROUND]
    mustHandle: type0 in convertible && type1 in [s16, floats, s128]
    rules:
      - minScalarIf: [type1 == s16, 1, s32]
      - libcall

  # The rounding mode is a field of the x87 control word and of MXCSR.
  - opcodes: [G_GET_ROUNDING, G_SET_ROUNDING]
    mustHandle: type0 == s32
    rules:
      - customFor: s32
