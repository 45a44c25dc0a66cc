# The findings that `legalgen check --baseline` accepts. `--update-baseline` writes this file.

- target: toy
  check: deep
  code: impossible-step
  at: "maxScalar: [0, s32]"
  subtargets: [big, small]
  opcodes: [G_SDIV]
- target: toy
  check: plain
  code: cycle
  at: "widenScalarToNextPow2: 0"
  subtargets: [big, small]
  opcodes: [G_ADD, G_SUB]
- target: toy
  check: plain
  code: invalid-step
  at: "action: WidenScalar"
  subtargets: [big, small]
  opcodes: [G_MUL]
- target: toy
  check: plain
  code: unhandled
  at: "mustHandle: type0.isScalar"
  subtargets: [big, small]
  opcodes: [G_MUL]
- target: toy
  check: plain
  code: unreachable-rule
  at: "legalFor: [s32]"
- target: toy
  check: plain
  code: unreachable-rule
  at: "legalFor: [s32]"
