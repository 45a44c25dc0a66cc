# AArch64, as LLVM 22's GlobalISel back end legalizes it.
target: aarch64

# Address spaces 270 to 272 hold Microsoft's __ptr32 (signed and unsigned) and __ptr64.
pointers: { 0: 64, 270: 32, 271: 32, 272: 64 }

features:
  fullfp16: # half-precision arithmetic
  lse: # atomic read-modify-write instructions
  cssc: # scalar abs, min, max, popcount and trailing zeros
  sve: { implies: [fullfp16] } # scalable vectors
  mops: # memory copy and set instructions
  outlineAtomics: # atomic operations call library helpers, which use LSE if the processor has it

subtargets:
  armv8a: []
  armv8a-ext: [fullfp16, lse, cssc]

conditions:
  # LLVM's step facts read this condition.
  takesMisalignedAccess: true

llvm:
  triple: aarch64-linux-gnu
  cpu: generic
  attributes: [+v8a, +neon, +fp-armv8]
  features: { outlineAtomics: outline-atomics }
  requires:
    attributes: [+neon, +fp-armv8]
    codeModels: small # the rule for G_GLOBAL_VALUE is right only for this model

assume: sve || !t.isScalableVector # only code for SVE has scalable vectors

include:
  - aarch64/common.yaml
  - aarch64/values.yaml
  - aarch64/integer.yaml
  - aarch64/bits.yaml
  - aarch64/float.yaml
  - aarch64/conversions.yaml
  - aarch64/compare.yaml
  - aarch64/vectors.yaml
  - aarch64/memory.yaml
  - aarch64/control.yaml
  - aarch64/registers.yaml
  - aarch64/steps.yaml
