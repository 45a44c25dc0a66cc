# AArch64, as LLVM 22's GlobalISel back end legalizes it.
target: aarch64

pointers: { 0: 64 }

features:
  fullfp16: # half-precision arithmetic
  lse: # atomic read-modify-write instructions
  cssc: # scalar abs, min, max, popcount and trailing zeros

subtargets:
  armv8a: []
  armv8a-ext: [fullfp16, lse, cssc]

include:
  - aarch64/integer.yaml
