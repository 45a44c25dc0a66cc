# x86 in 64-bit mode, as LLVM 22's GlobalISel legalizes it. x87, CMOV and SSE2 are part of every such processor.
target: x86

# Address spaces 256 to 258 are relative to GS, FS and SS. 270 to 272 hold Microsoft's __ptr32 (signed and
# unsigned) and __ptr64.
pointers: { 0: 64, 256: 64, 257: 64, 258: 64, 270: 32, 271: 32, 272: 64 }

features:
  popcnt:
  lzcnt:
  bmi:
  sse41:
  avx: { implies: [sse41] }
  avx2: { implies: [avx] }
  f16c: { implies: [avx] }
  avx512f: { implies: [avx2, f16c] }
  avx512bw: { implies: [avx512f] }
  avx512dq: { implies: [avx512f] }
  avx512vl: { implies: [avx512f] }

subtargets:
  x86-64: []
  x86-64-v3: [avx2, bmi, f16c, lzcnt, popcnt]

llvm:
  triple: x86_64-linux-gnu
  cpu: x86-64
  features: { sse41: sse4.1 }
  requires: { attributes: [+64bit-mode, +sse2, +x87, -soft-float] }
  subtargets:
    x86-64-v3: { cpu: x86-64-v3 }

assume: "!t.isScalableVector" # x86 has no scalable vectors

include:
  - llvm/defaults.yaml
  - x86/integer.yaml
  - x86/float.yaml
  - x86/memory.yaml
  - x86/values.yaml
  - x86/registers.yaml

types:
  integers: [s8, s16, s32, s64]
  xmmVectors: [v16s8, v8s16, v4s32, v2s64]
  ymmVectors: [v32s8, v16s16, v8s32, v4s64]
  zmmVectors: [v64s8, v32s16, v16s32, v8s64]
  vectors: [xmmVectors, { when: avx, then: ymmVectors }, { when: avx512f, then: zmmVectors }]

conditions:
  # LLVM's step facts read the first two conditions. This back end lacks some integer library calls, such as a
  # 64-bit division.
  widestIntegerInCalls: 0
  takesMisalignedAccess: true
  vectorBits: "avx512f ? 512 : avx ? 256 : 128"

ruleLists:
  # Rounds an odd size up to a power of two, and to at least oddBits, then fits it into a general register.
  toInteger(t, oddBits):
    - widenScalarToNextPow2: [t, oddBits]
    - clampScalar: [t, s8, s64]
  # Pads a vector with this element type to an XMM register, or splits it into registers of `bits` bits.
  fitLanes(element, bits):
    - clampNumElements: [0, "vector(128 / element.size, element)", "vector(bits / element.size, element)"]
  fitVectorRegister:
    - use: fitLanes(s8, vectorBits)
    - use: fitLanes(s16, vectorBits)
    - use: fitLanes(s32, vectorBits)
    - use: fitLanes(s64, vectorBits)
