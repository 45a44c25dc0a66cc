# The findings that `legalgen check --baseline` accepts. `--update-baseline` writes this file.

- target: arm
  check: llvm
  code: emitted-unhandled
  at: "clampScalar: [t, s32, s32]"
  subtargets: [armv7, armv7-div]
  opcodes: [G_CTLZ, G_CTLZ_ZERO_UNDEF, G_MUL]
- target: arm
  check: llvm
  code: emitted-unhandled
  at: lower
  subtargets: [armv7, armv7-div]
  opcodes: [G_LOAD, G_STORE]
- target: arm
  check: llvm
  code: emitted-unhandled
  at: "maxScalar: [0, s32]"
  subtargets: [armv7, armv7-div]
  opcodes: [G_LOAD]
- target: arm
  check: llvm
  code: impossible-step
  at: "clampScalar: [t, s32, s32]"
  subtargets: [armv7, armv7-div]
  opcodes: [G_CTLZ, G_CTLZ_ZERO_UNDEF, G_MUL, G_SDIV, G_UDIV]
- target: arm
  check: llvm
  code: impossible-step
  at: lower
  subtargets: [armv7, armv7-div]
  opcodes: [G_LOAD, G_STORE]
- target: arm
  check: llvm
  code: impossible-step
  at: "maxScalar: [0, s32]"
  subtargets: [armv7, armv7-div]
  opcodes: [G_LOAD, G_STORE]
